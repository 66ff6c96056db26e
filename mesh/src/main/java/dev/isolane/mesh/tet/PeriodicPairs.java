package dev.isolane.mesh.tet;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.spatial.OppositeSides;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.HashMap;
import java.util.Map;

/**
 * The matching nodes on two opposite sides of a periodic mesh. They are found from the node sets {@code XMIN} to {@code
 * ZMAX} and the coordinates, so they survive renumbering and files. A node on an edge or a corner of the bounds has a
 * partner along each of its axes.
 */
public final class PeriodicPairs {
    private final int[] lowNodes;
    private final int[] highNodes;

    private PeriodicPairs(int[] lowNodes, int[] highNodes) {
        this.lowNodes = lowNodes;
        this.highNodes = highNodes;
    }

    /**
     * Returns the pairs along the axis 0, 1 or 2, in the order of the low side's node set.
     *
     * @throws BadInputException if a set is missing, or a node has no partner
     */
    public static PeriodicPairs of(Mesh mesh, int axis) {
        if (axis < 0 || axis > 2) {
            throw new BadInputException("the axis must be 0, 1 or 2, not " + axis);
        }
        try (Job job = Job.start(Execution.onThreads(1))) {
            OppositeSides sides = OppositeSides.of(mesh, axis, job);
            return new PeriodicPairs(sides.low(), sides.high());
        }
    }

    /** Returns the mesh with the node set of each high side in the order of its partners. */
    static Mesh withSetsInOrder(Mesh mesh) {
        Map<String, int[]> sets = new HashMap<>();
        for (int axis = 0; axis < 3; axis++) {
            sets.put(BoundarySets.NAMES.get(2 * axis + 1), of(mesh, axis).highNodes);
        }
        return mesh.withNodeSets(sets);
    }

    public int count() {
        return lowNodes.length;
    }

    /** Returns a pair's node on the low side, such as {@code XMIN}. */
    public int lowNode(int pair) {
        return lowNodes[pair];
    }

    /** Returns a pair's node on the high side, such as {@code XMAX}. */
    public int highNode(int pair) {
        return highNodes[pair];
    }
}
