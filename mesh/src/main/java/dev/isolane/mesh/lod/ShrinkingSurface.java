package dev.isolane.mesh.lod;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/**
 * Triangles whose nodes can be merged. Corner {@code 3 * t + p} is position {@code p} of triangle {@code t}, and also
 * names the edge from there to the next corner. The corners at a node form a linked list.
 */
final class ShrinkingSurface {
    static final int NONE = -1;

    private final Mesh source;
    private final double[] coordinates;
    private final int[] nodes;
    private final int[] firstCorners;
    private final int[] nextCorners;
    private final boolean[] fixed;
    private int triangleCount;

    ShrinkingSurface(Mesh source, Job job) {
        Xyz.requireFinite(source);
        this.source = source;
        coordinates = source.coordinates().clone();
        nodes = source.connectivity().clone();
        triangleCount = source.elementCount();
        firstCorners = new int[source.nodeCount()];
        nextCorners = new int[nodes.length];
        Arrays.fill(firstCorners, NONE);
        for (int corner = nodes.length - 1; corner >= 0; corner--) {
            link(corner);
        }
        fixed = new boolean[source.nodeCount()];
        int[] successors = new int[source.nodeCount()];
        Arrays.fill(successors, NONE);
        for (int node = 0; node < fixed.length; node++) {

            job.poll(EdgeCollapses.STAGE, node);
            fixed[node] = !hasOneClosedFan(node, successors);
        }
    }

    private void link(int corner) {
        nextCorners[corner] = firstCorners[nodes[corner]];
        firstCorners[nodes[corner]] = corner;
    }

    /** Walks around a node from neighbour to neighbour, which must pass all of its triangles and then close. */
    private boolean hasOneClosedFan(int node, int[] successors) {
        int count = 0;
        for (int corner = firstAt(node); corner != NONE; corner = nextAt(corner), count++) {
            successors[ahead(corner)] = behind(corner);
        }
        int steps = 0;
        int start = count < 3 ? NONE : ahead(firstAt(node));
        int reached = start;
        while (reached != NONE && reached != node && steps <= count && (steps == 0 || reached != start)) {
            reached = successors[reached];
            steps++;
        }
        for (int corner = firstAt(node); corner != NONE; corner = nextAt(corner)) {
            successors[ahead(corner)] = NONE;
        }
        return start != NONE && reached == start && steps == count;
    }

    int nodeCount() {
        return fixed.length;
    }

    int cornerCount() {
        return nodes.length;
    }

    int triangleCount() {
        return triangleCount;
    }

    /** Tells whether a node lies on a border, or where the surface is no oriented manifold. */
    boolean isFixed(int node) {
        return fixed[node];
    }

    int firstAt(int node) {
        return firstCorners[node];
    }

    int nextAt(int corner) {
        return nextCorners[corner];
    }

    /** Returns the node at a corner, or {@link #NONE} if its triangle is gone. */
    int node(int corner) {
        return nodes[corner];
    }

    int ahead(int corner) {
        return nodes[corner % 3 == 2 ? corner - 2 : corner + 1];
    }

    int behind(int corner) {
        return nodes[previous(corner)];
    }

    static int previous(int corner) {
        return corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    boolean touches(int corner, int neighbour) {
        return ahead(corner) == neighbour || behind(corner) == neighbour;
    }

    Vec3 point(int node) {
        return Xyz.point(coordinates, node);
    }

    /** Returns the normal of a corner's triangle with that corner at a place. Its length is twice the area. */
    Vec3 normal(int corner, Vec3 place) {
        return Vectors.normal(place, point(ahead(corner)), point(behind(corner)));
    }

    /** Returns the normal that a triangle had before any merge. */
    Vec3 firstNormal(int triangle) {
        return Vectors.normal(
                source.point(source.node(triangle, 0)),
                source.point(source.node(triangle, 1)),
                source.point(source.node(triangle, 2)));
    }

    /** Drops the triangles between two nodes, gives the others of the first to the second, and moves that to a place. */
    void merge(int gone, int kept, Vec3 place) {
        while (firstCorners[gone] != NONE) {
            int corner = firstCorners[gone];
            if (touches(corner, kept)) {
                drop(corner / 3);
            } else {
                firstCorners[gone] = nextCorners[corner];
                nodes[corner] = kept;
                link(corner);
            }
        }
        Xyz.put(coordinates, kept, place);
    }

    private void drop(int triangle) {
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            unlink(corner);
            nodes[corner] = NONE;
        }
        triangleCount--;
    }

    private void unlink(int corner) {
        int before = firstCorners[nodes[corner]];
        if (before == corner) {
            firstCorners[nodes[corner]] = nextCorners[corner];
            return;
        }
        while (nextCorners[before] != corner) {
            before = nextCorners[before];
        }
        nextCorners[before] = nextCorners[corner];
    }

    /** Returns what is left, with its data and sets. */
    Mesh toMesh() {
        Lineage keptNodes = Lineage.keeping(nodeCount(), node -> firstCorners[node] != NONE);
        Lineage keptTriangles = Lineage.keeping(source.elementCount(), triangle -> nodes[3 * triangle] != NONE);
        int[] connectivity = Arrays.stream(nodes)
                .filter(node -> node != NONE)
                .map(keptNodes::firstChild)
                .toArray();
        double[] places =
                DataArray.of(3, coordinates).select(keptNodes.parents()).doubles();
        Mesh mesh = TrustedMesh.of(places, ElementType.TRIANGLE, connectivity);
        return keptTriangles.carryElements(source, keptNodes.carryNodes(source, mesh));
    }
}
