package dev.isolane.mesh.internal.surface.merging;

/**
 * Sets of directions that triangles face, with a bit for each of the 14 from a cube's centre to its faces and corners. The
 * directions that several triangles all face are the AND of their sets. A set may leave out a direction that is faced only
 * barely, but never holds one that is not faced.
 */
final class Facings {
    private static final int[][] DIRECTIONS = {
        {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {-1, 1, 1}, {1, -1, 1}, {1, 1, -1}
    };

    /** Each direction and its opposite. */
    static final int ALL = (1 << (2 * DIRECTIONS.length)) - 1;

    /** A normal is scaled so that the sizes of its components add up to this, and then rounded to whole numbers. */
    private static final int SCALE = 6;

    private static final int STEPS = 2 * SCALE + 1;
    private static final short[] BY_ROUNDED_NORMAL = new short[STEPS * STEPS * STEPS];

    static {
        for (int entry = 0; entry < BY_ROUNDED_NORMAL.length; entry++) {
            BY_ROUNDED_NORMAL[entry] =
                    surelyFaced(entry % STEPS - SCALE, entry / STEPS % STEPS - SCALE, entry / STEPS / STEPS - SCALE);
        }
    }

    private Facings() {}

    private static short surelyFaced(int x, int y, int z) {
        int faced = 0;
        for (int number = 0; number < DIRECTIONS.length; number++) {
            int[] direction = DIRECTIONS[number];
            int product = x * direction[0] + y * direction[1] + z * direction[2];
            // Rounding has moved each component by a half at most.
            double doubt = 0.5 * (Math.abs(direction[0]) + Math.abs(direction[1]) + Math.abs(direction[2]));
            faced |= (product > doubt ? 1 : product < -doubt ? 2 : 0) << (2 * number);
        }
        return (short) faced;
    }

    /** Returns the directions that a triangle with this normal faces. The normal must not be zero. */
    static int of(double x, double y, double z) {
        double scale = SCALE / (Math.abs(x) + Math.abs(y) + Math.abs(z));
        return BY_ROUNDED_NORMAL[step(x * scale) + STEPS * (step(y * scale) + STEPS * step(z * scale))];
    }

    private static int step(double component) {
        return (int) (component + (SCALE + 0.5));
    }

    /** The same for the triangle between three of the x, y, z triples. */
    static int of(double[] xyz, int a, int b, int c) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        return of(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
    }
}
