package dev.isolane.mesh.internal.spatial;

import static dev.isolane.simd.internal.BoxKernels.BOXES;
import static dev.isolane.simd.internal.BoxKernels.GROUP;

import dev.isolane.simd.internal.BoxKernels;
import dev.isolane.simd.internal.OutOfLine;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Finds with {@link TightBoxes} what {@link Nearest} and {@link LineAlongX} find with the tree alone, bit for bit: the
 * boxes choose the triangles, with room for rounding, and those classes test them. One thread's scratch.
 */
public final class TightSearch {
    /**
     * Covers the rounding of floats, for each unit of 1 plus a point's local coordinates. It is 32 steps of a float,
     * and the rounding of a box, a point and a test add up to less than 16.
     */
    private static final double SLACK = 0x1p-19;

    /** The kernels sum twice a square, so near the largest float a box within the horizon may seem infinitely far. */
    private static final float LARGEST_HORIZON = Float.MAX_VALUE / 4;

    private final TightBoxes index;
    private final BoxKernels kernels;
    private final Nearest nearest;

    /** For each level on the way down, the squared distances to the boxes of its group. */
    private final float[][] squares;

    private final float[] point = new float[3];
    private double slack;

    /** A box whose squared distance is larger, in local coordinates, holds nothing nearer. */
    private float horizon;

    /** The least squared distance, up to 1, of a box that the search did not look into while it had found nothing. */
    private float leastUnopened;

    // The groups, or at last the slots, that a ray meets on one level and on the next.
    private int[] met = new int[BOXES];
    private int[] metNext = IntArrays.EMPTY_ARRAY;
    private int[] hits = IntArrays.EMPTY_ARRAY;

    public TightSearch(TightBoxes index, BoxKernels kernels) {
        this.index = index;
        this.kernels = kernels;
        this.nearest = new Nearest(index.tree);
        this.squares = new float[index.levels][BOXES];
    }

    /** Returns what knows more about the latest {@link #distance}. */
    public Nearest nearest() {
        return nearest;
    }

    /** As {@link Nearest#distance}. */
    public double distance(double x, double y, double z, double limit) {
        moveTo(x, y, z);
        nearest.start(x, y, z, limit);
        narrowHorizon();
        leastUnopened = 1;
        OutOfLine.run(() -> findNearest(TightBoxes.ROOT, 0));
        return nearest.finish(limit);
    }

    /** Returns a distance within which no triangle lies, after a search that found none within its limit. */
    public double clearance() {
        return (Math.sqrt(leastUnopened) - slack) / index.scale;
    }

    private void moveTo(double x, double y, double z) {
        double localX = index.scale * (x - index.origin.x());
        double localY = index.scale * (y - index.origin.y());
        double localZ = index.scale * (z - index.origin.z());
        point[0] = (float) localX;
        point[1] = (float) localY;
        point[2] = (float) localZ;
        slack = SLACK * (1 + Math.abs(localX) + Math.abs(localY) + Math.abs(localZ));
    }

    private void narrowHorizon() {
        double radius = index.scale * nearest.radius() + slack;
        float square = (float) (radius * radius);
        horizon = square < LARGEST_HORIZON ? square : Float.POSITIVE_INFINITY;
    }

    private void findNearest(int group, int level) {
        float[] own = squares[level];
        int open = kernels.near(index.boxes, GROUP * group, point, horizon, own) & index.used(group);
        int firstChild = index.firstChild(group);
        boolean isLeaf = level + 1 == index.levels;
        int unopened = isLeaf ? index.used(group) : index.used(group) & ~open;
        if (unopened != 0 && nearest.slot() < 0) {
            leastUnopened = Math.min(leastUnopened, own[nearestAmong(unopened, own)]);
        }
        while (open != 0) {
            int box = nearestAmong(open, own);
            if (own[box] > horizon) {
                return;
            }
            open &= ~(1 << box);
            if (isLeaf) {
                nearest.tryOther(firstChild + box);
                narrowHorizon();
            } else {
                findNearest(firstChild + box, level + 1);
            }
        }
    }

    /** Squares are in the order of their bits, and whole numbers are compared without a branch. */
    private static int nearestAmong(int boxes, float[] squares) {
        long least = Long.MAX_VALUE;
        for (int rest = boxes; rest != 0; rest &= rest - 1) {
            int box = Integer.numberOfTrailingZeros(rest);
            least = Math.min(least, (long) Float.floatToRawIntBits(squares[box]) * BOXES + box);
        }
        return (int) least & (BOXES - 1);
    }

    /**
     * As {@link LineAlongX#forEachPassage}, but may leave out what lies behind a start on the line.
     *
     * @param direction 1 for what lies at larger x, -1 for what lies at smaller x, and 0 for everything
     */
    public void forEachPassage(LineAlongX line, double startX, int direction, LineAlongX.Passage found) {
        SimplexTree tree = index.tree;
        if (line.meetsBox(tree, SimplexTree.ROOT)) {
            double x = Math.max(tree.low(SimplexTree.ROOT, 0), Math.min(startX, tree.high(SimplexTree.ROOT, 0)));
            moveTo(x, line.y(), line.z());
            OutOfLine.run(() -> findPassages(line, direction, found));
        }
    }

    private void findPassages(LineAlongX line, int direction, LineAlongX.Passage found) {
        met[0] = TightBoxes.ROOT;
        int count = 1;
        for (int level = 0; level < index.levels; level++) {
            count = descend(count, direction);
        }
        for (int at = 0; at < count; at++) {
            line.cross(index.tree, met[at], found);
        }
    }

    /** Replaces the groups of a level with their children on the ray. The tests come first, so that they overlap. */
    private int descend(int count, int direction) {
        hits = IntArrays.grow(hits, count, 0);
        int[] children = IntArrays.grow(metNext, BOXES * count, 0);
        for (int at = 0; at < count; at++) {
            hits[at] = kernels.onRay(index.boxes, GROUP * met[at], point, direction, (float) slack);
        }
        int filled = 0;
        for (int at = 0; at < count; at++) {
            for (int hit = hits[at] & index.used(met[at]); hit != 0; hit &= hit - 1) {
                children[filled++] = index.firstChild(met[at]) + Integer.numberOfTrailingZeros(hit);
            }
        }
        metNext = met;
        met = children;
        return filled;
    }
}
