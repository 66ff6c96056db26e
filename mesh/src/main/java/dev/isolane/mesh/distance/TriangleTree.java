package dev.isolane.mesh.distance;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.io.Serializable;

/**
 * A bounding volume hierarchy: a complete binary tree of boxes over triangles. The root is node 1, and node {@code n}
 * has the children {@code 2n} and {@code 2n + 1}. Immutable.
 */
final class TriangleTree implements Serializable {
    static final String STAGE = "indexing the part";
    static final int ROOT = 1;
    static final int NUMBERS_EACH = 9;

    private static final long serialVersionUID = 1L;
    private static final int LEAF_SIZE = 4;
    private static final int BOX_NUMBERS = 6;

    /** The x, y and z of each triangle's three corners, in the order of the leaves. */
    final double[] corners;

    /** For each node, the three lowest and then the three highest coordinates. */
    private final double[] boxes;

    private final int depth;

    TriangleTree(TriangleList facets, Job job) {
        int levels = 0;
        while ((LEAF_SIZE << levels) < facets.count()) {
            levels++;
        }
        depth = levels;
        corners = new double[NUMBERS_EACH * facets.count()];
        int filled = 0;
        for (int triangle : MedianOrder.of(facets, depth, job)) {
            job.poll(STAGE, filled);
            for (int corner = 0; corner < 3; corner++, filled += 3) {
                System.arraycopy(facets.coordinates(), 3 * facets.node(triangle, corner), corners, filled, 3);
            }
        }
        boxes = new double[BOX_NUMBERS * nodeLimit()];
        for (int node = nodeLimit() - 1; node >= ROOT; node--) {
            job.poll(STAGE, node);
            for (int axis = 0; axis < 3; axis++) {
                enclose(node, axis);
            }
        }
    }

    private void enclose(int node, int axis) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        if (isLeaf(node)) {
            for (int at = NUMBERS_EACH * first(node) + axis; at < NUMBERS_EACH * end(node); at += 3) {
                low = Math.min(low, corners[at]);
                high = Math.max(high, corners[at]);
            }
        } else {
            low = Math.min(low(2 * node, axis), low(2 * node + 1, axis));
            high = Math.max(high(2 * node, axis), high(2 * node + 1, axis));
        }
        boxes[BOX_NUMBERS * node + axis] = low;
        boxes[BOX_NUMBERS * node + 3 + axis] = high;
    }

    int triangleCount() {
        return corners.length / NUMBERS_EACH;
    }

    /** Returns the number after that of the last node. */
    int nodeLimit() {
        return 2 << depth;
    }

    boolean isLeaf(int node) {
        return node >= 1 << depth;
    }

    int first(int leaf) {
        return MedianOrder.start(leaf - (1 << depth), depth, triangleCount());
    }

    int end(int leaf) {
        return first(leaf + 1);
    }

    double low(int node, int axis) {
        return boxes[BOX_NUMBERS * node + axis];
    }

    double high(int node, int axis) {
        return boxes[BOX_NUMBERS * node + 3 + axis];
    }

    /** Returns the box of all triangles, of which there must be one. */
    Bounds bounds() {
        return Bounds.of(low(ROOT, 0), high(ROOT, 0), low(ROOT, 1), high(ROOT, 1), low(ROOT, 2), high(ROOT, 2));
    }

    Vec3 corner(int triangle, int corner) {
        return Xyz.point(corners, 3 * triangle + corner);
    }

    Vec3 centroid(int triangle) {
        return corner(triangle, 0)
                .plus(corner(triangle, 1))
                .plus(corner(triangle, 2))
                .times(1.0 / 3);
    }

    /** Returns the normal whose length is the triangle's area. */
    Vec3 areaNormal(int triangle) {
        return Vectors.normal(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2))
                .times(0.5);
    }

    /** Returns the squared distance from a node's box to a point. */
    double squaredGap(int node, double x, double y, double z) {
        int at = BOX_NUMBERS * node;
        double alongX = gap(boxes[at] - x, x - boxes[at + 3]);
        double alongY = gap(boxes[at + 1] - y, y - boxes[at + 4]);
        double alongZ = gap(boxes[at + 2] - z, z - boxes[at + 5]);
        return alongX * alongX + alongY * alongY + alongZ * alongZ;
    }

    /** Returns the squared distance from a node's box to another box. */
    double squaredGap(int node, Bounds box) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double along = gap(low(node, axis) - box.max().get(axis), box.min().get(axis) - high(node, axis));
            sum += along * along;
        }
        return sum;
    }

    /** Returns whichever is positive, or 0. This form has no branch to mispredict. */
    private static double gap(double before, double after) {
        return 0.5 * ((before + Math.abs(before)) + (after + Math.abs(after)));
    }

    /** Returns a distance, at most the limit, that no triangle comes nearer to a box than. */
    double clearance(Bounds box, double limit) {
        return Math.min(limit, Math.sqrt(squaredClearance(ROOT, box, Double.POSITIVE_INFINITY, limit * limit)));
    }

    private double squaredClearance(int node, Bounds box, double least, double limit) {
        double own = squaredGap(node, box);
        if (own >= least || own > limit) {
            return least;
        }
        if (isLeaf(node)) {
            return own;
        }
        int nearer = squaredGap(2 * node, box) <= squaredGap(2 * node + 1, box) ? 2 * node : 2 * node + 1;
        return squaredClearance(nearer ^ 1, box, squaredClearance(nearer, box, least, limit), limit);
    }
}
