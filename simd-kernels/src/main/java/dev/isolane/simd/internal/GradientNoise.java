package dev.isolane.simd.internal;

/**
 * Gradient noise on the unit lattice (Perlin, "Improving Noise", 2002), from -1 to 1.
 *
 * <p>Each lattice point hashes to one of the twelve directions towards a cube's edges, so the pattern does not repeat.
 */
public final class GradientNoise implements NoiseKernels {
    /** The raw sum reaches twice 1.0364 at most. */
    public static final double SCALE = 0.48;

    public static final int CORNERS = 8;
    static final int DIRECTIONS = 12;

    // Odd constants with well-mixed bits.
    static final long MIX_X = 0x9E3779B97F4A7C15L;
    static final long MIX_Y = 0xC2B2AE3D27D4EB4FL;
    static final long MIX_Z = 0x165667B19E3779F9L;
    static final long MIX_ALL = 0xD6E8FEB86659FD93L;

    /** The components are doubled, because lanes make a 2 from a single bit. */
    static final double[] GRADIENTS = edgeDirections();

    GradientNoise() {}

    private static double[] edgeDirections() {
        double[] directions = new double[3 * DIRECTIONS];
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int along = direction / 4;
            directions[3 * direction + (along + 1) % 3] = (direction & 1) == 0 ? 2 : -2;
            directions[3 * direction + (along + 2) % 3] = (direction & 2) == 0 ? 2 : -2;
        }
        return directions;
    }

    @Override
    public void evaluate(long seed, double[][] points, int count, double[] gradients, double[] out) {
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
                loadGradients(seed, (long) cellX, (long) cellY, (long) cellZ, gradients);
            }
            out[i] = SCALE * blend(gradients, points[0][i] - floorX, points[1][i] - floorY, points[2][i] - floorZ);
        }
    }

    /** Writes the gradient at each corner of a cell, as x, y, z triples. */
    public static void loadGradients(long seed, long x, long y, long z, double[] gradients) {
        long ofCell = start(seed) + x * MIX_X + y * MIX_Y + z * MIX_Z;
        for (int corner = 0; corner < CORNERS; corner++) {
            long hash = mix(ofCell + stepTo(corner));
            int direction = (int) (((hash >>> Integer.SIZE) * DIRECTIONS) >>> Integer.SIZE);
            gradients[3 * corner] = GRADIENTS[3 * direction];
            gradients[3 * corner + 1] = GRADIENTS[3 * direction + 1];
            gradients[3 * corner + 2] = GRADIENTS[3 * direction + 2];
        }
    }

    static long start(long seed) {
        return mix(seed + MIX_X);
    }

    static long stepTo(int corner) {
        return (corner & 1) * MIX_X + (corner >> 1 & 1) * MIX_Y + (corner >> 2) * MIX_Z;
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
    public static double fade(double t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }

    public static double lerp(double from, double to, double share) {
        return from + share * (to - from);
    }
}
