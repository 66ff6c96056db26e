package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Simplices;

/**
 * Measures one tet after another. An angle is given as its <em>sharpness</em>, the square of its cotangent with the
 * cotangent's sign: that needs no root, is 0 for a right angle, and runs to infinity at 0 and to minus infinity at 180
 * degrees.
 */
final class Gauge {
    static final int EDGES = 6;

    /** Below this ratio of volume to the cube of the size, the volume's sign is mostly rounding error. */
    private static final double FLAT = 1e-14;

    private static final double REGULAR_CUBE_OVER_VOLUME = Math.sqrt(432);

    final double[] sharpness = new double[EDGES];
    /** Six times the signed volume. */
    double volume;
    /** The sum of the squared edge lengths. */
    double squares;
    /** The mean ratio to the power of -3/2: 1 for the regular tet, and negative for an inverted one. */
    double stretch;

    static double sharpnessOf(double degrees) {
        double cotangent = 1 / StrictMath.tan(StrictMath.toRadians(degrees));
        return cotangent * Math.abs(cotangent);
    }

    static double degreesOf(double sharpness) {
        return StrictMath.toDegrees(StrictMath.atan2(1, Math.copySign(Math.sqrt(Math.abs(sharpness)), sharpness)));
    }

    boolean isPositive() {
        return stretch > 0 && stretch < 1 / FLAT;
    }

    boolean isInverted() {
        return stretch < 0 && stretch > -1 / FLAT;
    }

    void measure(EditMesh mesh, int tet) {
        Simplices tets = mesh.tets;
        measure(mesh.coordinates(), tets.node(tet, 0), tets.node(tet, 1), tets.node(tet, 2), tets.node(tet, 3));
    }

    void measure(double[] xyz, int apex, int a, int b, int c) {
        measure(xyz, 3 * a, 3 * b, 3 * c, xyz[3 * apex], xyz[3 * apex + 1], xyz[3 * apex + 2]);
    }

    /** Measures the tet of a point and the three points that start at the given places in the array. */
    void measure(double[] xyz, int a, int b, int c, double x, double y, double z) {
        double ax = xyz[a] - x;
        double ay = xyz[a + 1] - y;
        double az = xyz[a + 2] - z;
        double bx = xyz[b] - x;
        double by = xyz[b + 1] - y;
        double bz = xyz[b + 2] - z;
        double cx = xyz[c] - x;
        double cy = xyz[c + 1] - y;
        double cz = xyz[c + 2] - z;

        // The inward normals u, v and w of the faces opposite a, b and c. The fourth is minus their sum.
        double ux = by * cz - bz * cy;
        double uy = bz * cx - bx * cz;
        double uz = bx * cy - by * cx;
        double vx = cy * az - cz * ay;
        double vy = cz * ax - cx * az;
        double vz = cx * ay - cy * ax;
        double wx = ay * bz - az * by;
        double wy = az * bx - ax * bz;
        double wz = ax * by - ay * bx;
        double sx = ux + vx + wx;
        double sy = uy + vy + wy;
        double sz = uz + vz + wz;

        volume = ax * ux + ay * uy + az * uz;
        squares = edge(0, -(vx * wx + vy * wy + vz * wz), ax, ay, az)
                + edge(1, -(ux * wx + uy * wy + uz * wz), bx, by, bz)
                + edge(2, -(ux * vx + uy * vy + uz * vz), cx, cy, cz)
                + edge(3, sx * ux + sy * uy + sz * uz, bx - cx, by - cy, bz - cz)
                + edge(4, sx * vx + sy * vy + sz * vz, ax - cx, ay - cy, az - cz)
                + edge(5, sx * wx + sy * wy + sz * wz, ax - bx, ay - by, az - bz);
        stretch = squares * Math.sqrt(squares) / (REGULAR_CUBE_OVER_VOLUME * volume);
    }

    /** Stores the sharpness at an edge from the product of its faces' normals, and returns its squared length. */
    private double edge(int edge, double product, double x, double y, double z) {
        double square = x * x + y * y + z * z;
        sharpness[edge] = product * Math.abs(product) / (square * volume * volume);
        return square;
    }
}
