package dev.isolane.field.internal;

import static dev.isolane.simd.internal.GradientNoise.CORNERS;
import static dev.isolane.simd.internal.GradientNoise.SCALE;
import static dev.isolane.simd.internal.GradientNoise.fade;
import static dev.isolane.simd.internal.GradientNoise.lerp;

import dev.isolane.simd.internal.GradientNoise;
import dev.isolane.simd.internal.NoiseKernels;

/** {@link GradientNoise} as a leaf, with its intervals. */
public record Noise(long seed) implements Leaf {
    /** A box that reaches into more lattice cells holds nearly the whole range anyway. */
    private static final int MOST_CELLS_BOUNDED = 12;

    /** Beyond this, a double cannot count lattice cells. */
    private static final double FARTHEST_BOUNDED = 0x1p50;

    /** With the worst gradient at every corner, the slope reaches 3.6, at the centre. */
    private static final double STEEPEST_SLOPE = 3.65;

    private static final double ROUNDING = 1e-12;

    private static final class Scratch {
        final double[] numbers = new double[NoiseKernels.SCRATCH];
    }

    @Override
    public void evaluate(double[][] points, int count, Workspace workspace, double[] values) {
        double[] scratch = workspace.scratch(Scratch.class, Scratch::new).numbers;
        workspace.select(NoiseKernels.TWINS, count).evaluate(seed, points, count, scratch, values);
    }

    @Override
    public double steepestSlope() {
        return STEEPEST_SLOPE;
    }

    @Override
    public Range bound(Range[] box, double spacing) {
        double cells = 1;
        for (Range side : box) {
            if (!side.isFinite()) {
                return new Range(-1, 1, true);
            }
            boolean near = Math.abs(side.low()) < FARTHEST_BOUNDED;
            cells *= near ? Math.floor(side.high()) - Math.floor(side.low()) + 1 : Double.POSITIVE_INFINITY;
        }
        if (cells > MOST_CELLS_BOUNDED) {
            return new Range(-1, 1, false);
        }
        double low = 1;
        double high = -1;
        double[] gradients = new double[3 * CORNERS];
        for (long z = cellOf(box[2].low()); z <= cellOf(box[2].high()); z++) {
            for (long y = cellOf(box[1].low()); y <= cellOf(box[1].high()); y++) {
                for (long x = cellOf(box[0].low()); x <= cellOf(box[0].high()); x++) {
                    GradientNoise.loadGradients(seed, x, y, z, gradients);
                    Range[] local = {inCell(box[0], x), inCell(box[1], y), inCell(box[2], z)};
                    low = Math.min(low, -SCALE * greatest(gradients, local, -1));
                    high = Math.max(high, SCALE * greatest(gradients, local, 1));
                }
            }
        }
        return new Range(Math.max(-1, low - ROUNDING), Math.min(1, high + ROUNDING), false);
    }

    private static long cellOf(double coordinate) {
        return (long) Math.floor(coordinate);
    }

    private static Range inCell(Range side, long cell) {
        return new Range(Math.max(side.low() - (double) cell, 0), Math.min(side.high() - (double) cell, 1), false);
    }

    /** Bounds the raw sum times a sign from above: each corner's ramp is linear, and each blend monotonic. */
    private static double greatest(double[] gradients, Range[] local, int sign) {
        double[] tops = new double[CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                double slope = sign * gradients[3 * corner + axis];
                tops[corner] += slope * ((slope > 0 ? local[axis].high() : local[axis].low()) - (corner >> axis & 1));
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            for (int pair = 0; pair < CORNERS >> (axis + 1); pair++) {
                double from = tops[2 * pair];
                double to = tops[2 * pair + 1];
                tops[pair] = lerp(from, to, fade(to > from ? local[axis].high() : local[axis].low()));
            }
        }
        return tops[0];
    }
}
