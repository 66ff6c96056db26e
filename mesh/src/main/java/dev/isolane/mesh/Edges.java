package dev.isolane.mesh;

import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.Arrays;

/** The distinct edges between the corners of a mesh's elements, numbered by their lower and then their higher node. */
public final class Edges {
    private final int[] firstOfNode;
    private final int[] lower;
    private final int[] higher;

    Edges(int[] firstOfNode, int[] lower, int[] higher) {
        this.firstOfNode = firstOfNode;
        this.lower = lower;
        this.higher = higher;
    }

    /** Returns the other ends of each node's edges. The order of the edges puts them in ascending order. */
    Adjacency neighbours(Job job) {
        if (count() > Require.MAX_ARRAY_LENGTH / 2) {
            throw new BadInputException("the mesh has too many edges to index");
        }
        Buckets ends = new Buckets(firstOfNode.length - 1);
        for (int edge = 0; edge < count(); edge++) {
            ends.count(lower[edge]);
            ends.count(higher[edge]);
        }
        ends.makeRoom();
        for (int edge = 0; edge < count(); edge++) {
            job.poll(Topology.STAGE, edge);
            ends.add(lower[edge], higher[edge]);
            ends.add(higher[edge], lower[edge]);
        }
        return new Adjacency(ends.starts(), ends.items());
    }

    public int count() {
        return lower.length;
    }

    public int lowerNode(int edge) {
        return lower[edge];
    }

    public int higherNode(int edge) {
        return higher[edge];
    }

    /** Returns the edge that joins two nodes, in either order, or -1 if there is none. */
    public int between(int node, int otherNode) {
        int low = Math.min(node, otherNode);
        int edge = Arrays.binarySearch(higher, firstOfNode[low], firstOfNode[low + 1], Math.max(node, otherNode));
        return Math.max(edge, -1);
    }
}
