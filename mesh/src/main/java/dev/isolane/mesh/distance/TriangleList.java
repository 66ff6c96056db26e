package dev.isolane.mesh.distance;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.SurfaceTriangles;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Collects flat triangles on a mesh's nodes, but none with two corners in one place. */
final class TriangleList {
    private static final String STAGE = "indexing the part";

    private final double[] coordinates;
    private final IntArrayList nodes = new IntArrayList();

    TriangleList(double[] coordinates) {
        this.coordinates = coordinates;
    }

    /** Returns the triangles of a surface mesh, or of a volume mesh's boundary. */
    static TriangleList of(Mesh mesh, Job job) {
        Xyz.requireFinite(mesh);
        return of(mesh.coordinates(), SurfaceTriangles.of(mesh, job).nodes());
    }

    /** Takes three nodes for each triangle. */
    static TriangleList of(double[] coordinates, int[] corners) {
        TriangleList list = new TriangleList(coordinates);
        list.nodes.ensureCapacity(corners.length);
        for (int first = 0; first < corners.length; first += 3) {
            list.add(corners[first], corners[first + 1], corners[first + 2]);
        }
        return list;
    }

    /** Returns the triangles with each node replaced by its target. */
    TriangleList renumbered(int[] targets) {
        return of(coordinates, Arrays.stream(nodes()).map(node -> targets[node]).toArray());
    }

    void add(int a, int b, int c) {
        if (coincide(a, b) || coincide(b, c) || coincide(c, a)) {
            return;
        }
        nodes.add(a);
        nodes.add(b);
        nodes.add(c);
    }

    private boolean coincide(int a, int b) {
        return coordinates[3 * a] == coordinates[3 * b]
                && coordinates[3 * a + 1] == coordinates[3 * b + 1]
                && coordinates[3 * a + 2] == coordinates[3 * b + 2];
    }

    SimplexTree index(Job job) {
        return SimplexTree.ofTriangles(coordinates, nodes(), STAGE, job);
    }

    int count() {
        return nodes.size() / 3;
    }

    int node(int triangle, int corner) {
        return nodes.getInt(3 * triangle + corner);
    }

    /** Returns the three nodes of each triangle in turn. The caller only reads the array. */
    int[] nodes() {
        nodes.trim();
        return nodes.elements();
    }

    Vec3 corner(int triangle, int corner) {
        return Xyz.point(coordinates, node(triangle, corner));
    }

    /** Returns the normal whose length is a triangle's area. */
    Vec3 areaNormal(int triangle) {
        return Vectors.normal(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2))
                .times(0.5);
    }

    int nodeCount() {
        return coordinates.length / 3;
    }

    double[] coordinates() {
        return coordinates;
    }
}
