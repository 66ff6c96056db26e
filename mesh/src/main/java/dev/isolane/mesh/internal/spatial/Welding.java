package dev.isolane.mesh.internal.spatial;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.NodeMerge;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Joins nodes that lie within a millionth of a mesh's extent, as a {@link NodeMerge}. The extent is the diagonal of
 * the box around the elements. Coordinates must be finite.
 *
 * <p>In the order of their numbers, each node that is still free takes the free nodes near it. A node that is taken
 * takes no others, so none moves farther than the gap, and a chain of near nodes does not shrink to a point.
 */
public final class Welding {
    /** The group of a node that may join any other. */
    public static final int NO_GROUP = -1;

    private static final String STAGE = "welding";

    /** The widest gap, as a share of the extent. It is some ten steps of a float. */
    private static final double GAP = 1e-6;

    private static final int NODES_PER_REPORT = 1 << 14;

    private Welding() {}

    /** Joins any nodes that elements use. Returns the same mesh if none are near each other. */
    public static Mesh weld(Mesh mesh, Job job) {
        return join(mesh, mesh.connectivity(), job);
    }

    /** Joins only the ends of a surface's open edges. Returns the same mesh if none are near each other. */
    public static Mesh closeGaps(Mesh surface, Job job) {
        if (surface.dimension() != 2) {
            return surface;
        }
        return join(surface, surface.topology(job.execution()).borderEdges(), job);
    }

    private static int[] distinct(int[] nodes) {
        BitSet seen = new BitSet();
        for (int node : nodes) {
            seen.set(node);
        }
        return seen.stream().toArray();
    }

    private static Mesh join(Mesh mesh, int[] candidates, Job job) {
        if (candidates.length == 0) {
            return mesh;
        }
        double gap = gap(mesh.coordinates(), mesh.connectivity());
        int[] groups = new int[mesh.nodeCount()];
        Arrays.fill(groups, NO_GROUP);
        return NodeMerge.apply(mesh, targetsAcross(mesh.coordinates(), candidates, groups, gap, job));
    }

    /** Returns the widest gap that is closed in a mesh on these nodes, of which there must be one. */
    public static double gap(double[] xyz, int[] nodes) {
        return GAP * Xyz.boundsOf(xyz, nodes).extent().length();
    }

    /** Returns the node that takes each node. Only the given ones join, and none takes another of its own group. */
    public static int[] targetsAcross(double[] xyz, int[] nodes, int[] groups, double gap, Job job) {
        int[] candidates = distinct(nodes);
        NearbyPoints nearby = new NearbyPoints(xyz, candidates, gap, job);
        int[] targets = IntStream.range(0, groups.length).toArray();
        for (int index = 0; index < candidates.length; index++) {
            if (index % NODES_PER_REPORT == 0) {
                job.advance(STAGE, (double) index / candidates.length);
            }
            int node = candidates[index];
            if (targets[node] == node) {
                nearby.forEachWithin(Xyz.point(xyz, node), gap, other -> {
                    boolean mayJoin = groups[node] == NO_GROUP || groups[node] != groups[other];
                    if (other > node && targets[other] == other && mayJoin) {
                        targets[other] = node;
                    }
                });
            }
        }
        job.advance(STAGE, 1);
        return targets;
    }
}
