package dev.isolane.mesh.distance;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.BoundaryExtractor;
import dev.isolane.mesh.internal.spatial.SimplexTree;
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

    /** Returns the triangles of a surface mesh, or of a volume mesh's boundary. */
    static TriangleList of(Mesh mesh, Job job) {
        Xyz.requireFinite(mesh);
        Mesh surface = mesh.dimension() == 3
                ? BoundaryExtractor.defaults().execution(job.execution()).extract(mesh)
                : mesh;
        TriangleList facets = new TriangleList(surface.coordinates());
        for (int element = 0; element < surface.elementCount(); element++) {
            job.poll(STAGE, element);
            if (surface.type(element).dimension() == 2) {
                facets.addElement(surface, element);
            }
        }
        return facets;
    }

    /** A quadratic element is a triangle at each corner, around the polygon of its mid-edge nodes. */
    private void addElement(Mesh mesh, int element) {
        ElementType type = mesh.type(element);
        int corners = type.cornerCount();
        int[] polygon = new int[corners];
        for (int corner = 0; corner < corners; corner++) {
            int position = type.isQuadratic() ? corners + type.edgeBetween(corner, (corner + 1) % corners) : corner;
            polygon[corner] = mesh.node(element, position);
        }
        for (int corner = 2; corner < corners; corner++) {
            add(polygon[0], polygon[corner - 1], polygon[corner]);
        }
        for (int corner = 0; type.isQuadratic() && corner < corners; corner++) {
            add(polygon[(corner + corners - 1) % corners], mesh.node(element, corner), polygon[corner]);
        }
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
