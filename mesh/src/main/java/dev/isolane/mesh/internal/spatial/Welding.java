package dev.isolane.mesh.internal.spatial;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.NodeMerge;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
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
    private static final String STAGE = "welding";

    /** The widest gap, as a share of the extent. It is some ten steps of a float. */
    private static final double GAP = 1e-6;

    private static final int NODES_PER_REPORT = 1 << 14;

    private Welding() {}

    /** Joins any nodes that elements use. Returns the same mesh if none are near each other. */
    public static Mesh weld(Mesh mesh, Job job) {
        return join(mesh, distinct(mesh.connectivity()), job);
    }

    /** Joins only the ends of a surface's open edges. Returns the same mesh if none are near each other. */
    public static Mesh closeGaps(Mesh surface, Job job) {
        if (surface.dimension() != 2) {
            return surface;
        }
        return join(surface, distinct(surface.topology(job.execution()).borderEdges()), job);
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
        double gap = GAP
                * Xyz.boundsOf(mesh.coordinates(), mesh.connectivity()).extent().length();
        NearbyPoints nearby = new NearbyPoints(mesh.coordinates(), candidates, gap, job);
        int[] targets = IntStream.range(0, mesh.nodeCount()).toArray();
        for (int index = 0; index < candidates.length; index++) {
            if (index % NODES_PER_REPORT == 0) {
                job.advance(STAGE, (double) index / candidates.length);
            }
            int node = candidates[index];
            if (targets[node] == node) {
                nearby.forEachWithin(mesh.point(node), gap, other -> {
                    if (other > node && targets[other] == other) {
                        targets[other] = node;
                    }
                });
            }
        }
        job.advance(STAGE, 1);
        return NodeMerge.apply(mesh, targets);
    }
}
