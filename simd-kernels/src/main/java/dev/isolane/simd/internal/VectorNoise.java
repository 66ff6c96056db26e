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
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link GradientNoise} on lanes, in passes over rows of 64 points. A row keeps the hashes of the one before if it lies
 * in the same cells, as a tile's next row or brick mostly does.
 */
final class VectorNoise implements NoiseKernels {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final VectorSpecies<Long> LONGS = LANES.withLanes(long.class);
    private static final int STEP = LANES.length();
    private static final int ROW = Long.SIZE;
    private static final long ONE_TO_SIGN = Doubles.carryFrom(1);
    private static final long ROUNDABLE_TO_SIGN = Doubles.carryFrom(ROUNDABLE);

    // The rows of the scratch: the cells along each axis, each corner's direction, and the values on the four edges
    // along x.
    private static final int CELLS = 0;
    private static final int SHIFTS = CELLS + 3 * ROW;
    private static final int EDGES = SHIFTS + CORNERS * ROW;

    /** A gradient's components are 0, 2 or -2, of which no bits but these are set. */
    private static final long TOP_TWO_BITS = 0b11L << (Long.SIZE - 2);

    /** For each axis, those bits of each direction. Shifting left by twice the direction brings them to the top. */
    private static final LongVector X = components(0);

    private static final LongVector Y = components(1);
    private static final LongVector Z = components(2);

    private static LongVector components(int axis) {
        long bits = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            bits |= Double.doubleToRawLongBits(GradientNoise.GRADIENTS[3 * direction + axis]) >>> (2 * direction);
        }
        return LongVector.broadcast(LONGS, bits);
    }

    @Override
    public void evaluate(long seed, double[][] points, int count, double[] scratch, double[] out) {
        for (int start = 0; start < count; start += ROW) {
            Row row = new Row(points, start, Math.min(ROW, count - start), scratch);
            if (start == 0 || !OutOfLine.test(row::isInSameCells)) {
                if (!OutOfLine.test(row::enterCells)) {
                    TWINS.scalar().evaluate(seed, points, count, scratch, out);
                    return;
                }
                OutOfLine.run(row::mixCells);
                OutOfLine.run(() -> {
                    for (int corner = 0; corner < CORNERS; corner++) {
                        row.hashCorner(GradientNoise.start(seed), corner);
                    }
                });
            }
            OutOfLine.run(() -> {
                for (int edge = 0; edge < CORNERS / 2; edge++) {
                    row.blendEdge(edge);
                }
            });
            OutOfLine.run(() -> row.blendEdges(out));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(double[][] points, int start, int length, double[] scratch) {
        boolean isInSameCells() {
            LongVector negativeIfNot = LongVector.zero(LONGS);
            for (int i = 0; i < length; i += STEP) {
                // The bits of a fraction from 0 up to 1 lie from those of 0 up to those of 1.
                LongVector x = fromArray(LANES, points[0], start + i)
                        .sub(fromArray(LANES, scratch, CELLS + i))
                        .reinterpretAsLongs();
                LongVector y = fromArray(LANES, points[1], start + i)
                        .sub(fromArray(LANES, scratch, CELLS + ROW + i))
                        .reinterpretAsLongs();
                LongVector z = fromArray(LANES, points[2], start + i)
                        .sub(fromArray(LANES, scratch, CELLS + 2 * ROW + i))
                        .reinterpretAsLongs();
                negativeIfNot = negativeIfNot
                        .or(x.or(y).or(z))
                        .or(x.add(ONE_TO_SIGN).or(y.add(ONE_TO_SIGN)).or(z.add(ONE_TO_SIGN)));
            }
            return negativeIfNot.reduceLanes(OR) >= 0;
        }

        /** Returns false if a point is too far away to round on lanes, or is not finite. */
        boolean enterCells() {
            long negativeIfFar = 0;
            for (int axis = 0; axis < 3; axis++) {
                negativeIfFar |= roundDown(points[axis], CELLS + axis * ROW);
            }
            return negativeIfFar >= 0;
        }

        private long roundDown(double[] coordinates, int cells) {
            LongVector negativeIfFar = LongVector.zero(LONGS);
            for (int i = 0; i < length; i += STEP) {
                DoubleVector coordinate = fromArray(LANES, coordinates, start + i);
                DoubleVector nearest = coordinate.add(ROUNDER).sub(ROUNDER);
                nearest.blend(nearest.sub(1), nearest.compare(GT, coordinate)).intoArray(scratch, cells + i);
                negativeIfFar =
                        negativeIfFar.or(coordinate.abs().reinterpretAsLongs().add(ROUNDABLE_TO_SIGN));
            }
            return negativeIfFar.reduceLanes(OR);
        }

        /** Writes what the hash takes from each cell, as the bits of a long. */
        void mixCells() {
            for (int i = 0; i < length; i += STEP) {
                LongVector x = fromArray(LANES, scratch, CELLS + i).add(ROUNDER).reinterpretAsLongs();
                LongVector y =
                        fromArray(LANES, scratch, CELLS + ROW + i).add(ROUNDER).reinterpretAsLongs();
                LongVector z = fromArray(LANES, scratch, CELLS + 2 * ROW + i)
                        .add(ROUNDER)
                        .reinterpretAsLongs();
                x.mul(MIX_X)
                        .add(y.mul(MIX_Y))
                        .add(z.mul(MIX_Z))
                        .reinterpretAsDoubles()
                        .intoArray(scratch, EDGES + i);
            }
        }

        /** Writes twice a corner's direction, as the bits of a long. */
        void hashCorner(long ofSeed, int corner) {
            // Each cell's indices still had the rounder added to them.
            long step = ofSeed + GradientNoise.stepTo(corner) - ROUNDER_BITS * GradientNoise.stepTo(CORNERS - 1);
            for (int i = 0; i < length; i += STEP) {
                LongVector hash = fromArray(LANES, scratch, EDGES + i)
                        .reinterpretAsLongs()
                        .add(step);
                hash = hash.lanewise(XOR, hash.lanewise(LSHR, Integer.SIZE)).mul(MIX_ALL);
                LongVector top = hash.lanewise(XOR, hash.lanewise(LSHR, Integer.SIZE))
                        .mul(MIX_ALL)
                        .lanewise(LSHR, Integer.SIZE);
                // Three times the top, over 2^30, is the direction.
                LongVector direction = top.add(top).add(top).lanewise(LSHR, Integer.SIZE - 2);
                direction.add(direction).reinterpretAsDoubles().intoArray(scratch, SHIFTS + corner * ROW + i);
            }
        }

        /** Blends the ramps at both ends of an edge along x. Their products are exact, so fusing them changes no bit. */
        void blendEdge(int edge) {
            int shifts = SHIFTS + 2 * edge * ROW;
            for (int i = 0; i < length; i += STEP) {
                // The absolute value turns -0 into 0, as the scalar floor does.
                DoubleVector x = fromArray(LANES, points[0], start + i)
                        .sub(fromArray(LANES, scratch, CELLS + i))
                        .abs();
                DoubleVector y = fromArray(LANES, points[1], start + i)
                        .sub(fromArray(LANES, scratch, CELLS + ROW + i))
                        .abs()
                        .sub(edge & 1);
                DoubleVector z = fromArray(LANES, points[2], start + i)
                        .sub(fromArray(LANES, scratch, CELLS + 2 * ROW + i))
                        .abs()
                        .sub(edge >> 1);

                LongVector shift = fromArray(LANES, scratch, shifts + i).reinterpretAsLongs();
                DoubleVector left =
                        x.mul(X.lanewise(LSHL, shift).and(TOP_TWO_BITS).reinterpretAsDoubles());
                left = y.fma(Y.lanewise(LSHL, shift).and(TOP_TWO_BITS).reinterpretAsDoubles(), left);
                left = z.fma(Z.lanewise(LSHL, shift).and(TOP_TWO_BITS).reinterpretAsDoubles(), left);
                shift = fromArray(LANES, scratch, shifts + ROW + i).reinterpretAsLongs();
                DoubleVector right =
                        x.sub(1).mul(X.lanewise(LSHL, shift).and(TOP_TWO_BITS).reinterpretAsDoubles());
                right = y.fma(Y.lanewise(LSHL, shift).and(TOP_TWO_BITS).reinterpretAsDoubles(), right);
                right = z.fma(Z.lanewise(LSHL, shift).and(TOP_TWO_BITS).reinterpretAsDoubles(), right);

                DoubleVector fade = x.mul(x).mul(x).mul(x.mul(x.mul(6).sub(15)).add(10));
                left.add(fade.mul(right.sub(left))).intoArray(scratch, EDGES + edge * ROW + i);
            }
        }

        void blendEdges(double[] out) {
            for (int i = 0; i < length; i += STEP) {
                DoubleVector y = fromArray(LANES, points[1], start + i)
                        .sub(fromArray(LANES, scratch, CELLS + ROW + i))
                        .abs();
                DoubleVector z = fromArray(LANES, points[2], start + i)
                        .sub(fromArray(LANES, scratch, CELLS + 2 * ROW + i))
                        .abs();
                DoubleVector fadeY = y.mul(y).mul(y).mul(y.mul(y.mul(6).sub(15)).add(10));
                DoubleVector fadeZ = z.mul(z).mul(z).mul(z.mul(z.mul(6).sub(15)).add(10));
                DoubleVector low = fromArray(LANES, scratch, EDGES + i);
                DoubleVector high = fromArray(LANES, scratch, EDGES + 2 * ROW + i);
                low = low.add(
                        fadeY.mul(fromArray(LANES, scratch, EDGES + ROW + i).sub(low)));
                high = high.add(
                        fadeY.mul(fromArray(LANES, scratch, EDGES + 3 * ROW + i).sub(high)));
                low.add(fadeZ.mul(high.sub(low))).mul(GradientNoise.SCALE).intoArray(out, start + i);
            }
        }
    }
}
