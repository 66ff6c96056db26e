package dev.isolane.mesh.features.internal;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;

/** Geometry of the triangles and quads of a mesh whose nodes are at given x, y, z triples. */
public final class Facets {
    /** Below this ratio of height to length, a normal is mostly rounding error. */
    private static final double FLAT = 1e-10;

    private Facets() {}

    /** Returns twice the vector area. */
    public static Vec3 normal(Mesh mesh, int facet, double[] xyz) {
        int[] nodes = mesh.connectivity();
        int first = mesh.offset(facet);
        int last = first + mesh.type(facet).cornerCount() - 1;
        return step(xyz, nodes[first], nodes[first + 2]).cross(step(xyz, nodes[first + 1], nodes[last]));
    }

    /** Tells whether a facet has too little area for its {@link #normal} to mean anything. */
    public static boolean isFlat(Mesh mesh, int facet, double[] xyz, Vec3 normal) {
        Vec3 side = step(xyz, mesh.node(facet, 0), mesh.node(facet, 1));
        Vec3 across = step(xyz, mesh.node(facet, 0), mesh.node(facet, 2));
        return normal.length() <= FLAT * (side.dot(side) + across.dot(across));
    }

    static Vec3 step(double[] xyz, int from, int to) {
        return new Vec3(
                xyz[3 * to] - xyz[3 * from], xyz[3 * to + 1] - xyz[3 * from + 1], xyz[3 * to + 2] - xyz[3 * from + 2]);
    }

    /** Returns the cosine of the angle between two directions, or NaN if one has no length. */
    static double cosine(Vec3 a, Vec3 b) {
        return a.dot(b) / (a.length() * b.length());
    }
}
