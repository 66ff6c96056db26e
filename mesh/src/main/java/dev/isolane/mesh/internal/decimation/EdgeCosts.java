package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.shape.NodeKind;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/** The least error of a collapse along each edge, and for each node its cheapest edge to a higher node. */
final class EdgeCosts {
    static final float NEVER = Float.POSITIVE_INFINITY;

    /** Where nothing bends, this share of an edge's length to the fourth decides, so that triangles grow evenly. */
    private static final double LENGTH_COST = 1e-7;

    private static final int BLOCK = 1 << 12;

    private final EditMesh mesh;
    private final Quadrics quadrics;
    private final Aim aim;

    /** Turns an error, which is a length to the fourth, into a number that a float holds at any scale. */
    private final double scale;

    /** Whether a node lies within a patch, and so may merge into any neighbour. */
    private final boolean[] free;

    /** NaN where a node's edges have changed since. */
    private final float[] cheapest;

    EdgeCosts(EditMesh mesh, Quadrics quadrics, Aim aim, Bounds box) {
        this.mesh = mesh;
        this.quadrics = quadrics;
        this.aim = aim;
        this.scale = Math.scalb(1.0, -4 * Math.getExponent(box.extent().length()));
        this.free = new boolean[mesh.nodeSlotCount()];
        this.cheapest = new float[mesh.nodeSlotCount()];
        for (int node = 0; node < free.length; node++) {
            free[node] = mesh.shape.kind(node) == NodeKind.SURFACE;
        }
        outdateAll();
    }

    boolean mayMerge(int node, int target) {
        return free[node] || mesh.mayMerge(node, target);
    }

    float cheapestAt(int node) {
        return cheapest[node];
    }

    void setCheapest(int node, float cost) {
        cheapest[node] = cost;
    }

    void outdate(int node) {
        cheapest[node] = Float.NaN;
    }

    void outdateAll() {
        Arrays.fill(cheapest, Float.NaN);
    }

    /** Brings some nodes up to date. */
    void update(int[] nodes, Job job) {
        job.forRanges(Job.UNREPORTED, nodes.length, BLOCK, (from, to) -> {
            for (int index = from; index < to; index++) {
                if (Float.isNaN(cheapest[nodes[index]])) {
                    cheapest[nodes[index]] = findCheapest(nodes[index]);
                }
            }
        });
    }

    /** Returns the least error of a merged node on an edge, as far as its ends may leave their places. */
    float of(int tail, int head) {
        boolean tailGoes = mayMerge(tail, head);
        boolean headGoes = mayMerge(head, tail);
        if (!tailGoes && !headGoes) {
            return NEVER;
        }
        Vec3 edge = Xyz.step(mesh.coordinates(), tail, head);
        // At the share t of the edge, the error is atTail - 2 t fall + t^2 bend.
        double headBend = quadrics.bend(head, edge);
        double headSlope = quadrics.slope(head, edge);
        double bend = quadrics.bend(tail, edge) + headBend;
        double fall = headBend - headSlope - quadrics.slope(tail, edge);
        double atTail = quadrics.error(tail) + quadrics.error(head) + headBend - 2 * headSlope;
        double share = tailGoes && headGoes ? bestShare(fall, bend) : tailGoes ? 1 : 0;
        double error = Math.abs(atTail + share * (share * bend - 2 * fall));
        if (!aim.mayBeWithinTolerance(error, quadrics.area(tail) + quadrics.area(head))) {
            return NEVER;
        }
        return (float) ((error + lengthCost(edge)) * scale);
    }

    private static double lengthCost(Vec3 edge) {
        return LENGTH_COST * edge.dot(edge) * edge.dot(edge);
    }

    private double bestShare(double fall, double bend) {
        if (!aim.movesNodes()) {
            return 2 * fall > bend ? 1 : 0;
        }
        return fall <= 0 ? 0 : fall >= bend ? 1 : fall / bend;
    }

    private float findCheapest(int node) {
        float least = NEVER;
        for (int index = 0; index < mesh.facets.degree(node); index++) {
            int neighbour = mesh.nodeAfter(mesh.facets.around(node, index), node, 1);
            if (neighbour > node) {
                least = Math.min(least, of(node, neighbour));
            }
        }
        return least;
    }
}
