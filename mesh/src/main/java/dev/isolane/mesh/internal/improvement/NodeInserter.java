package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import java.util.List;

/** Adds nodes. That alone seldom helps, but it gives moves and flips more to work with. */
final class NodeInserter {
    private final Draft draft;
    private final ShapeRules shape;
    private final Images images;

    NodeInserter(Draft draft, ShapeRules shape, Images images) {
        this.draft = draft;
        this.shape = shape;
        this.images = images;
    }

    /** Halves an edge and its images. After a failure the trial must be undone. */
    boolean splitEdge(int from, int to) {
        List<int[]> edges = images.ofEdge(from, to);
        int[] middles = new int[edges.size()];
        for (int index = 0; index < middles.length; index++) {
            int start = edges.get(index)[0];
            int end = edges.get(index)[1];
            middles[index] =
                    draft.addNode(draft.point(start).plus(draft.point(end)).times(0.5), start);
            halve(draft.tets, start, end, middles[index]);
            halve(draft.facets, start, end, middles[index]);
            halve(draft.segments, start, end, middles[index]);
        }
        images.group(middles);
        Vec3 middle = draft.point(middles[0]);
        return land(middles[0], middle, 0) || land(middles[0], middle, Math.max(shape.slack(from), shape.slack(to)));
    }

    /** Splits a tet into four at its centroid. */
    boolean splitTet(int tet) {
        int[] nodes = draft.tets.nodes(tet);
        Vec3 sum = Vec3.ZERO;
        for (int node : nodes) {
            sum = sum.plus(draft.point(node));
        }
        int centre = draft.addNode(sum.times(1.0 / nodes.length), nodes[0]);
        images.group(new int[] {centre});
        draft.remove(draft.tets, tet);
        for (int node : nodes) {
            draft.tets.add(draft.tets.origin(tet), draft.tets.nodesWith(tet, node, centre));
        }
        return hasPositiveTets(centre);
    }

    private boolean land(int node, Vec3 start, double slack) {
        Vec3 target = shape.land(node, start, slack);
        if (target == null || !shape.allowsMove(node, target)) {
            return false;
        }
        images.move(node, target);
        return hasPositiveTets(node);
    }

    private boolean hasPositiveTets(int node) {
        for (int image : images.of(node)) {
            for (int tet : draft.tets.around(image)) {
                if (!draft.measure(tet).isPositive()) {
                    return false;
                }
            }
        }
        return true;
    }

    private void halve(Simplices simplices, int start, int end, int middle) {
        for (int simplex : simplices.around(start, end)) {
            draft.remove(simplices, simplex);
            simplices.add(simplices.origin(simplex), simplices.nodesWith(simplex, start, middle));
            simplices.add(simplices.origin(simplex), simplices.nodesWith(simplex, end, middle));
        }
    }
}
