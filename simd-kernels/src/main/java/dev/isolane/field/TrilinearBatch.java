package dev.isolane.field;

import dev.isolane.field.internal.Workspace;
import dev.isolane.simd.internal.FieldKernels;

/** Interpolates a volume at scattered fractional indices, one corner of their voxels at a time. One thread's scratch. */
final class TrilinearBatch {
    private static final int EDGES_ALONG_X = 4;

    private double[][] indices = new double[3][0];
    private double[][] shares = new double[3][0];
    private double[][] onEdges = new double[EDGES_ALONG_X][0];
    private double[] onEdgeEnd = new double[0];
    private long[] lowestCorners = new long[0];
    private long[] corners = new long[0];

    private final long[] steps = new long[3];
    private final int[] cells = new int[3];
    private Samples samples = new ArraySamples(SampleType.FLOAT64, new double[0]);
    private FieldKernels kernels = FieldKernels.TWINS.scalar();
    private int count;
    private long highestCorner;

    /** Turns to a volume and so many points, whose {@link #indices} must be filled in afterwards. */
    void begin(Grid grid, Samples samples, int count, Workspace workspace) {
        this.samples = samples;
        this.count = count;
        kernels = workspace.select(FieldKernels.TWINS, count);
        for (int axis = 0; axis < 3; axis++) {
            cells[axis] = grid.cells(axis);
            steps[axis] = axis == 0 ? 1 : steps[axis - 1] * grid.nodes(axis - 1);
        }
        if (corners.length < count) {
            int length = FieldKernels.padded(count);
            indices = new double[3][length];
            shares = new double[3][length];
            onEdges = new double[EDGES_ALONG_X][length];
            onEdgeEnd = new double[length];
            lowestCorners = new long[length];
            corners = new long[length];
        }
    }

    /** Returns the points' indices along an axis: each within the grid, or NaN. */
    double[] indices(int axis) {
        return indices[axis];
    }

    void interpolate(double[] values) {
        for (int axis = 0; axis < 3; axis++) {
            findShares(indices[axis], shares[axis]);
        }
        findLowestCorners();
        for (int edge = 0; edge < EDGES_ALONG_X; edge++) {
            long start = (edge & 1) * steps[1] + (edge >> 1) * steps[2];
            readCorners(start, onEdges[edge]);
            readCorners(start + 1, onEdgeEnd);
            kernels.interpolate(onEdges[edge], onEdgeEnd, shares[0], onEdges[edge], count);
        }
        kernels.interpolate(onEdges[0], onEdges[1], shares[1], onEdges[0], count);
        kernels.interpolate(onEdges[2], onEdges[3], shares[1], onEdges[2], count);
        kernels.interpolate(onEdges[0], onEdges[2], shares[2], values, count);
    }

    private void findShares(double[] along, double[] sharesAlong) {
        for (int point = 0; point < count; point++) {
            sharesAlong[point] = along[point] - Math.floor(along[point]);
        }
    }

    /** An index that is NaN reads node 0, and its share makes the value NaN. */
    private void findLowestCorners() {
        double[] is = indices[0];
        double[] js = indices[1];
        double[] ks = indices[2];
        long rowStep = steps[1];
        long layerStep = steps[2];
        long highest = 0;
        for (int point = 0; point < count; point++) {
            long corner = (int) is[point] + rowStep * (int) js[point] + layerStep * (int) ks[point];
            lowestCorners[point] = corner;
            highest = corner > highest ? corner : highest;
        }
        highestCorner = highest;
    }

    /** A corner beyond the grid has no weight, so any sample may stand in for it. */
    private void readCorners(long offset, double[] values) {
        long last = samples.count() - 1;
        if (highestCorner + offset <= last) {
            samples.read(offset, lowestCorners, count, values);
            return;
        }
        for (int point = 0; point < count; point++) {
            long corner = lowestCorners[point] + offset;
            corners[point] = corner < last ? corner : last;
        }
        samples.read(0, corners, count, values);
    }

    /** Adds a multiple of the rise per index along an axis, taken from one index behind to one ahead, within the grid. */
    void addSlopes(int axis, double weight, double[] slopes) {
        double[] centres = indices[axis];
        double[] ahead = new double[centres.length];
        double[] behind = new double[centres.length];
        for (int point = 0; point < count; point++) {
            ahead[point] = Math.min(centres[point] + 1, cells[axis]);
            behind[point] = Math.max(centres[point] - 1, 0);
        }
        double[] valuesAhead = valuesWith(axis, ahead);
        double[] valuesBehind = valuesWith(axis, behind);
        indices[axis] = centres;
        for (int point = 0; point < count; point++) {
            double rise = valuesAhead[point] - valuesBehind[point];
            // A grid of one layer has no run, and no rise but NaN.
            slopes[point] += weight * (cells[axis] == 0 ? rise : rise / (ahead[point] - behind[point]));
        }
    }

    private double[] valuesWith(int axis, double[] along) {
        double[] values = new double[along.length];
        indices[axis] = along;
        interpolate(values);
        return values;
    }
}
