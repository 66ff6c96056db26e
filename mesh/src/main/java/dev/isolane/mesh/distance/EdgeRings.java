package dev.isolane.mesh.distance;

import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Links the triangles on each edge into a ring. A <i>use</i> is an edge as one triangle has it: use {@code 3t + c} runs
 * from corner {@code c} of triangle {@code t} to the next.
 */
final class EdgeRings {
    private static final int NONE = -1;

    private final TriangleList triangles;
    private final int[] next;

    EdgeRings(TriangleList triangles, Job job) {
        this.triangles = triangles;
        next = new int[3 * triangles.count()];
        int[] lowerNodes = new int[next.length];
        Arrays.setAll(lowerNodes, this::lowerNode);
        int[] firstUseTo = new int[triangles.nodeCount()];
        Arrays.fill(firstUseTo, NONE);
        int[] uses = Buckets.of(lowerNodes, triangles.nodeCount(), Mending.STAGE, job)
                .items();
        for (int index = 0; index < uses.length; index++) {
            job.poll(Mending.STAGE, index);
            int use = uses[index];
            int first = firstUseTo[higherNode(use)];
            if (first == NONE || lowerNodes[first] != lowerNodes[use]) {
                firstUseTo[higherNode(use)] = use;
                next[use] = use;
            } else {
                next[use] = next[first];
                next[first] = use;
            }
        }
    }

    int useCount() {
        return next.length;
    }

    /** Returns another use of the same edge, or the same one if the edge is open. */
    int next(int use) {
        return next[use];
    }

    /** Tells whether exactly two triangles have the edge. */
    boolean isPaired(int use) {
        return next[use] != use && next[next[use]] == use;
    }

    /** Tells whether more than two triangles have the edge. */
    boolean branches(int use) {
        return next[next[use]] != use;
    }

    /** Tells whether this is the lowest use of its edge: the ring falls from the highest, and rises only here. */
    boolean isFirst(int use) {
        return next[use] >= use;
    }

    /** Returns all uses of the edge. */
    int[] ring(int use) {
        IntArrayList ring = IntArrayList.of(use);
        for (int other = next[use]; other != use; other = next[other]) {
            ring.add(other);
        }
        return ring.toIntArray();
    }

    /** Returns 1 if the use runs from the lower node to the higher, and else -1. */
    int direction(int use) {
        return node(use, 0) < node(use, 1) ? 1 : -1;
    }

    int lowerNode(int use) {
        return Math.min(node(use, 0), node(use, 1));
    }

    int higherNode(int use) {
        return Math.max(node(use, 0), node(use, 1));
    }

    /** Returns the triangle's node that is not on the edge. */
    int apex(int use) {
        return node(use, 2);
    }

    private int node(int use, int cornersOn) {
        return triangles.node(use / 3, (use % 3 + cornersOn) % 3);
    }
}
