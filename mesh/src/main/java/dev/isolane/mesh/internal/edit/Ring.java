package dev.isolane.mesh.internal.edit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * The tets around an edge in their order, and the cheapest ways to fill arcs of them without the edge (Klincsek's
 * dynamic programme, as in Shewchuk, "Two discrete optimization algorithms for the topological improvement of
 * tetrahedral meshes", 2002).
 */
final class Ring {
    private static final int MAX_TETS = 10;

    /** Tet i lies between nodes i and i + 1, counter-clockwise seen from the edge's top. */
    private final int[] nodes = new int[MAX_TETS + 1];

    private final int[] members = new int[MAX_TETS];
    int size;

    private final Simplices tets;
    private final Trial trial;
    private final IntArrayList around = new IntArrayList();
    private final int[] starts = new int[MAX_TETS];
    private final int[] ends = new int[MAX_TETS];
    private final double[][] costs = new double[MAX_TETS + 1][MAX_TETS + 1];
    private final int[][] apexes = new int[MAX_TETS + 1][MAX_TETS + 1];
    private int bottom;
    private int top;

    Ring(Simplices tets, Trial trial) {
        this.tets = tets;
        this.trial = trial;
    }

    /**
     * Orders the tets around an edge, and tells whether they are one chain of a manageable length. A closed chain
     * starts at the given node, or anywhere for {@link Simplices#NONE}.
     */
    boolean gather(int from, int to, int preferredStart) {
        bottom = from;
        top = to;
        tets.collect(from, to, around);
        size = around.size();
        if (size == 0 || size > MAX_TETS) {
            return false;
        }
        for (int index = 0; index < size; index++) {
            findWings(around.getInt(index), index);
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
            members[place] = around.getInt(next);
            nodes[place + 1] = ends[next];
            starts[next] = Simplices.NONE;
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

    /** Tells whether the ring lies in the zone, and that has the slots to refill it. */
    boolean canChange(IntPredicate held) {
        for (int place = 0; place <= size; place++) {
            if (!held.test(nodes[place])) {
                return false;
            }
        }
        return trial.hasSlots(tets, 2 * size);
    }

    void remove() {
        for (int place = 0; place < size; place++) {
            trial.remove(tets, members[place]);
        }
    }

    double cost(TetCost cost) {
        double sum = 0;
        for (int place = 0; place < size; place++) {
            sum += cost.of(members[place]);
        }
        return sum;
    }

    /** Finds the cheapest filling of the polygon between two places. Its cost is infinite unless it is below a bound. */
    double plan(int first, int last, TetCost cost, double bound) {
        for (int span = 2; span <= last - first; span++) {
            for (int low = first; low + span <= last; low++) {
                planTriangle(low, low + span, cost, bound);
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
        return tets.find(nodes[first], nodes[apex], nodes[last], -1) < 0
                && (apex - first < 2 || !tets.joins(nodes[first], nodes[apex]))
                && (last - apex < 2 || !tets.joins(nodes[apex], nodes[last]))
                && isNew(first, apex)
                && isNew(apex, last);
    }

    /** Adds the tets that were planned between two places. */
    void fill(int first, int last) {
        if (last - first > 1) {
            int apex = apexes[first][last];
            int origin = tets.origin(members[apex]);
            trial.add(tets, origin, nodes[first], nodes[apex], nodes[last], top);
            trial.add(tets, origin, nodes[first], nodes[last], nodes[apex], bottom);
            fill(first, apex);
            fill(apex, last);
        }
    }

    private void planTriangle(int low, int high, TetCost cost, double bound) {
        double best = bound;
        for (int apex = low + 1; apex < high; apex++) {
            double sum = costs[low][apex] + costs[apex][high];
            if (sum < best) {
                sum += cost.of(nodes[low], nodes[apex], nodes[high], top);
            }
            if (sum < best) {
                sum += cost.of(nodes[low], nodes[high], nodes[apex], bottom);
            }
            if (sum < best) {
                best = sum;
                apexes[low][high] = apex;
            }
        }
        costs[low][high] = best < bound ? best : Double.POSITIVE_INFINITY;
    }

    private void findWings(int tet, int index) {
        int corner = tets.cornerOf(tet, bottom);
        for (int turn = 0; turn < 3; turn++) {
            if (tets.nodeOpposite(tet, corner, turn) == top) {
                starts[index] = tets.nodeOpposite(tet, corner, (turn + 1) % 3);
                ends[index] = tets.nodeOpposite(tet, corner, (turn + 2) % 3);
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
