package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Tries the operations on one bad tet. One thread's scratch. */
final class Repair {
    static final int[][] EDGES = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

    private static final double ANY_COST = Double.POSITIVE_INFINITY;

    /** An edge below this share of its tet's longest is collapsed before anything else is tried. */
    private static final double SHORT_EDGE = 0.35;

    /** A trial must bring the cost of the tets that it changes below this share of what it was. */
    private static final double WORTHWHILE = 0.99;

    /** A detour must save this share of the cost of the tet that it is for. */
    private static final double DETOUR_GAIN = 0.1;

    /** Room is made among the tets above this share of the cost of the tet that it is for. */
    private static final double ROOM_SHARE = 0.1;

    /** A detour mends at most so many tets, and ends once so many could not be mended. */
    private static final int MOST_MENDS = 16;

    private static final int MOST_FAILURES = 2;

    /** Mending has failed if it leaves more than this share of a tet's cost. */
    private static final double STALL = 0.7;

    private final Editor editor;
    private final EditMesh mesh;
    private final Simplices tets;
    private final TrialCosts costs;
    private final Ratings ratings;
    private final Referee referee;

    /** The few tets that are left for the last stages get twice as much. */
    private final int effort;

    private final Mover mover;
    private final Reconnector reconnector;
    private final Marks holders = new Marks();
    private final Marks unmendable = new Marks();

    private record Edge(int from, int to, double length) {}

    Repair(Editor editor, TrialCosts costs, ShapeRules rules, Referee referee) {
        this.editor = editor;
        this.mesh = editor.mesh();
        this.tets = mesh.tets;
        this.costs = costs;
        this.ratings = costs.ratings;
        this.referee = referee;
        this.effort = rules.stage.loosens() ? 2 : 1;
        this.mover = new Mover(editor, costs, rules, referee.limits);
        this.reconnector = new Reconnector(editor, costs, rules);
    }

    /** Applies single operations that each lower the cost, and tells whether the tet is gone or good. */
    boolean directly(int tet) {
        Edge[] edges = edgesByLength(tet);
        if (collapseAny(edges, SHORT_EDGE * edges[edges.length - 1].length) || attempt(reconnector.flipAny(tet))) {
            return true;
        }
        for (int node : nodesInnerFirst(tet)) {
            if (move(node) && ratings.badness(tet) == 0) {
                return true;
            }
        }
        for (Edge edge : edges) {
            if (mesh.images.exist(edge.from, edge.to) && attempt(reconnector.flipEdge(edge.from, edge.to, ANY_COST))) {
                return true;
            }
        }
        return collapseAny(edges, Double.POSITIVE_INFINITY);
    }

    /** Improves the tets that share a node with one, which are what holds its nodes in place. */
    void makeRoom(int tet) {
        double least = ROOM_SHARE * ratings.cost(tet);
        holders.clear();
        for (int corner : tets.nodes(tet)) {
            for (int other : tets.star(corner)) {
                if (ratings.cost(other) > least && editor.holds(tets, other) && !attempt(reconnector.flipAny(other))) {
                    markNodes(other);
                }
            }
        }
        for (int node : holders.toArray()) {
            move(node);
        }
    }

    /** Applies an operation that makes matters worse at first, if moves and flips around it more than make up for it. */
    boolean byDetour(int tet) {
        double cost = Math.min(ratings.cost(tet), Double.MAX_VALUE);
        Edge[] edges = edgesByLength(tet);
        for (Edge edge : edges) {
            if (detour(cost, reconnector.flipEdge(edge.from, edge.to, ANY_COST))
                    || detour(cost, reconnector.collapse(edge.from, edge.to, ANY_COST))
                    || detour(cost, reconnector.collapse(edge.to, edge.from, ANY_COST))) {
                return true;
            }
        }
        for (int index = edges.length - 1; index >= 0; index--) {
            if (detour(cost, reconnector.split(edges[index].from, edges[index].to))) {
                return true;
            }
        }
        for (int corner = 0; corner < 4; corner++) {
            if (detour(cost, reconnector.flipFace(tet, corner, ANY_COST))) {
                return true;
            }
        }
        return detour(cost, reconnector.splitTet(tet));
    }

    private boolean move(int node) {
        if (ratings.isStuck(node)) {
            return false;
        }
        if (attempt(mover.improve(node))) {
            return true;
        }
        if (editor.holdsStar(node)) {
            ratings.setStuck(node);
        }
        return false;
    }

    private boolean collapseAny(Edge[] edges, double longest) {
        for (Edge edge : edges) {
            if (edge.length < longest
                    && (attempt(reconnector.collapse(edge.from, edge.to, 1))
                            || attempt(reconnector.collapse(edge.to, edge.from, 1)))) {
                return true;
            }
        }
        return false;
    }

    /** Ends the trial of one operation, which has just succeeded or failed, and tells whether it was kept. */
    private boolean attempt(boolean succeeded) {
        if (succeeded && referee.accepts(WORTHWHILE * costs.before())) {
            return referee.keep();
        }
        editor.undo();
        return false;
    }

    /** Goes on with a trial whose first operation has just succeeded or failed, and tells whether it was kept. */
    private boolean detour(double tetCost, boolean begun) {
        unmendable.clear();
        for (int mends = 0;
                begun && mends < effort * MOST_MENDS && unmendable.size() < effort * MOST_FAILURES;
                mends++) {
            TrialCosts.Balance balance = costs.balance(unmendable);
            int worst = balance.worstTet();
            if (mends > 0
                    && balance.gain() > DETOUR_GAIN * tetCost
                    && referee.accepts(costs.before() - DETOUR_GAIN * tetCost)) {
                return referee.keep();
            }
            if (worst == Simplices.NONE) {
                break;
            }
            if (!mend(worst, mends > 0)) {
                unmendable.add(worst);
            }
        }
        editor.undo();
        return false;
    }

    /** Moves come first, or a flip would just take the detour back. */
    private boolean mend(int tet, boolean mayFlip) {
        double before = costs.of(tet);
        int[] nodes = tets.nodes(tet);
        Arrays.sort(nodes);
        // Nodes that were added have the highest numbers, and the most to gain.
        for (int index = nodes.length - 1; index >= 0; index--) {
            mover.improve(nodes[index]);
        }
        return costs.of(tet) < STALL * before || (mayFlip && reconnector.flipAny(tet));
    }

    private void markNodes(int tet) {
        for (int corner = 0; corner < 4; corner++) {
            holders.add(tets.node(tet, corner));
        }
    }

    /** Inner nodes cost no evaluation of the field, and moving them leaves the shape alone. */
    private int[] nodesInnerFirst(int tet) {
        int[] nodes = tets.nodes(tet);
        IntArrays.stableSort(nodes, (a, b) -> Boolean.compare(mesh.facets.degree(a) > 0, mesh.facets.degree(b) > 0));
        return nodes;
    }

    private Edge[] edgesByLength(int tet) {
        Edge[] edges = new Edge[EDGES.length];
        for (int edge = 0; edge < edges.length; edge++) {
            int from = tets.node(tet, EDGES[edge][0]);
            int to = tets.node(tet, EDGES[edge][1]);
            edges[edge] = new Edge(from, to, Xyz.distance(mesh.coordinates(), from, to));
        }
        Arrays.sort(edges, (one, other) -> Double.compare(one.length, other.length));
        return edges;
    }
}
