package dev.isolane.mesh.internal.improvement;

/**
 * The tets around an edge in their order, and the cheapest ways to fill arcs of them without the edge (Klincsek's
 * dynamic programme, as in Shewchuk, "Two discrete optimization algorithms for the topological improvement of
 * tetrahedral meshes", 2002).
 */
final class Ring {
    private static final int MAX_TETS = 10;

    /** Tet i lies between nodes i and i + 1, counter-clockwise seen from the edge's top. */
    final int[] nodes = new int[MAX_TETS + 1];

    final int[] tets = new int[MAX_TETS];
    int size;

    private final Draft draft;
    private final int[] starts = new int[MAX_TETS];
    private final int[] ends = new int[MAX_TETS];
    private final double[][] costs = new double[MAX_TETS + 1][MAX_TETS + 1];
    private final int[][] apexes = new int[MAX_TETS + 1][MAX_TETS + 1];
    private int bottom;
    private int top;

    Ring(Draft draft) {
        this.draft = draft;
    }

    /**
     * Orders the tets around an edge, and tells whether they are one chain of a manageable length. A closed chain
     * starts at the given node, or anywhere for -1.
     */
    boolean gather(int from, int to, int preferredStart) {
        bottom = from;
        top = to;
        int[] around = draft.tets.around(from, to);
        size = around.length;
        if (size == 0 || size > MAX_TETS) {
            return false;
        }
        for (int index = 0; index < size; index++) {
            findWings(around[index], index);
        }
        nodes[0] = preferredStart < 0 ? starts[0] : preferredStart;
        for (int index = 0; index < size; index++) {
            if (indexOf(ends, starts[index]) < 0) {
                nodes[0] = starts[index];
            }
        }
        for (int place = 0; place < size; place++) {
            int next = indexOf(starts, nodes[place]);
            if (next < 0) {
                return false;
            }
            tets[place] = around[next];
            nodes[place + 1] = ends[next];
            starts[next] = -1;
        }
        return true;
    }

    boolean isClosed() {
        return nodes[size] == nodes[0];
    }

    /** Returns the place of a node in the chain, or its end if the node comes at no earlier place. */
    int placeOf(int node) {
        int place = indexOf(nodes, node);
        return place < 0 ? size : place;
    }

    double cost() {
        double sum = 0;
        for (int place = 0; place < size; place++) {
            sum += draft.costOf(tets[place]);
        }
        return sum;
    }

    /** Finds the cheapest filling of the polygon between two places. Its cost is infinite unless it is below a bound. */
    double plan(int first, int last, double bound) {
        for (int span = 2; span <= last - first; span++) {
            for (int low = first; low + span <= last; low++) {
                planTriangle(low, low + span, bound);
            }
        }
        return costs[first][last];
    }

    /**
     * Tells whether the edges and faces that were planned between two places are new. Positive tets see to that within
     * the solid, but a turned boundary edge can reach into a narrow gap.
     */
    boolean isNew(int first, int last) {
        if (last - first < 2) {
            return true;
        }
        int apex = apexes[first][last];
        return draft.tets.find(nodes[first], nodes[apex], nodes[last], -1) < 0
                && (apex - first < 2 || !draft.tets.joins(nodes[first], nodes[apex]))
                && (last - apex < 2 || !draft.tets.joins(nodes[apex], nodes[last]))
                && isNew(first, apex)
                && isNew(apex, last);
    }

    /** Adds the tets that were planned between two places. */
    void fill(int first, int last) {
        if (last - first > 1) {
            int apex = apexes[first][last];
            int origin = draft.tets.origin(tets[apex]);
            draft.tets.add(origin, nodes[first], nodes[apex], nodes[last], top);
            draft.tets.add(origin, nodes[first], nodes[last], nodes[apex], bottom);
            fill(first, apex);
            fill(apex, last);
        }
    }

    private void planTriangle(int low, int high, double bound) {
        double best = bound;
        for (int apex = low + 1; apex < high; apex++) {
            double cost = costs[low][apex] + costs[apex][high];
            if (cost < best) {
                cost += draft.costOf(nodes[low], nodes[apex], nodes[high], top);
            }
            if (cost < best) {
                cost += draft.costOf(nodes[low], nodes[high], nodes[apex], bottom);
            }
            if (cost < best) {
                best = cost;
                apexes[low][high] = apex;
            }
        }
        costs[low][high] = best < bound ? best : Double.POSITIVE_INFINITY;
    }

    private void findWings(int tet, int index) {
        int[] others = StarCost.OTHER_CORNERS[draft.tets.cornerOf(tet, bottom)];
        for (int turn = 0; turn < 3; turn++) {
            if (draft.tets.node(tet, others[turn]) == top) {
                starts[index] = draft.tets.node(tet, others[(turn + 1) % 3]);
                ends[index] = draft.tets.node(tet, others[(turn + 2) % 3]);
            }
        }
    }

    private int indexOf(int[] list, int node) {
        for (int index = 0; index < size; index++) {
            if (list[index] == node) {
                return index;
            }
        }
        return -1;
    }
}
