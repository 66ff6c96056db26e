package dev.isolane.mesh.internal.quadratic;

import dev.isolane.field.Bounds;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.CrossingFaces;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.SurfaceTriangles;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Follows which boundary faces cross while a mesh's nodes move. Only the first search takes in the whole boundary. */
final class BoundaryCrossings {
    private static final int BLOCK = 1 << 12;

    private final Mesh mesh;
    private final Job job;
    private final SurfaceTriangles triangles;

    /** The nodes that have moved since the last search. */
    private final BitSet moved = new BitSet();

    /** The triangles that crossed at the last search, or all before the first. */
    private final BitSet suspects = new BitSet();

    /** Takes a mesh as the mesher made it, whose face sets divide its boundary. */
    BoundaryCrossings(Mesh mesh, Job job) {
        this.mesh = mesh;
        this.job = job;
        triangles = SurfaceTriangles.ofFaces(mesh, mesh.faceSets().values(), job);
        suspects.set(0, triangles.count());
    }

    void noteMove(int node) {
        moved.set(node);
    }

    /** Returns the nodes of the faces that now cross another, some of them several times. */
    int[] nodesOfCrossingFaces() {
        all().filter(this::hasMoved).forEach(suspects::set);
        moved.clear();
        int[] searched = suspectsAndNeighbours();
        suspects.clear();
        BitSet faces = new BitSet();
        for (int index : CrossingFaces.among(mesh.coordinates(), nodesOf(searched), Job.UNREPORTED, job)) {
            suspects.set(searched[index]);
            faces.set(triangles.face(searched[index]));
        }
        return nodesOf(
                all().filter(triangle -> faces.get(triangles.face(triangle))).toArray());
    }

    /** Every crossing pair has a suspect in it, whose box the other's overlaps. */
    private int[] suspectsAndNeighbours() {
        int[] listed = suspects.stream().toArray();
        if (listed.length == 0 || listed.length == triangles.count()) {
            return listed;
        }
        SimplexTree tree = SimplexTree.ofTriangles(mesh.coordinates(), nodesOf(listed), Job.UNREPORTED, job);
        boolean[] near = new boolean[triangles.count()];
        job.forRanges(
                Job.UNREPORTED,
                near.length,
                BLOCK,
                (from, to) -> IntStream.range(from, to)
                        .forEach(triangle ->
                                tree.forEachOverlapping(boxOf(triangle), suspect -> near[triangle] = true)));
        return all().filter(triangle -> near[triangle]).toArray();
    }

    private Bounds boxOf(int triangle) {
        return Xyz.boundsOf(mesh.coordinates(), nodesOf(triangle));
    }

    private IntStream all() {
        return IntStream.range(0, triangles.count());
    }

    private boolean hasMoved(int triangle) {
        return moved.get(triangles.node(triangle, 0))
                || moved.get(triangles.node(triangle, 1))
                || moved.get(triangles.node(triangle, 2));
    }

    private int[] nodesOf(int... chosen) {
        int[] nodes = new int[3 * chosen.length];
        Arrays.setAll(nodes, at -> triangles.node(chosen[at / 3], at % 3));
        return nodes;
    }
}
