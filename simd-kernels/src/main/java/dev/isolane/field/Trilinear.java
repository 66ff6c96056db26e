package dev.isolane.field;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A volume between its samples: trilinear inside the box of the samples, and NaN beyond it. */
final class Trilinear implements BatchFunction, Serializable {
    private static final long serialVersionUID = 1L;

    /** An index this near to a whole number is that number, so that rounding cannot blur a sample or leave the box. */
    private static final double INDEX_TOLERANCE = 1e-9;

    private static final int ROUNDING_ULPS = 8;

    /** Intervals come from the extremes of bricks with this many samples a side, each found when first needed. */
    private static final int BRICK = 16;

    /** A larger box would read much of the volume on one thread, and hardly ever be decided. */
    private static final int MOST_BRICKS = 512;

    /** Covers the rounding of the interpolation. */
    private static final double VALUE_MARGIN = 1e-12;

    private final Grid grid;
    private final Samples samples;

    /** The rows of the frame's inverse. */
    private final Vec3[] toIndex = new Vec3[3];

    private final double[] tolerances = new double[3];
    private final AtomicReferenceArray<@Nullable Interval> bricks;

    Trilinear(Grid grid, Samples samples) {
        this.grid = grid;
        this.samples = samples;
        Frame frame = grid.frame();
        double farthest = grid.bounds().min().length() + grid.bounds().extent().length();
        for (int axis = 0; axis < 3; axis++) {
            toIndex[axis] =
                    frame.step((axis + 1) % 3).cross(frame.step((axis + 2) % 3)).times(1 / frame.determinant());
            tolerances[axis] = INDEX_TOLERANCE + ROUNDING_ULPS * Math.ulp(farthest) * toIndex[axis].length();
        }
        bricks = new AtomicReferenceArray<>(bricksAlong(0) * bricksAlong(1) * bricksAlong(2));
    }

    @Override
    public void evaluate(Points points, double[] values) {
        double[] index = new double[3];
        for (int point = 0; point < points.count(); point++) {
            values[point] = locate(points, point, index) ? valueAt(index) : Double.NaN;
        }
    }

    /** Takes differences over a whole cell each way, which unlike the trilinear slope are continuous. */
    @Override
    public boolean derivative(Points points, int axis, double[] slopes) {
        double[] index = new double[3];
        for (int point = 0; point < points.count(); point++) {
            double slope = locate(points, point, index) ? 0 : Double.NaN;
            for (int along = 0; along < 3 && !Double.isNaN(slope); along++) {
                double weight = toIndex[along].get(axis);
                slope += weight == 0 ? 0 : weight * slopeAlong(along, index);
            }
            slopes[point] = slope;
        }
        return true;
    }

    /** Returns the most voxels that a step in the world passes along any one axis of the grid. */
    double voxelsAlong(double[] step) {
        double most = 0;
        for (Vec3 row : toIndex) {
            most = Math.max(most, Math.abs(row.x() * step[0] + row.y() * step[1] + row.z() * step[2]));
        }
        return most;
    }

    private double slopeAlong(int axis, double[] index) {
        double centre = index[axis];
        double low = Math.max(centre - 1, 0);
        double high = Math.min(centre + 1, grid.cells(axis));
        index[axis] = high;
        double rise = valueAt(index);
        index[axis] = low;
        rise -= valueAt(index);
        index[axis] = centre;
        return high == low ? 0 : rise / (high - low);
    }

    /** Finds a point's fractional indices, and tells whether they lie in the box. */
    private boolean locate(Points points, int point, double[] index) {
        Vec3 origin = grid.frame().origin();
        double x = points.xs()[point] - origin.x();
        double y = points.ys()[point] - origin.y();
        double z = points.zs()[point] - origin.z();
        for (int axis = 0; axis < 3; axis++) {
            double exact = toIndex[axis].x() * x + toIndex[axis].y() * y + toIndex[axis].z() * z;
            double whole = Math.rint(exact);
            index[axis] = Math.abs(exact - whole) <= tolerances[axis] ? whole : exact;
            if (!(index[axis] >= 0 && index[axis] <= grid.cells(axis))) {
                return false;
            }
        }
        return true;
    }

    // A neighbour with no weight is not read: it may lie beyond the box, or not be finite.
    private double valueAt(double[] index) {
        int k = (int) index[2];
        double front = inLayer(index, k);
        return index[2] == k ? front : lerp(front, inLayer(index, k + 1), index[2] - k);
    }

    private double inLayer(double[] index, int k) {
        int j = (int) index[1];
        double front = inRow(index[0], j, k);
        return index[1] == j ? front : lerp(front, inRow(index[0], j + 1, k), index[1] - j);
    }

    private double inRow(double index, int j, int k) {
        int i = (int) index;
        long at = rowStart(j, k) + i;
        double front = samples.value(at);
        return index == i ? front : lerp(front, samples.value(at + 1), index - i);
    }

    private long rowStart(int j, int k) {
        return ((long) k * grid.nodes(1) + j) * grid.nodes(0);
    }

    private static double lerp(double from, double to, double share) {
        double rise = to - from;
        // The first form keeps a plateau exact; the second keeps the sign of an infinite sample.
        return Double.isFinite(rise) ? from + share * rise : (1 - share) * from + share * to;
    }

    @Override
    public Interval interval(Bounds box, double spacing) {
        Vec3 half = box.extent().times(0.5);
        Vec3 centre = box.min().plus(half).minus(grid.frame().origin());
        int[] first = new int[3];
        int[] last = new int[3];
        boolean leavesBox = false;
        long count = 1;
        for (int axis = 0; axis < 3; axis++) {
            Vec3 row = toIndex[axis];
            double reach = Math.abs(row.x()) * half.x() + Math.abs(row.y()) * half.y() + Math.abs(row.z()) * half.z();
            double low = row.dot(centre) - reach * (1 + INDEX_TOLERANCE) - 2 * tolerances[axis];
            double high = row.dot(centre) + reach * (1 + INDEX_TOLERANCE) + 2 * tolerances[axis];
            if (high < 0 || low > grid.cells(axis)) {
                return new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, true);
            }
            leavesBox |= low < 0 || high > grid.cells(axis);
            first[axis] = (int) Math.max(low, 0) / BRICK;
            last[axis] = (int) Math.min(Math.ceil(high), grid.cells(axis)) / BRICK;
            count *= last[axis] - first[axis] + 1;
        }
        return count > MOST_BRICKS ? Interval.UNKNOWN : intervalOfBricks(first, last, leavesBox);
    }

    private Interval intervalOfBricks(int[] first, int[] last, boolean leavesBox) {
        Interval all = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, leavesBox);
        for (int k = first[2]; k <= last[2]; k++) {
            for (int j = first[1]; j <= last[1]; j++) {
                for (int i = first[0]; i <= last[0]; i++) {
                    all = all.union(brick(i, j, k));
                }
            }
        }
        double margin = VALUE_MARGIN * Math.max(Math.abs(all.low()), Math.abs(all.high()));
        return Double.isFinite(margin)
                ? new Interval(all.low() - margin, all.high() + margin, all.maybeNaN())
                : Interval.UNKNOWN;
    }

    private Interval brick(int i, int j, int k) {
        int number = (k * bricksAlong(1) + j) * bricksAlong(0) + i;
        Interval known = bricks.get(number);
        if (known == null) {
            int width = Math.min(BRICK, grid.nodes(0) - i * BRICK);
            known = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);
            for (int layer = k * BRICK; layer < Math.min((k + 1) * BRICK, grid.nodes(2)); layer++) {
                for (int row = j * BRICK; row < Math.min((j + 1) * BRICK, grid.nodes(1)); row++) {
                    known = known.union(samples.range(rowStart(row, layer) + (long) i * BRICK, width));
                }
            }
            bricks.set(number, known);
        }
        return known;
    }

    private int bricksAlong(int axis) {
        return grid.cells(axis) / BRICK + 1;
    }
}
