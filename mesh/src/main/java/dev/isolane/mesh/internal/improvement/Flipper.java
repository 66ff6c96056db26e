package dev.isolane.mesh.internal.improvement;

/** Removes edges and faces by joining the same nodes in another way. An edge of a surface turns into the other diagonal. */
final class Flipper {
    /** A flip for its own sake must bring the cost below this share of what it was. */
    private static final double WORTHWHILE = 0.98;

    private final Draft draft;
    private final Simplices tets;
    private final Simplices facets;
    private final ShapeRules shape;
    private final Images images;
    private final Ring ring;

    Flipper(Draft draft, ShapeRules shape, Images images) {
        this.draft = draft;
        this.tets = draft.tets;
        this.facets = draft.facets;
        this.shape = shape;
        this.images = images;
        this.ring = new Ring(draft);
    }

    /** Removes an edge or a face of a tet if that lowers the cost, and tells whether it did. */
    boolean improve(int tet) {
        int[] nodes = tets.nodes(tet);
        for (int first = 0; first < 4; first++) {
            for (int second = first + 1; second < 4; second++) {
                if (images.ofEdge(nodes[first], nodes[second]).size() == 1
                        && removeOneEdge(nodes[first], nodes[second], false)) {
                    return true;
                }
            }
        }
        for (int corner = 0; corner < 4; corner++) {
            if (removeFace(tet, corner, false)) {
                return true;
            }
        }
        return false;
    }

    /** Removes an edge and its images at any cost. After a failure the trial must be undone. */
    boolean removeEdge(int from, int to) {
        for (int[] edge : images.ofEdge(from, to)) {
            if (!removeOneEdge(edge[0], edge[1], true)) {
                return false;
            }
        }
        return true;
    }

    /** Turns the two tets on the face opposite a corner into three. */
    boolean removeFace(int tet, int corner, boolean atAnyCost) {
        int[] others = StarCost.OTHER_CORNERS[corner];
        int a = tets.node(tet, others[0]);
        int b = tets.node(tet, others[1]);
        int c = tets.node(tet, others[2]);
        int neighbour = tets.find(a, b, c, tet);
        if (neighbour < 0 || facets.find(a, b, c, -1) >= 0) {
            return false;
        }
        int near = tets.node(tet, corner);
        int far = nodeBesides(tets, neighbour, a, b, c);
        double cost = draft.costOf(near, far, a, b) + draft.costOf(near, far, b, c) + draft.costOf(near, far, c, a);
        if (cost >= bound(draft.costOf(tet) + draft.costOf(neighbour), atAnyCost) || tets.joins(near, far)) {
            return false;
        }
        draft.remove(tets, tet);
        draft.remove(tets, neighbour);
        tets.add(tets.origin(tet), near, far, a, b);
        tets.add(tets.origin(tet), near, far, b, c);
        tets.add(tets.origin(neighbour), near, far, c, a);
        return true;
    }

    private boolean removeOneEdge(int from, int to, boolean atAnyCost) {
        if (draft.segments.joins(from, to)) {
            return false;
        }
        int[] sides = facets.around(from, to);
        if (sides.length > 0) {
            return sides.length == 2 && turnEdge(from, to, sides, atAnyCost);
        }
        if (!ring.gather(from, to, -1) || !ring.isClosed() || ring.size < 3) {
            return false;
        }
        if (ring.plan(0, ring.size - 1, bound(ring.cost(), atAnyCost)) == Double.POSITIVE_INFINITY
                || !ring.isNew(0, ring.size - 1)) {
            return false;
        }
        removeRing();
        ring.fill(0, ring.size - 1);
        return true;
    }

    /** The surface cuts the ring into one arc at the boundary and into two at an interface. */
    private boolean turnEdge(int from, int to, int[] sides, boolean atAnyCost) {
        int left = nodeBesides(facets, sides[0], from, to, to);
        int right = nodeBesides(facets, sides[1], from, to, to);
        if (facets.joins(left, right) || draft.segments.joins(left, right) || !ring.gather(from, to, left)) {
            return false;
        }
        int cut = ring.isClosed() ? ring.placeOf(right) : ring.size;
        boolean dropsTet = cut == 1 || cut == ring.size - 1;
        if (!dropsTet && tets.joins(left, right)) {
            return false;
        }
        double bound = bound(ring.cost(), atAnyCost);
        if (ring.plan(0, cut, bound) + ring.plan(cut, ring.size, bound) >= bound) {
            return false;
        }
        int[] first = facets.nodesWith(sides[0], to, right);
        int[] second = facets.nodesWith(sides[1], from, left);
        if (!shape.allowsTurn(from, to, sides, first, second) || !ring.isNew(0, cut) || !ring.isNew(cut, ring.size)) {
            return false;
        }
        removeRing();
        ring.fill(0, cut);
        ring.fill(cut, ring.size);
        facets.remove(sides[0]);
        facets.remove(sides[1]);
        facets.add(facets.origin(sides[0]), first);
        facets.add(facets.origin(sides[1]), second);
        return true;
    }

    private void removeRing() {
        for (int place = 0; place < ring.size; place++) {
            draft.remove(tets, ring.tets[place]);
        }
    }

    private static double bound(double cost, boolean atAnyCost) {
        return atAnyCost ? Double.POSITIVE_INFINITY : WORTHWHILE * cost;
    }

    private static int nodeBesides(Simplices simplices, int simplex, int a, int b, int c) {
        for (int corner = 0; ; corner++) {
            int node = simplices.node(simplex, corner);
            if (node != a && node != b && node != c) {
                return node;
            }
        }
    }
}
