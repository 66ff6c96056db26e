package dev.isolane.mesh.tet;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.BadInputException;
import java.util.HashMap;
import java.util.Map;

/**
 * The matching nodes on two opposite sides of a periodic mesh. They are found from the node sets {@code XMIN} to {@code
 * ZMAX} and the coordinates, so they survive renumbering and files. A node on an edge or a corner of the bounds has a
 * partner along each of its axes.
 */
public final class PeriodicPairs {
    /** The share of the period within which two nodes match. */
    private static final double TOLERANCE = 1e-9;

    private static final int ROUNDING_ULPS = 64;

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
        int[] low = set(mesh, 2 * axis);
        int[] high = set(mesh, 2 * axis + 1);
        if (low.length != high.length) {
            throw new BadInputException("the mesh is not periodic: " + BoundarySets.NAMES.get(2 * axis) + " has "
                    + low.length + " nodes, and " + BoundarySets.NAMES.get(2 * axis + 1) + " has " + high.length);
        }
        return new PeriodicPairs(low, low.length == 0 ? high : partners(mesh, low, high));
    }

    private static int[] set(Mesh mesh, int side) {
        int[] nodes = mesh.nodeSets().get(BoundarySets.NAMES.get(side));
        if (nodes == null) {
            throw new BadInputException("periodic pairs need the node set " + BoundarySets.NAMES.get(side));
        }
        return nodes;
    }

    private static int[] partners(Mesh mesh, int[] low, int[] high) {
        Bounds highBox = Xyz.boundsOf(mesh.coordinates(), high);
        Vec3 period = highBox.min().minus(Xyz.boundsOf(mesh.coordinates(), low).min());
        double tolerance = TOLERANCE * period.length()
                + ROUNDING_ULPS
                        * Math.ulp(highBox.min().length() + highBox.max().length());
        NearbyNodes highNodes = new NearbyNodes(mesh, high);
        int[] partners = new int[low.length];
        for (int pair = 0; pair < low.length; pair++) {
            partners[pair] = highNodes.nearest(mesh.point(low[pair]).plus(period), tolerance, NearbyNodes.NONE);
            if (partners[pair] == NearbyNodes.NONE) {
                throw new BadInputException("the mesh is not periodic: node " + low[pair] + " at "
                        + mesh.point(low[pair]) + " has no partner");
            }
        }
        return partners;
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
