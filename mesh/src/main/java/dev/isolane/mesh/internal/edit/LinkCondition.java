package dev.isolane.mesh.internal.edit;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Tells whether a collapse keeps the topology (Dey et al., "Topology preserving edge contraction", 1999): every node,
 * edge and face that both ends are joined to must be joined to the edge between them. One thread's scratch.
 */
final class LinkCondition {
    private final IntArrayList onEdge = new IntArrayList();
    private final int[] shared = new int[3];

    /** Holds the current stamp for the target's neighbours, and one more for those of them in a simplex on the edge. */
    private int[] stamps = new int[0];

    private int stamp;

    boolean holds(Simplices kind, int node, int target) {
        if (kind.degree(node) == 0) {
            return true;
        }
        stampNeighbours(kind, node, target);
        for (int index = 0; index < kind.degree(node); index++) {
            int simplex = kind.around(node, index);
            if (!kind.has(simplex, target) && !staysDistinct(kind, simplex, node, target)) {
                return false;
            }
        }
        return !onEdge.isEmpty();
    }

    private void stampNeighbours(Simplices kind, int node, int target) {
        if (stamps.length < kind.nodeLimit() || stamp > Integer.MAX_VALUE - 4) {
            stamps = new int[kind.nodeLimit()];
            stamp = 0;
        }
        stamp += 2;
        for (int index = 0; index < kind.degree(target); index++) {
            stampNodes(kind, kind.around(target, index), stamp);
        }
        kind.collect(node, target, onEdge);
        for (int index = 0; index < onEdge.size(); index++) {
            stampNodes(kind, onEdge.getInt(index), stamp + 1);
        }
    }

    private void stampNodes(Simplices kind, int simplex, int value) {
        for (int corner = 0; corner < kind.corners; corner++) {
            stamps[kind.node(simplex, corner)] = value;
        }
    }

    /** Tells whether a simplex that passes to the target doubles none of its edges, faces or simplices. */
    private boolean staysDistinct(Simplices kind, int simplex, int node, int target) {
        int count = 0;
        for (int corner = 0; corner < kind.corners; corner++) {
            int other = kind.node(simplex, corner);
            if (stamps[other] == stamp) {
                return false;
            }
            if (stamps[other] == stamp + 1 && other != node) {
                shared[count++] = other;
            }
        }
        for (int first = 0; first < count; first++) {
            for (int second = first + 1; second < count; second++) {
                if (!isOnEdge(kind, shared[first], shared[second])
                        && kind.find(target, shared[first], shared[second], Simplices.NONE) != Simplices.NONE) {
                    return false;
                }
            }
        }
        return count < 3 || !hasTet(kind, target);
    }

    private boolean isOnEdge(Simplices kind, int one, int other) {
        for (int index = 0; index < onEdge.size(); index++) {
            if (kind.has(onEdge.getInt(index), one) && kind.has(onEdge.getInt(index), other)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasTet(Simplices tets, int target) {
        for (int index = 0; index < tets.degree(target); index++) {
            int tet = tets.around(target, index);
            if (tets.has(tet, shared[0]) && tets.has(tet, shared[1]) && tets.has(tet, shared[2])) {
                return true;
            }
        }
        return false;
    }
}
