package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.shape.NodeKind;
import dev.isolane.mesh.internal.util.Xyz;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** The least error of a collapse along each edge, and for each node its cheapest edge to a higher node. */
final class EdgeCosts {
    static final float NEVER = Float.POSITIVE_INFINITY;

    /** Where nothing bends, this share of an edge's length to the fourth decides, so that triangles grow evenly. */
    private static final double LENGTH_COST = 1e-7;

    private final EditMesh mesh;
    private final Quadrics quadrics;
    private final Aim aim;

    /** Turns an error, which is a length to the fourth, into a number that a float holds at any scale. */
    private final double scale;

    /** Whether a node lies within a patch, and so may merge into any neighbour. */
    private final boolean[] free;

    /** NaN where a node's edges have changed since. */
    private final float[] cheapest;

    /** The other end of that edge. */
    private final int[] heads;

    EdgeCosts(EditMesh mesh, Quadrics quadrics, Aim aim, Bounds box) {
        this.mesh = mesh;
        this.quadrics = quadrics;
        this.aim = aim;
        this.scale = Math.scalb(1.0, -4 * Math.getExponent(box.extent().length()));
        this.free = new boolean[mesh.nodeSlotCount()];
        this.cheapest = new float[mesh.nodeSlotCount()];
        this.heads = new int[mesh.nodeSlotCount()];
        for (int node = 0; node < free.length; node++) {
            free[node] = mesh.shape.kind(node) == NodeKind.SURFACE;
        }
        outdateAll();
    }

    /** May read the segments of a node in another zone, since no collapse changes a node that has an edge out of its own. */
    boolean mayMerge(int node, int target) {
        return free[node] || mesh.mayMerge(node, target);
    }

    float cheapestAt(int node) {
        return cheapest[node];
    }

    int headAt(int node) {
        return heads[node];
    }

    /** Takes note that a node has no edge left to try. */
    void close(int node) {
        cheapest[node] = NEVER;
    }

    /** Tells whether a node may have an edge to try, now or once it is brought up to date. */
    boolean isOpen(int node) {
        return cheapest[node] != NEVER;
    }

    void outdate(int node) {
        cheapest[node] = Float.NaN;
    }

    void outdateAll() {
        Arrays.fill(cheapest, Float.NaN);
    }

    /** Finds a node's cheapest edge if its edges have changed. */
    void update(int node) {
        if (Float.isNaN(cheapest[node])) {
            findCheapest(node, IntList.of());
        }
    }

    /** Finds a node's cheapest edge but for those to some nodes. */
    void findCheapest(int node, IntList leftOut) {
        close(node);
        for (int index = 0; index < mesh.facets.degree(node); index++) {
            int neighbour = mesh.nodeAfter(mesh.facets.around(node, index), node, 1);
            float cost = neighbour > node && (leftOut.isEmpty() || !leftOut.contains(neighbour))
                    ? of(node, neighbour)
                    : NEVER;
            if (cost < cheapest[node]) {
                cheapest[node] = cost;
                heads[node] = neighbour;
            }
        }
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
}
