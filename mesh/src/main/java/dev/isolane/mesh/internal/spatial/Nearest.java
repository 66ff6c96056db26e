package dev.isolane.mesh.internal.spatial;

import dev.isolane.field.Vec3;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest point on a tree's triangles, or on the faces of its tets. One thread's scratch.
 *
 * <p>A search starts from the previous one's item, which is usually close. The result does not depend on that:
 * boxes are skipped only with room for rounding, and of equally near items the one in the first slot wins.
 */
public final class Nearest {
    private static final int NONE = -1;

    /** Covers the rounding of distances to points far from the items. */
    private static final double ROOM = 1 + 0x1p-40;

    private final SimplexTree tree;
    private final @Nullable IntPredicate eligible;
    private final double[] corners;
    private final double rounding;
    private final double[] offset = new double[3];
    private final double[] weights = new double[4];

    private double x;
    private double y;
    private double z;
    private int slot = NONE;
    private int guess;
    private double leastSquare;
    private double radius;

    public Nearest(SimplexTree tree) {
        this(tree, null);
    }

    /** Searches only the items that pass a test, if one is given. */
    Nearest(SimplexTree tree, @Nullable IntPredicate eligible) {
        this.tree = tree;
        this.eligible = eligible;
        this.corners = tree.corners();
        this.rounding = tree.rounding();
    }

    /** Returns the distance from a point to the items, or the limit if that is less. Rounding noise gives 0. */
    public double distance(double pointX, double pointY, double pointZ, double limit) {
        start(pointX, pointY, pointZ, limit);
        search(SimplexTree.ROOT);
        return finish(limit);
    }

    /** Starts a search, which must then try each slot within the {@link #radius}. */
    void start(double pointX, double pointY, double pointZ, double limit) {
        x = pointX;
        y = pointY;
        z = pointZ;
        guess = slot;
        slot = NONE;
        shrinkTo(limit * limit);
        if (guess != NONE) {
            trySlot(guess);
        }
    }

    /** Tries a slot, unless the search started with it. */
    void tryOther(int candidate) {
        if (candidate != guess) {
            trySlot(candidate);
        }
    }

    /** Returns how far a box can be that holds something nearer than what has been found. */
    double radius() {
        return radius;
    }

    double finish(double limit) {
        if (slot == NONE) {
            return limit;
        }
        double distance = Math.sqrt(leastSquare);
        return distance <= rounding ? 0 : Math.min(distance, limit);
    }

    /** Returns the slot that the latest search found, or -1 if nothing was nearer than its limit. */
    public int slot() {
        return slot;
    }

    /** Returns the item that the latest search found, or -1 if nothing was nearer than its limit. */
    public int item() {
        return slot == NONE ? NONE : tree.item(slot);
    }

    /** Returns the nearest point of the latest search, which must have found an item. */
    public Vec3 point() {
        return new Vec3(x - offset[0], y - offset[1], z - offset[2]);
    }

    /** Returns the barycentric weight that a corner of the latest search's item has in the nearest point. */
    public double weight(int corner) {
        return weights[corner];
    }

    /** Returns a coordinate of the way from the nearest point to the latest search's point. */
    public double offset(int axis) {
        return offset[axis];
    }

    private void shrinkTo(double square) {
        leastSquare = square;
        radius = ROOM * Math.sqrt(square) + rounding;
    }

    private void search(int node) {
        if (tree.isLeaf(node)) {
            int end = tree.end(node);
            for (int candidate = tree.first(node); candidate < end; candidate++) {
                tryOther(candidate);
            }
            return;
        }
        double left = tree.squaredGap(2 * node, x, y, z);
        double right = tree.squaredGap(2 * node + 1, x, y, z);
        boolean leftFirst = left <= right;
        if ((leftFirst ? left : right) <= radius * radius) {
            search(leftFirst ? 2 * node : 2 * node + 1);
            if ((leftFirst ? right : left) <= radius * radius) {
                search(leftFirst ? 2 * node + 1 : 2 * node);
            }
        }
    }

    private void trySlot(int candidate) {
        if (eligible != null && !eligible.test(tree.item(candidate))) {
            return;
        }
        int a = tree.start(candidate);
        int b = a + 3;
        int c = a + 6;
        tryTriangle(candidate, a, b, c);
        if (tree.holdsTets()) {
            int d = a + 9;
            tryTriangle(candidate, a, b, d);
            tryTriangle(candidate, a, c, d);
            tryTriangle(candidate, b, c, d);
        }
    }

    /** Projects the point into the triangle's plane, and then onto each edge that it lies beyond. */
    private void tryTriangle(int candidate, int a, int b, int c) {
        double ux = corners[b] - corners[a];
        double uy = corners[b + 1] - corners[a + 1];
        double uz = corners[b + 2] - corners[a + 2];
        double vx = corners[c] - corners[a];
        double vy = corners[c + 1] - corners[a + 1];
        double vz = corners[c + 2] - corners[a + 2];
        double px = x - corners[a];
        double py = y - corners[a + 1];
        double pz = z - corners[a + 2];

        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double whole = nx * nx + ny * ny + nz * nz;
        double mx = ny * pz - nz * py;
        double my = nz * px - nx * pz;
        double mz = nx * py - ny * px;
        double alongU = mx * vx + my * vy + mz * vz;
        double alongV = -(mx * ux + my * uy + mz * uz);

        if (alongU > 0 && alongV > 0 && alongU + alongV < whole) {
            double s = alongU / whole;
            double t = alongV / whole;
            if (offer(candidate, px - s * ux - t * vx, py - s * uy - t * vy, pz - s * uz - t * vz)) {
                weigh(a, Math.max(0, 1 - s - t));
                weigh(b, s);
                weigh(c, t);
            }
            return;
        }
        if (alongV <= 0) {
            tryEdge(candidate, a, b);
        }
        if (alongU <= 0) {
            tryEdge(candidate, a, c);
        }
        if (alongU + alongV >= whole) {
            tryEdge(candidate, b, c);
        }
    }

    private void tryEdge(int candidate, int from, int to) {
        double ux = corners[to] - corners[from];
        double uy = corners[to + 1] - corners[from + 1];
        double uz = corners[to + 2] - corners[from + 2];
        double px = x - corners[from];
        double py = y - corners[from + 1];
        double pz = z - corners[from + 2];
        double along = px * ux + py * uy + pz * uz;
        double whole = ux * ux + uy * uy + uz * uz;
        double share = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
        if (offer(candidate, px - share * ux, py - share * uy, pz - share * uz)) {
            weigh(from, 1 - share);
            weigh(to, share);
        }
    }

    /** Takes a point if it is the nearest so far, and then leaves its weights to be set. */
    private boolean offer(int candidate, double alongX, double alongY, double alongZ) {
        double square = alongX * alongX + alongY * alongY + alongZ * alongZ;
        boolean nearer = square < leastSquare || (square == leastSquare && candidate < slot);
        if (nearer) {
            shrinkTo(square);
            slot = candidate;
            offset[0] = alongX;
            offset[1] = alongY;
            offset[2] = alongZ;
            Arrays.fill(weights, 0);
        }
        return nearer;
    }

    private void weigh(int cornerStart, double weight) {
        weights[(cornerStart - tree.start(slot)) / 3] = weight;
    }
}
