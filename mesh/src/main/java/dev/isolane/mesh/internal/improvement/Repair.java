package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;

/** Tries the operations on one bad tet. Every trial ends here, so this is where nothing worse gets through. */
final class Repair {
    private static final int[][] EDGES = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};
    /** An edge below this share of its tet's longest is collapsed before anything else is tried. */
    private static final double SHORT_EDGE = 0.35;
    /** A trial must bring the cost of the tets that it changes below this share of what it was. */
    private static final double WORTHWHILE = 0.99;
    /** A detour must save this share of the cost of the tet that it is for. */
    private static final double DETOUR_GAIN = 0.1;
    /** Polishing leaves out the tets below this share of the cost of the tet that it is for. */
    private static final double POLISH_SHARE = 0.1;

    private static final int POLISH_PASSES = 4;
    /** Polishing ends when a pass leaves more than this share of the cost. */
    private static final double POLISH_STALL = 0.7;

    private final Draft draft;
    private final Goal goal;
    private final Extremes limits;
    private final Mover mover;
    private final Flipper flipper;
    private final Collapser collapser;
    private final NodeInserter inserter;
    private final Images images;
    private final Marks polished = new Marks();
    private final Marks changed = new Marks();

    Repair(Draft draft, ShapeRules shape, Images images, Goal goal, Extremes limits) {
        this.draft = draft;
        this.goal = goal;
        this.limits = limits;
        this.images = images;
        this.mover = new Mover(draft, shape, images, limits);
        this.flipper = new Flipper(draft, shape, images);
        this.collapser = new Collapser(draft, shape, images);
        this.inserter = new NodeInserter(draft, shape, images);
    }

    /** Returns the tets that were made or reshaped since the last call. */
    int[] takeChanged() {
        int[] tets = changed.toArray();
        changed.clear();
        return tets;
    }

    /** Applies single operations that each lower the cost, and tells whether the tet is gone or good. */
    boolean directly(int tet) {
        int[][] edges = edgesByLength(tet);
        if (collapseAny(edges, SHORT_EDGE * length(edges[edges.length - 1])) || attempt(() -> flipper.improve(tet))) {
            return true;
        }
        for (int node : nodesInnerFirst(tet)) {
            if (attempt(() -> mover.improve(node)) && goal.isMetBy(draft.measure(tet))) {
                return true;
            }
        }
        for (int[] edge : edges) {
            if (images.ofEdge(edge[0], edge[1]).size() > 1 && attempt(() -> flipper.removeEdge(edge[0], edge[1]))) {
                return true;
            }
        }
        return collapseAny(edges, Double.POSITIVE_INFINITY);
    }

    /** Applies an operation that makes matters worse at first, if moves and flips around it more than make up for it. */
    boolean byDetour(int tet) {
        double cost = Math.min(draft.costOf(tet), Double.MAX_VALUE);
        int[][] edges = edgesByLength(tet);
        for (int[] edge : edges) {
            if (detour(cost, () -> flipper.removeEdge(edge[0], edge[1]))
                    || detour(cost, () -> collapser.collapse(edge[0], edge[1], Double.POSITIVE_INFINITY))
                    || detour(cost, () -> collapser.collapse(edge[1], edge[0], Double.POSITIVE_INFINITY))) {
                return true;
            }
        }
        for (int index = edges.length - 1; index >= 0; index--) {
            int[] edge = edges[index];
            if (detour(cost, () -> inserter.splitEdge(edge[0], edge[1]))) {
                return true;
            }
        }
        for (int corner = 0; corner < 4; corner++) {
            int opposite = corner;
            if (detour(cost, () -> flipper.removeFace(tet, opposite, true))) {
                return true;
            }
        }
        return detour(cost, () -> inserter.splitTet(tet));
    }

    /** Improves the tets that share a node with one, which are what holds its nodes in place. */
    void makeRoom(int tet) {
        double least = POLISH_SHARE * draft.costOf(tet);
        polished.clear();
        for (int corner : draft.tets.nodes(tet)) {
            for (int other : draft.tets.around(corner)) {
                if (draft.tets.isAlive(other)
                        && draft.costOf(other) > least
                        && !attempt(() -> flipper.improve(other))) {
                    Arrays.stream(draft.tets.nodes(other)).forEach(polished::add);
                }
            }
        }
        for (int node : polished.toArray()) {
            attempt(() -> mover.improve(node));
        }
    }

    private boolean collapseAny(int[][] edges, double longest) {
        for (int[] edge : edges) {
            if (length(edge) < longest
                    && (attempt(() -> collapser.collapse(edge[0], edge[1], 1))
                            || attempt(() -> collapser.collapse(edge[1], edge[0], 1)))) {
                return true;
            }
        }
        return false;
    }

    private boolean attempt(BooleanSupplier operation) {
        boolean kept = operation.getAsBoolean() && keepIfBelow(WORTHWHILE * draft.costBefore());
        if (!kept) {
            draft.undo();
        }
        return kept;
    }

    private boolean detour(double tetCost, BooleanSupplier operation) {
        boolean kept = false;
        boolean promising = operation.getAsBoolean();
        for (int pass = 0; promising && !kept && pass < POLISH_PASSES; pass++) {
            double before = costOf(draft.changedTets());
            polish(POLISH_SHARE * tetCost);
            kept = keepIfBelow(draft.costBefore() - DETOUR_GAIN * tetCost);
            promising = pass == 0 || costOf(draft.changedTets()) < POLISH_STALL * before;
        }
        if (!kept) {
            draft.undo();
        }
        return kept;
    }

    /** Moves come first, or a flip would just take the detour back. */
    private void polish(double leastCost) {
        polished.clear();
        for (int tet : draft.changedTets()) {
            if (draft.costOf(tet) > leastCost) {
                Arrays.stream(draft.tets.nodes(tet)).forEach(polished::add);
            }
        }
        int[] nodes = polished.toArray();
        Arrays.sort(nodes);
        // A node that was just added has the highest number and the most to gain.
        for (int index = nodes.length - 1; index >= 0; index--) {
            mover.improve(nodes[index]);
        }
        for (int tet : draft.changedTets()) {
            if (draft.tets.isAlive(tet) && draft.costOf(tet) > leastCost / POLISH_SHARE / 2) {
                flipper.improve(tet);
            }
        }
    }

    private boolean keepIfBelow(double bound) {
        int[] tets = draft.changedTets();
        double cost = 0;
        for (int tet : tets) {
            if (!limits.covers(draft.measure(tet))) {
                return false;
            }
            cost += draft.cost.ofMeasured();
        }
        if (cost >= bound) {
            return false;
        }
        draft.keep();
        for (int tet : tets) {
            changed.add(tet);
        }
        return true;
    }

    private double costOf(int[] tets) {
        double sum = 0;
        for (int tet : tets) {
            sum += draft.costOf(tet);
        }
        return sum;
    }

    /** Inner nodes cost no evaluation of the field, and moving them leaves the shape alone. */
    private int[] nodesInnerFirst(int tet) {
        int[] nodes = draft.tets.nodes(tet);
        IntArrays.stableSort(nodes, (a, b) -> Boolean.compare(draft.facets.degree(a) > 0, draft.facets.degree(b) > 0));
        return nodes;
    }

    private int[][] edgesByLength(int tet) {
        int[][] edges = new int[EDGES.length][];
        Arrays.setAll(edges, edge ->
                new int[] {draft.tets.node(tet, EDGES[edge][0]), draft.tets.node(tet, EDGES[edge][1])});
        Arrays.sort(edges, Comparator.comparingDouble(this::length));
        return edges;
    }

    private double length(int[] edge) {
        return draft.point(edge[0]).minus(draft.point(edge[1])).length();
    }
}
