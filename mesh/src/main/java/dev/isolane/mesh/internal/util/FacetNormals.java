package dev.isolane.mesh.internal.util;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;

/** Normals of the triangles and quads of a mesh whose nodes are at given x, y, z triples. */
public final class FacetNormals {
    private FacetNormals() {}

    /** Returns twice the vector area. */
    public static Vec3 of(Mesh mesh, int facet, double[] xyz) {
        int[] nodes = mesh.connectivity();
        int first = mesh.offset(facet);
        int last = first + mesh.type(facet).cornerCount() - 1;
        return Xyz.step(xyz, nodes[first], nodes[first + 2]).cross(Xyz.step(xyz, nodes[first + 1], nodes[last]));
    }

    /** Tells whether a facet has too little area for its {@linkplain #of normal} to mean anything. */
    public static boolean isFlat(Mesh mesh, int facet, double[] xyz, Vec3 normal) {
        Vec3 side = Xyz.step(xyz, mesh.node(facet, 0), mesh.node(facet, 1));
        Vec3 across = Xyz.step(xyz, mesh.node(facet, 0), mesh.node(facet, 2));
        return normal.length() <= Vectors.FLAT * (side.dot(side) + across.dot(across));
    }
}
