package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.util.collect.Marks;
import java.util.List;

/**
 * Merges a node into a neighbour. The link condition (Dey et al., "Topology preserving edge contraction", 1999) on
 * tets, facets and segments keeps the topology of the solid, of its surfaces and of its lines.
 */
final class Collapser {
    private final Draft draft;
    private final ShapeRules shape;
    private final Images images;
    private final Marks neighbours = new Marks();

    Collapser(Draft draft, ShapeRules shape, Images images) {
        this.draft = draft;
        this.shape = shape;
        this.images = images;
    }

    /** Merges a node and its images if the cost grows by less than a factor. After a failure the trial must be undone. */
    boolean collapse(int node, int target, double growth) {
        List<int[]> edges = images.ofEdge(node, target);
        if (edges.size() != images.of(node).length) {
            return false;
        }
        for (int[] edge : edges) {
            if (!isAllowed(edge[0], edge[1], growth)) {
                return false;
            }
            merge(draft.tets, edge[0], edge[1]);
            merge(draft.facets, edge[0], edge[1]);
            merge(draft.segments, edge[0], edge[1]);
        }
        return true;
    }

    private boolean isAllowed(int node, int target, double growth) {
        return shape.mayMerge(node, target)
                && isAffordable(node, target, growth)
                && keepsTopology(draft.tets, node, target)
                && keepsTopology(draft.facets, node, target)
                && keepsTopology(draft.segments, node, target)
                && shape.allowsMerge(node, target);
    }

    private boolean isAffordable(int node, int target, double growth) {
        int[] star = draft.tets.around(node);
        double after = 0;
        for (int tet : star) {
            if (after < Double.POSITIVE_INFINITY && !draft.tets.has(tet, target)) {
                int[] nodes = draft.tets.nodesWith(tet, node, target);
                after += draft.costOf(nodes[0], nodes[1], nodes[2], nodes[3]);
            }
        }
        double before = 0;
        for (int index = 0; after < Double.POSITIVE_INFINITY && index < star.length; index++) {
            before += draft.costOf(star[index]);
        }
        return after < growth * before;
    }

    /** Tells whether every node, edge and face that both ends are joined to is joined to the edge between them. */
    private boolean keepsTopology(Simplices simplices, int node, int target) {
        neighbours.clear();
        for (int simplex : simplices.around(target)) {
            for (int corner = 0; corner < simplices.corners; corner++) {
                neighbours.add(simplices.node(simplex, corner));
            }
        }
        int[] onEdge = simplices.around(node, target);
        int[] shared = new int[simplices.corners];
        for (int simplex : simplices.around(node)) {
            int count = 0;
            for (int other : simplices.nodes(simplex)) {
                if (other != node && neighbours.contains(other)) {
                    shared[count++] = other;
                }
            }
            if (!simplices.has(simplex, target) && !areOnEdge(simplices, onEdge, target, shared, count)) {
                return false;
            }
        }
        return true;
    }

    private static boolean areOnEdge(Simplices simplices, int[] onEdge, int target, int[] shared, int count) {
        for (int first = 0; first < count; first++) {
            for (int second = first; second < count; second++) {
                if (simplices.find(target, shared[first], shared[second], -1) >= 0
                        && !anyHas(simplices, onEdge, shared[first], shared[second])) {
                    return false;
                }
            }
        }
        return !isDoubled(simplices, target, shared, count);
    }

    /** Tells whether the target already has the simplex that the shared nodes would make with it. */
    private static boolean isDoubled(Simplices simplices, int target, int[] shared, int count) {
        return count == simplices.corners - 1
                && anyHas(simplices, simplices.around(target, shared[0]), shared[count / 2], shared[count - 1]);
    }

    private static boolean anyHas(Simplices simplices, int[] among, int node, int other) {
        for (int simplex : among) {
            if (simplices.has(simplex, node) && simplices.has(simplex, other)) {
                return true;
            }
        }
        return false;
    }

    private void merge(Simplices simplices, int node, int target) {
        for (int simplex : simplices.around(node)) {
            draft.remove(simplices, simplex);
            if (!simplices.has(simplex, target)) {
                simplices.add(simplices.origin(simplex), simplices.nodesWith(simplex, node, target));
            }
        }
    }
}
