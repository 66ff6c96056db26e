package dev.isolane.simd.internal;

/**
 * The mean ratio of tets and triangles whose nodes are given by number in an array of x, y, z triples. This order of
 * operations defines the result, and a vector kernel repeats it.
 *
 * <p>Nothing overflows or underflows for edges from 1e-70 to 1e70, and there scaling by a power of two changes no bit.
 */
public final class MeanRatio {
    /** The cube of {@code 12 (3V)^(2/3)} over the squared determinant, which is 6V. */
    static final double TET_FACTOR = 432;

    /** {@code 4 sqrt(3) A} over the length of the cross product, which is 2A. */
    static final double TRIANGLE_FACTOR = 2 * Math.sqrt(3);

    private MeanRatio() {}

    public static double ofTet(double[] xyz, int a, int b, int c, int d) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        double wx = xyz[3 * d] - xyz[3 * a];
        double wy = xyz[3 * d + 1] - xyz[3 * a + 1];
        double wz = xyz[3 * d + 2] - xyz[3 * a + 2];
        double determinant = ux * (vy * wz - vz * wy) + uy * (vz * wx - vx * wz) + uz * (vx * wy - vy * wx);
        if (determinant == 0) {
            return 0;
        }
        // The six squared edges, from the three at one corner and their sum.
        double spokes = square(ux, uy, uz) + square(vx, vy, vz) + square(wx, wy, wz);
        double inverseSquares = 1 / (4 * spokes - square(ux + vx + wx, uy + vy + wy, uz + vz + wz));
        double thickness = determinant * inverseSquares;
        double cube = TET_FACTOR * (thickness * thickness) * inverseSquares;
        return Math.copySign(CubeRoot.of(cube), determinant);
    }

    public static double ofTriangle(double[] xyz, int a, int b, int c) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        double twiceArea = Math.sqrt(square(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx));
        double squares = square(ux, uy, uz) + square(vx, vy, vz) + square(vx - ux, vy - uy, vz - uz);
        return twiceArea == 0 ? 0 : TRIANGLE_FACTOR * twiceArea / squares;
    }

    /** Returns the mean ratio of an element whose worst corner has this {@link CornerShape#signedCube}. */
    public static double fromCube(double signedCube) {
        return Math.copySign(Math.min(1, CubeRoot.of(Math.abs(signedCube))), signedCube);
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
