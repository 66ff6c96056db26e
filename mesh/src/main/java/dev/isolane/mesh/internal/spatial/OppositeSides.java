package dev.isolane.mesh.internal.spatial;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;

/**
 * The matching nodes on two opposite sides of a periodic mesh.
 *
 * @param low the node set of the low side, such as {@code XMIN}
 * @param high the partner of each of those nodes
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes the arrays.
public record OppositeSides(int[] low, int[] high) {
    /** The share of the period within which two nodes match. */
    private static final double TOLERANCE = 1e-9;

    private static final int ROUNDING_ULPS = 64;

    /**
     * Finds the pairs along an axis from the sides' node sets and the coordinates.
     *
     * @throws BadInputException if a set is missing, or a node has no partner
     */
    public static OppositeSides of(Mesh mesh, int axis, Job job) {
        int[] low = set(mesh, 2 * axis);
        int[] high = set(mesh, 2 * axis + 1);
        if (low.length != high.length) {
            throw new BadInputException("the mesh is not periodic: " + BoundarySets.NAMES.get(2 * axis) + " has "
                    + low.length + " nodes, and " + BoundarySets.NAMES.get(2 * axis + 1) + " has " + high.length);
        }
        return new OppositeSides(low, low.length == 0 ? high : partners(mesh, low, high, job));
    }

    private static int[] set(Mesh mesh, int side) {
        int[] nodes = mesh.nodeSets().get(BoundarySets.NAMES.get(side));
        if (nodes == null) {
            throw new BadInputException("periodic pairs need the node set " + BoundarySets.NAMES.get(side));
        }
        return nodes;
    }

    private static int[] partners(Mesh mesh, int[] low, int[] high, Job job) {
        Bounds highBox = Xyz.boundsOf(mesh.coordinates(), high);
        Vec3 period = highBox.min().minus(Xyz.boundsOf(mesh.coordinates(), low).min());
        double tolerance = TOLERANCE * period.length()
                + ROUNDING_ULPS
                        * Math.ulp(highBox.min().length() + highBox.max().length());
        NearbyPoints highNodes = new NearbyPoints(mesh.coordinates(), high, tolerance, job);
        int[] partners = new int[low.length];
        for (int pair = 0; pair < low.length; pair++) {
            partners[pair] = highNodes.nearest(mesh.point(low[pair]).plus(period), tolerance, NearbyPoints.NONE);
            if (partners[pair] == NearbyPoints.NONE) {
                throw new BadInputException("the mesh is not periodic: node " + low[pair] + " at "
                        + mesh.point(low[pair]) + " has no partner");
            }
        }
        return partners;
    }
}
