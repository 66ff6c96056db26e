package dev.isolane.simd.internal;

import static dev.isolane.simd.internal.Doubles.ROUNDABLE;
import static dev.isolane.simd.internal.Doubles.ROUNDER;
import static dev.isolane.simd.internal.Doubles.ROUNDER_BITS;
import static dev.isolane.simd.internal.GradientNoise.CORNERS;
import static dev.isolane.simd.internal.GradientNoise.DIRECTIONS;
import static dev.isolane.simd.internal.GradientNoise.MIX_ALL;
import static dev.isolane.simd.internal.GradientNoise.MIX_X;
import static dev.isolane.simd.internal.GradientNoise.MIX_Y;
import static dev.isolane.simd.internal.GradientNoise.MIX_Z;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link GradientNoise} on lanes. Hashing costs more than the rest, so each vector of a row of 64 points has a slot that
 * keeps its cells' gradients. The next row of a tile, like the next brick, mostly lies in the same cells.
 */
final class VectorNoise implements NoiseKernels {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final VectorSpecies<Long> LONGS = LANES.withLanes(long.class);
    private static final int STEP = LANES.length();
    private static final int ROW = Long.SIZE;

    // A slot holds vectors: three for the cell, three for each corner's gradient, and one for each edge along x.
    private static final int GRADIENTS = 3 * STEP;
    private static final int EDGES = GRADIENTS + 3 * CORNERS * STEP;
    private static final int NUMBERS_PER_POINT = SCRATCH / ROW;

    /** For each axis, two bits for each direction, which hold its component plus 1. */
    private static final long[] COMPONENTS = new long[3];

    static {
        for (int index = 0; index < 3 * DIRECTIONS; index++) {
            COMPONENTS[index % 3] |= (long) (GradientNoise.GRADIENTS[index] + 1) << (2 * (index / 3));
        }
    }

    @Override
    public void evaluate(long seed, double[][] points, int count, double[] scratch, double[] out) {
        if (!areModerate(points, count)) {
            TWINS.scalar().evaluate(seed, points, count, scratch, out);
            return;
        }
        for (int i = 0; i < count; i += STEP) {
            int slot = i % ROW * NUMBERS_PER_POINT;
            boolean sameCells = enterCells(points, i, scratch, slot);
            if (i < ROW || !sameCells) {
                loadGradients(GradientNoise.start(seed), scratch, slot);
            }
            blend(points, i, scratch, slot, out);
        }
    }

    private static boolean areModerate(double[][] points, int count) {
        DoubleVector far = DoubleVector.zero(LANES);
        for (int i = 0; i < count; i += STEP) {
            far = far.blend(1, fromArray(LANES, points[0], i).abs().compare(GE, ROUNDABLE))
                    .blend(1, fromArray(LANES, points[1], i).abs().compare(GE, ROUNDABLE))
                    .blend(1, fromArray(LANES, points[2], i).abs().compare(GE, ROUNDABLE));
        }
        return far.compare(EQ, 0).allTrue();
    }

    /** Writes the points' cells to their slot, and tells whether it held the same before. */
    private static boolean enterCells(double[][] points, int i, double[] scratch, int slot) {
        DoubleVector change = DoubleVector.zero(LANES);
        for (int axis = 0; axis < 3; axis++) {
            DoubleVector coordinate = fromArray(LANES, points[axis], i);
            DoubleVector nearest = coordinate.add(ROUNDER).sub(ROUNDER);
            DoubleVector cell = nearest.blend(nearest.sub(1), nearest.compare(GT, coordinate));
            change = change.add(
                    cell.sub(fromArray(LANES, scratch, slot + axis * STEP)).abs());
            cell.intoArray(scratch, slot + axis * STEP);
        }
        return change.compare(EQ, 0).allTrue();
    }

    private static void loadGradients(long start, double[] scratch, int slot) {
        LongVector x = fromArray(LANES, scratch, slot).add(ROUNDER).reinterpretAsLongs();
        LongVector y = fromArray(LANES, scratch, slot + STEP).add(ROUNDER).reinterpretAsLongs();
        LongVector z = fromArray(LANES, scratch, slot + 2 * STEP).add(ROUNDER).reinterpretAsLongs();
        LongVector ofCell = x.sub(ROUNDER_BITS)
                .mul(MIX_X)
                .add(y.sub(ROUNDER_BITS).mul(MIX_Y))
                .add(z.sub(ROUNDER_BITS).mul(MIX_Z));
        for (int corner = 0; corner < CORNERS; corner++) {
            LongVector hash = ofCell.add(start + GradientNoise.stepTo(corner));
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, Integer.SIZE)).mul(MIX_ALL);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, Integer.SIZE)).mul(MIX_ALL);
            LongVector direction =
                    hash.lanewise(LSHR, Integer.SIZE).mul(DIRECTIONS).lanewise(LSHR, Integer.SIZE);
            for (int axis = 0; axis < 3; axis++) {
                LongVector.broadcast(LONGS, COMPONENTS[axis])
                        .lanewise(LSHR, direction.lanewise(LSHL, 1))
                        .and(0b11)
                        .add(ROUNDER_BITS)
                        .reinterpretAsDoubles()
                        .sub(ROUNDER + 1)
                        .intoArray(scratch, slot + GRADIENTS + (3 * corner + axis) * STEP);
            }
        }
    }

    private static void blend(double[][] points, int i, double[] scratch, int slot, double[] out) {
        // The absolute value turns -0 into 0, as the scalar floor does.
        DoubleVector x = fromArray(LANES, points[0], i)
                .sub(fromArray(LANES, scratch, slot))
                .abs();
        DoubleVector y = fromArray(LANES, points[1], i)
                .sub(fromArray(LANES, scratch, slot + STEP))
                .abs();
        DoubleVector z = fromArray(LANES, points[2], i)
                .sub(fromArray(LANES, scratch, slot + 2 * STEP))
                .abs();
        DoubleVector fadeX = x.mul(x).mul(x).mul(x.mul(x.mul(6).sub(15)).add(10));
        DoubleVector fadeY = y.mul(y).mul(y).mul(y.mul(y.mul(6).sub(15)).add(10));
        DoubleVector fadeZ = z.mul(z).mul(z).mul(z.mul(z.mul(6).sub(15)).add(10));
        for (int edge = 0; edge < CORNERS / 2; edge++) {
            DoubleVector fromY = y.sub(edge & 1);
            DoubleVector fromZ = z.sub(edge >> 1);
            int at = slot + GRADIENTS + 6 * edge * STEP;
            DoubleVector left = fromArray(LANES, scratch, at)
                    .mul(x)
                    .add(fromArray(LANES, scratch, at + STEP).mul(fromY))
                    .add(fromArray(LANES, scratch, at + 2 * STEP).mul(fromZ));
            DoubleVector right = fromArray(LANES, scratch, at + 3 * STEP)
                    .mul(x.sub(1))
                    .add(fromArray(LANES, scratch, at + 4 * STEP).mul(fromY))
                    .add(fromArray(LANES, scratch, at + 5 * STEP).mul(fromZ));
            left.add(fadeX.mul(right.sub(left))).intoArray(scratch, slot + EDGES + edge * STEP);
        }
        DoubleVector lowFront = fromArray(LANES, scratch, slot + EDGES);
        DoubleVector lowBack = fromArray(LANES, scratch, slot + EDGES + STEP);
        DoubleVector highFront = fromArray(LANES, scratch, slot + EDGES + 2 * STEP);
        DoubleVector highBack = fromArray(LANES, scratch, slot + EDGES + 3 * STEP);
        DoubleVector low = lowFront.add(fadeY.mul(lowBack.sub(lowFront)));
        DoubleVector high = highFront.add(fadeY.mul(highBack.sub(highFront)));
        low.add(fadeZ.mul(high.sub(low))).mul(GradientNoise.SCALE).intoArray(out, i);
    }
}
