package dev.isolane.mesh.internal.spatial;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.io.Serializable;
import java.util.function.IntConsumer;

/**
 * A bounding volume hierarchy: a complete binary tree of boxes over triangles or tets, which {@link Nearest}, {@link
 * TetLocator} and {@link CrossingFaces} search. The root is node 1, and node {@code n} has the children {@code 2n} and
 * {@code 2n + 1}. It keeps its own copy of the corners, which must be finite. Immutable.
 *
 * <p>An <i>item</i> is a triangle's or tet's number in the caller's list. Its <i>slot</i> is its place in the order of
 * the leaves.
 */
public final class SimplexTree implements Serializable {
    public static final int ROOT = 1;

    static final int LEAF_SIZE = 4;

    private static final long serialVersionUID = 1L;
    private static final int BOX_NUMBERS = 6;
    private static final int BLOCK = 1 << 13;

    /** Sixty-four steps of a double. */
    private static final double ROUNDING = 0x1p-46;

    private final int cornersEach;
    private final int depth;

    /** The item in each slot. */
    private final int[] items;

    private final double[] corners;

    /** For each node, the three lowest and then the three highest coordinates. */
    private final double[] boxes;

    /** Indexes the triangles between x, y, z triples, given by three nodes each. */
    public static SimplexTree ofTriangles(double[] xyz, int[] nodes, String stage, Job job) {
        return new SimplexTree(xyz, nodes, 3, stage, job);
    }

    /** Indexes the tets between x, y, z triples, given by four nodes each. */
    public static SimplexTree ofTets(double[] xyz, int[] nodes, String stage, Job job) {
        return new SimplexTree(xyz, nodes, 4, stage, job);
    }

    private SimplexTree(double[] xyz, int[] nodes, int cornersEach, String stage, Job job) {
        int count = nodes.length / cornersEach;
        if (nodes.length > Require.MAX_ARRAY_LENGTH / 3) {
            throw new BadInputException(
                    "the mesh is too large to index: it has " + count + (cornersEach == 3 ? " triangles" : " tets"));
        }
        this.cornersEach = cornersEach;
        depth = depthFor(count);
        items = MedianOrder.of(xyz, nodes, cornersEach, stage, job);
        corners = new double[3 * nodes.length];
        job.forRanges(Job.UNREPORTED, count, BLOCK, (from, to) -> copyCorners(xyz, nodes, from, to));
        boxes = new double[BOX_NUMBERS * nodeLimit()];
        for (int level = depth; level >= 0; level--) {
            int firstNode = 1 << level;
            job.forRanges(Job.UNREPORTED, firstNode, BLOCK, (from, to) -> encloseAll(firstNode + from, firstNode + to));
        }
    }

    /** Returns how often some items must be halved to fit into leaves. */
    static int depthFor(int count) {
        int levels = 0;
        while ((LEAF_SIZE << levels) < count) {
            levels++;
        }
        return levels;
    }

    private void copyCorners(double[] xyz, int[] nodes, int fromSlot, int toSlot) {
        int filled = start(fromSlot);
        for (int slot = fromSlot; slot < toSlot; slot++) {
            for (int corner = 0; corner < cornersEach; corner++) {
                int at = 3 * nodes[cornersEach * items[slot] + corner];
                corners[filled++] = xyz[at];
                corners[filled++] = xyz[at + 1];
                corners[filled++] = xyz[at + 2];
            }
        }
    }

    private void encloseAll(int fromNode, int toNode) {
        for (int node = fromNode; node < toNode; node++) {
            if (isLeaf(node)) {
                enclose(corners, start(first(node)), start(end(node)), boxes, BOX_NUMBERS * node);
            } else {
                // The boxes of the two children follow each other, as four corners.
                enclose(boxes, BOX_NUMBERS * 2 * node, BOX_NUMBERS * (2 * node + 2), boxes, BOX_NUMBERS * node);
            }
        }
    }

    private static void enclose(double[] points, int from, int to, double[] boxes, int box) {
        double lowX = Double.POSITIVE_INFINITY;
        double lowY = lowX;
        double lowZ = lowX;
        double highX = Double.NEGATIVE_INFINITY;
        double highY = highX;
        double highZ = highX;
        for (int at = from; at < to; at += 3) {
            lowX = Math.min(lowX, points[at]);
            lowY = Math.min(lowY, points[at + 1]);
            lowZ = Math.min(lowZ, points[at + 2]);
            highX = Math.max(highX, points[at]);
            highY = Math.max(highY, points[at + 1]);
            highZ = Math.max(highZ, points[at + 2]);
        }
        boxes[box] = lowX;
        boxes[box + 1] = lowY;
        boxes[box + 2] = lowZ;
        boxes[box + 3] = highX;
        boxes[box + 4] = highY;
        boxes[box + 5] = highZ;
    }

    public int count() {
        return items.length;
    }

    public int item(int slot) {
        return items[slot];
    }

    /** Returns the x, y and z of each corner, slot after slot. Do not change the array. */
    public double[] corners() {
        return corners;
    }

    /** Returns where a slot's numbers start in {@link #corners}. */
    public int start(int slot) {
        return 3 * cornersEach * slot;
    }

    boolean holdsTets() {
        return cornersEach == 4;
    }

    int depth() {
        return depth;
    }

    /** Returns the number after that of the last node. */
    public int nodeLimit() {
        return 2 << depth;
    }

    public boolean isLeaf(int node) {
        return node >= 1 << depth;
    }

    /** Returns a node's first slot. */
    public int first(int node) {
        int level = levelOf(node);
        return MedianOrder.start(node - (1 << level), level, count());
    }

    /** Returns the slot after a node's last. */
    public int end(int node) {
        int level = levelOf(node);
        return MedianOrder.start(node + 1 - (1 << level), level, count());
    }

    private static int levelOf(int node) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(node);
    }

    public double low(int node, int axis) {
        return boxes[BOX_NUMBERS * node + axis];
    }

    public double high(int node, int axis) {
        return boxes[BOX_NUMBERS * node + 3 + axis];
    }

    /** Returns the box of all items, of which there must be one. */
    public Bounds bounds() {
        return Bounds.of(low(ROOT, 0), high(ROOT, 0), low(ROOT, 1), high(ROOT, 1), low(ROOT, 2), high(ROOT, 2));
    }

    /** Returns a length that covers the rounding of any point on the items. */
    public double rounding() {
        return count() == 0
                ? 0
                : ROUNDING * Math.max(bounds().min().length(), bounds().max().length());
    }

    public Vec3 corner(int slot, int corner) {
        return Xyz.point(corners, cornersEach * slot + corner);
    }

    /** Returns the centroid of a triangle. */
    public Vec3 centroid(int slot) {
        return corner(slot, 0).plus(corner(slot, 1)).plus(corner(slot, 2)).times(1.0 / 3);
    }

    /** Returns the normal whose length is a triangle's area. */
    public Vec3 areaNormal(int slot) {
        return Vectors.normal(corner(slot, 0), corner(slot, 1), corner(slot, 2)).times(0.5);
    }

    /** Returns the squared distance from a node's box to a point. */
    public double squaredGap(int node, double x, double y, double z) {
        int at = BOX_NUMBERS * node;
        double alongX = gap(boxes[at] - x, x - boxes[at + 3]);
        double alongY = gap(boxes[at + 1] - y, y - boxes[at + 4]);
        double alongZ = gap(boxes[at + 2] - z, z - boxes[at + 5]);
        return alongX * alongX + alongY * alongY + alongZ * alongZ;
    }

    /** Returns the squared distance from a node's box to another box. */
    public double squaredGap(int node, Bounds box) {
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

    boolean contains(int node, double x, double y, double z) {
        int at = BOX_NUMBERS * node;
        return boxes[at] <= x
                && x <= boxes[at + 3]
                && boxes[at + 1] <= y
                && y <= boxes[at + 4]
                && boxes[at + 2] <= z
                && z <= boxes[at + 5];
    }

    /** Tells whether the boxes of two nodes reach into each other. */
    boolean penetrate(int node, int other) {
        return boxesPenetrate(boxes, BOX_NUMBERS * node, boxes, BOX_NUMBERS * other);
    }

    /** The same for any two boxes. It is one test of six signs, since a test of each would be mispredicted. */
    static boolean boxesPenetrate(double[] one, int at, double[] other, int otherAt) {
        long signs = -1;
        for (int axis = 0; axis < 3; axis++) {
            signs &= Double.doubleToRawLongBits(one[at + axis] - other[otherAt + 3 + axis])
                    & Double.doubleToRawLongBits(other[otherAt + axis] - one[at + 3 + axis]);
        }
        return signs < 0;
    }

    /** Compares two boxes, each given as its three lowest and three highest coordinates from an index on. */
    private static boolean boxesOverlap(double[] one, int at, double[] other, int otherAt) {
        return one[at] <= other[otherAt + 3]
                && other[otherAt] <= one[at + 3]
                && one[at + 1] <= other[otherAt + 4]
                && other[otherAt + 1] <= one[at + 4]
                && one[at + 2] <= other[otherAt + 5]
                && other[otherAt + 2] <= one[at + 5];
    }

    /** Writes the three lowest and the three highest coordinates of a slot's corners. */
    void boxOf(int slot, double[] box) {
        enclose(corners, start(slot), start(slot + 1), box, 0);
    }

    /** Hands over each item whose box overlaps or touches a box, in the order of the slots. */
    public void forEachOverlapping(Bounds box, IntConsumer found) {
        Vec3 low = box.min();
        Vec3 high = box.max();
        double[] wanted = {low.x(), low.y(), low.z(), high.x(), high.y(), high.z()};
        collect(ROOT, wanted, new double[BOX_NUMBERS], found);
    }

    private void collect(int node, double[] wanted, double[] itemBox, IntConsumer found) {
        if (!boxesOverlap(boxes, BOX_NUMBERS * node, wanted, 0)) {
            return;
        }
        if (!isLeaf(node)) {
            collect(2 * node, wanted, itemBox, found);
            collect(2 * node + 1, wanted, itemBox, found);
            return;
        }
        for (int slot = first(node); slot < end(node); slot++) {
            boxOf(slot, itemBox);
            if (boxesOverlap(itemBox, 0, wanted, 0)) {
                found.accept(items[slot]);
            }
        }
    }

    /** Returns a distance, at most the limit, that no item comes nearer to a box than. */
    public double clearance(Bounds box, double limit) {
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
