package dev.isolane.mesh;

import java.util.Arrays;

/** The distinct edges between the corners of a mesh's elements, numbered by their lower and then their higher node. */
public final class Edges {
    private final int[] firstOfNode;
    private final int[] lower;
    private final int[] higher;

    Edges(Adjacency neighbours) {
        firstOfNode = new int[neighbours.rows() + 1];
        lower = new int[neighbours.items().length / 2];
        higher = new int[lower.length];
        int edge = 0;
        for (int node = 0; node < neighbours.rows(); node++) {
            for (int index = neighbours.start(node); index < neighbours.end(node); index++) {
                if (neighbours.item(index) > node) {
                    lower[edge] = node;
                    higher[edge++] = neighbours.item(index);
                }
            }
            firstOfNode[node + 1] = edge;
        }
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
