package dev.isolane.mesh.quality;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Xyz;

/** Arithmetic on the nodes of one element, given as x, y, z triples. */
final class ElementPoints {
    static final String STAGE = "measuring";
    static final int BLOCK = 1 << 14;

    private ElementPoints() {}

    static double[] forAnyElement() {
        return new double[3 * ElementType.HEX20.nodeCount()];
    }

    static ElementType gather(Mesh mesh, int element, double[] points) {
        ElementType type = mesh.type(element);
        double[] coordinates = mesh.coordinates();
        int[] nodes = mesh.connectivity();
        int offset = mesh.offset(element);
        for (int position = 0; position < type.nodeCount(); position++) {
            int source = 3 * nodes[offset + position];
            points[3 * position] = coordinates[source];
            points[3 * position + 1] = coordinates[source + 1];
            points[3 * position + 2] = coordinates[source + 2];
        }
        return type;
    }

    /** Returns six times the signed volume of the tet on four nodes. */
    static double determinant(double[] points, int origin, int a, int b, int c) {
        return Xyz.step(points, origin, a).dot(Xyz.step(points, origin, b).cross(Xyz.step(points, origin, c)));
    }

    /** Returns twice the vector area of a quad, or of a triangle whose last corner is given twice. */
    static Vec3 normal(double[] points, int a, int b, int c, int d) {
        return Xyz.step(points, a, c).cross(Xyz.step(points, b, d));
    }

    /** Returns twice the vector area of a surface element's corners. */
    static Vec3 surfaceNormal(ElementType type, double[] points) {
        return normal(points, 0, 1, 2, type.cornerCount() - 1);
    }

    /** Returns twice the vector area of a face's corners. */
    static Vec3 faceNormal(ElementType type, double[] points, int face) {
        int last = type.faceCorner(face, type.faceCornerCount(face) - 1);
        return normal(points, type.faceCorner(face, 0), type.faceCorner(face, 1), type.faceCorner(face, 2), last);
    }

    static double edgeLength(ElementType type, double[] points, int edge) {
        return Xyz.step(points, type.edgeCorner(edge, 0), type.edgeCorner(edge, 1))
                .length();
    }
}
