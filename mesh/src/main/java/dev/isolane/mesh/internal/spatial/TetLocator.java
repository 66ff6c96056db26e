package dev.isolane.mesh.internal.spatial;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds the tet that holds a point, or else the nearest one, and the point's barycentric weights in it. One thread's
 * scratch. Tets may be inverted, flat or overlapping, and the result does not depend on earlier searches.
 */
public final class TetLocator {
    private static final int NONE = -1;

    /** By how many roundings the weighted corners may miss the point. Slivers need this many. */
    private static final double ROUNDINGS = 0x1p16;

    private final SimplexTree tree;
    private final double[] corners;
    private final IntPredicate eligible;
    private final Nearest nearest;
    private final double mostMissed;
    private final double[] weights = new double[4];
    private double distance;

    public TetLocator(SimplexTree tets) {
        this(tets, tet -> true);
    }

    /** Searches only the tets that pass a test. What the test accepts may change between searches. */
    public TetLocator(SimplexTree tets, IntPredicate eligible) {
        this.tree = tets;
        this.corners = tets.corners();
        this.eligible = eligible;
        this.mostMissed = ROUNDINGS * tets.rounding();
        this.nearest = new Nearest(tets, eligible);
    }

    /** Returns the tet for a point, or -1 if no tet is eligible or the point is not finite. */
    public int locate(double x, double y, double z) {
        distance = 0;
        int holder = holderBelow(SimplexTree.ROOT, x, y, z);
        if (holder != NONE) {
            return tree.item(holder);
        }
        distance = nearest.distance(x, y, z, Double.POSITIVE_INFINITY);
        Arrays.setAll(weights, nearest::weight);
        return nearest.item();
    }

    /**
     * Returns the weight of a corner of the latest tet, for its point nearest to the one searched. The four add up to 1
     * and none is negative, so data stay within their range.
     */
    public double weight(int corner) {
        return weights[corner];
    }

    /** Returns how far the latest point lies outside its tet. */
    public double distance() {
        return distance;
    }

    private int holderBelow(int node, double x, double y, double z) {
        if (!tree.contains(node, x, y, z)) {
            return NONE;
        }
        if (!tree.isLeaf(node)) {
            int left = holderBelow(2 * node, x, y, z);
            return left != NONE ? left : holderBelow(2 * node + 1, x, y, z);
        }
        for (int slot = tree.first(node); slot < tree.end(node); slot++) {
            if (holds(slot, x, y, z) && eligible.test(tree.item(slot))) {
                return slot;
            }
        }
        return NONE;
    }

    /** Sets the weights by Cramer's rule, and tells whether they are those of a point inside. */
    private boolean holds(int slot, double x, double y, double z) {
        int a = tree.start(slot);
        int b = a + 3;
        int c = a + 6;
        int d = a + 9;
        weights[0] = volume(b, c, d, x, y, z);
        weights[1] = volume(a, d, c, x, y, z);
        if (weights[0] * weights[1] < 0) {
            return false;
        }
        weights[2] = volume(a, b, d, x, y, z);
        weights[3] = volume(a, c, b, x, y, z);
        double whole = weights[0] + weights[1] + weights[2] + weights[3];
        for (int corner = 0; corner < 4; corner++) {
            weights[corner] /= whole;
            if (!(weights[corner] >= 0 && weights[corner] <= 1)) {
                return false;
            }
        }
        // In a flat tet all four volumes are rounding noise, which may agree in sign by chance.
        double missed = misses(a, 0, x) + misses(a, 1, y) + misses(a, 2, z);
        return missed <= mostMissed;
    }

    /** Returns six times the signed volume between a point and a face. */
    private double volume(int a, int b, int c, double x, double y, double z) {
        double ux = corners[b] - corners[a];
        double uy = corners[b + 1] - corners[a + 1];
        double uz = corners[b + 2] - corners[a + 2];
        double vx = corners[c] - corners[a];
        double vy = corners[c + 1] - corners[a + 1];
        double vz = corners[c + 2] - corners[a + 2];
        return (uy * vz - uz * vy) * (corners[a] - x)
                + (uz * vx - ux * vz) * (corners[a + 1] - y)
                + (ux * vy - uy * vx) * (corners[a + 2] - z);
    }

    /** Returns by how much the weighted corners miss a coordinate. */
    private double misses(int start, int axis, double coordinate) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            sum += weights[corner] * (corners[start + 3 * corner + axis] - coordinate);
        }
        return Math.abs(sum);
    }
}
