package dev.isolane.mesh.distance;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.SurfaceTriangles;
import dev.isolane.mesh.internal.spatial.Welding;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Collects flat triangles on a mesh's nodes, but none with two corners in one place. */
final class TriangleList {
    private static final String STAGE = "indexing the part";

    private final double[] coordinates;
    private final IntArrayList nodes = new IntArrayList();

    TriangleList(double[] coordinates) {
        this.coordinates = coordinates;
    }

    /** Returns the triangles of a surface mesh with its gaps of rounding closed, or of a volume mesh's boundary. */
    static TriangleList of(Mesh mesh, Job job) {
        Xyz.requireFinite(mesh);
        Mesh closed = Welding.closeGaps(mesh, job);
        SurfaceTriangles all = SurfaceTriangles.of(closed, job);
        TriangleList facets = new TriangleList(closed.coordinates());
        for (int triangle = 0; triangle < all.count(); triangle++) {
            job.poll(STAGE, triangle);
            facets.add(all.node(triangle, 0), all.node(triangle, 1), all.node(triangle, 2));
        }
        return facets;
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
        return SimplexTree.ofTriangles(coordinates, nodes.toIntArray(), STAGE, job);
    }

    int count() {
        return nodes.size() / 3;
    }

    int node(int triangle, int corner) {
        return nodes.getInt(3 * triangle + corner);
    }

    double[] coordinates() {
        return coordinates;
    }
}
