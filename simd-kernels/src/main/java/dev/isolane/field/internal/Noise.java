package dev.isolane.field.internal;

/**
 * Gradient noise on the unit lattice (Perlin, "Improving Noise", 2002), from -1 to 1.
 *
 * <p>Each lattice point hashes to one of the twelve directions towards a cube's edges, so the pattern does not repeat.
 */
public record Noise(long seed) implements Leaf {
    /** The raw sum reaches 1.0364 at most. */
    private static final double SCALE = 0.96;

    /** A box that reaches into more lattice cells holds nearly the whole range anyway. */
    private static final int MOST_CELLS_BOUNDED = 12;

    /** Beyond this, a double cannot count lattice cells. */
    private static final double FARTHEST_BOUNDED = 0x1p50;

    private static final double ROUNDING = 1e-12;
    private static final int CORNERS = 8;
    private static final int DIRECTIONS = 12;

    // Odd constants with well-mixed bits.
    private static final long MIX_X = 0x9E3779B97F4A7C15L;
    private static final long MIX_Y = 0xC2B2AE3D27D4EB4FL;
    private static final long MIX_Z = 0x165667B19E3779F9L;
    private static final long MIX_ALL = 0xD6E8FEB86659FD93L;

    private static final double[] GRADIENTS = edgeDirections();

    private static double[] edgeDirections() {
        double[] directions = new double[3 * DIRECTIONS];
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int along = direction / 4;
            directions[3 * direction + (along + 1) % 3] = (direction & 1) == 0 ? 1 : -1;
            directions[3 * direction + (along + 2) % 3] = (direction & 2) == 0 ? 1 : -1;
        }
        return directions;
    }

    @Override
    public void evaluate(double[][] points, int count, double spacing, double[] values) {
        double[] gradients = new double[3 * CORNERS];
        double cellX = Double.NaN;
        double cellY = Double.NaN;
        double cellZ = Double.NaN;
        for (int i = 0; i < count; i++) {
            double floorX = Math.floor(points[0][i]);
            double floorY = Math.floor(points[1][i]);
            double floorZ = Math.floor(points[2][i]);
            // Successive points mostly share a lattice cell, and hashing costs more than the rest.
            if (floorX != cellX || floorY != cellY || floorZ != cellZ) {
                cellX = floorX;
                cellY = floorY;
                cellZ = floorZ;
                loadGradients((long) cellX, (long) cellY, (long) cellZ, gradients);
            }
            values[i] = SCALE * blend(gradients, points[0][i] - cellX, points[1][i] - cellY, points[2][i] - cellZ);
        }
    }

    private void loadGradients(long x, long y, long z, double[] gradients) {
        long start = mix(seed + MIX_X);
        for (int corner = 0; corner < CORNERS; corner++) {
            long hash = mix(
                    start + (x + (corner & 1)) * MIX_X + (y + (corner >> 1 & 1)) * MIX_Y + (z + (corner >> 2)) * MIX_Z);
            int direction = (int) (((hash >>> Integer.SIZE) * DIRECTIONS) >>> Integer.SIZE);
            gradients[3 * corner] = GRADIENTS[3 * direction];
            gradients[3 * corner + 1] = GRADIENTS[3 * direction + 1];
            gradients[3 * corner + 2] = GRADIENTS[3 * direction + 2];
        }
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> Integer.SIZE)) * MIX_ALL;
        return (mixed ^ (mixed >>> Integer.SIZE)) * MIX_ALL;
    }

    private static double blend(double[] gradients, double x, double y, double z) {
        double lowFront = alongX(gradients, 0, x, y, z);
        double lowBack = alongX(gradients, 2, x, y - 1, z);
        double highFront = alongX(gradients, 4, x, y, z - 1);
        double highBack = alongX(gradients, 6, x, y - 1, z - 1);
        double fadeY = fade(y);
        return lerp(lerp(lowFront, lowBack, fadeY), lerp(highFront, highBack, fadeY), fade(z));
    }

    private static double alongX(double[] gradients, int corner, double x, double y, double z) {
        int at = 3 * corner;
        double left = gradients[at] * x + gradients[at + 1] * y + gradients[at + 2] * z;
        double right = gradients[at + 3] * (x - 1) + gradients[at + 4] * y + gradients[at + 5] * z;
        return lerp(left, right, fade(x));
    }

    /** The quintic whose first two derivatives vanish at 0 and 1. */
    private static double fade(double t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }

    private static double lerp(double from, double to, double share) {
        return from + share * (to - from);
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
                    loadGradients(x, y, z, gradients);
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
