package dev.isolane.field;

import dev.isolane.field.internal.Leaf;
import dev.isolane.field.internal.Workspace;
import dev.isolane.simd.internal.FieldKernels;
import java.util.Arrays;

/**
 * Resamples a volume at all combinations of some fractional indices. Each plane of voxels is blended along x and y just
 * once, so that a layer takes only the blend between two such planes. One thread's scratch.
 */
final class TrilinearLayers implements Leaf.Layers {
    /** What a blend costs, in simple lane operations. */
    static final int BLEND_COST = 4;

    private static final int NO_PLANE = -1;

    private final Grid grid;
    private final Samples samples;
    private final Workspace workspace;
    private final int width;
    private final int rows;
    private final double[] layerIndices;

    /** For each point of the rows that are read, the samples of a plane before and after it along x. */
    private final long[][] columns;

    private final double[] columnShares;
    private final double[] rowShares;

    /** The rows of voxels that are read, and for each row of a layer the places in that list before and after it. */
    private final int[] voxelRows;

    private int voxelRowCount;
    private final int[][] rowPlaces;

    /** Two blended planes: one with an even index, and one with an odd. */
    private final double[][] planes;

    private final int[] planeIndices = {NO_PLANE, NO_PLANE};

    /** Arrays that all volumes of a thread share. */
    private static final class Scratch {
        double[][] ends = new double[2][0];
        double[] shares = new double[0];
        double[] alongX = new double[0];

        void reserve(int length) {
            if (shares.length < length) {
                ends = new double[2][length];
                shares = new double[length];
                alongX = new double[length];
            }
        }
    }

    /** Takes the indices along each axis: each within the grid or NaN, and along x as many as fill whole vectors. */
    TrilinearLayers(Grid grid, Samples samples, double[][] indices, Workspace workspace) {
        this.grid = grid;
        this.samples = samples;
        this.workspace = workspace;
        width = indices[0].length;
        rows = indices[1].length;
        layerIndices = indices[2];
        columnShares = shares(indices[0]);
        rowShares = shares(indices[1]);
        voxelRows = new int[2 * rows];
        rowPlaces = new int[2][rows];
        for (int row = 0; row < rows; row++) {
            rowPlaces[0][row] = placeOf(nodeAt(0, indices[1][row]));
            rowPlaces[1][row] = placeOf(nodeAt(1, indices[1][row]));
        }
        columns = new long[2][voxelRowCount * width];
        listSamples(0, indices[0]);
        listSamples(1, indices[0]);
        planes = new double[2][rows * width];
    }

    private static double[] shares(double[] indices) {
        double[] shares = new double[indices.length];
        for (int at = 0; at < indices.length; at++) {
            shares[at] = indices[at] - Math.floor(indices[at]);
        }
        return shares;
    }

    /** Returns the node before (0) or after (1) an index. NaN gives node 0, and its share makes the value NaN. */
    private static int nodeAt(int end, double index) {
        return (int) (end == 0 ? Math.floor(index) : Math.ceil(index));
    }

    /** Indices mostly rise or fall, so a row that is wanted again is one of the last few. */
    private int placeOf(int voxelRow) {
        for (int place = Math.max(0, voxelRowCount - 3); place < voxelRowCount; place++) {
            if (voxelRows[place] == voxelRow) {
                return place;
            }
        }
        voxelRows[voxelRowCount] = voxelRow;
        return voxelRowCount++;
    }

    private void listSamples(int end, double[] alongX) {
        long[] listed = columns[end];
        for (int column = 0; column < width; column++) {
            long node = nodeAt(end, alongX[column]);
            for (int place = 0; place < voxelRowCount; place++) {
                listed[place * width + column] = (long) voxelRows[place] * grid.nodes(0) + node;
            }
        }
    }

    @Override
    public void evaluate(int layer, double[] values) {
        int count = rows * width;
        FieldKernels kernels = workspace.select(FieldKernels.TWINS, 3L * BLEND_COST * count);
        Scratch scratch = workspace.scratch(Scratch.class, Scratch::new);
        scratch.reserve(Math.max(rows, voxelRowCount) * width);
        double index = layerIndices[layer];
        double[] before = plane(nodeAt(0, index), kernels, scratch);
        double[] after = plane(nodeAt(1, index), kernels, scratch);
        Arrays.fill(scratch.shares, 0, count, index - Math.floor(index));
        kernels.interpolate(before, after, scratch.shares, values, count);
    }

    private double[] plane(int index, FieldKernels kernels, Scratch scratch) {
        double[] plane = planes[index & 1];
        if (planeIndices[index & 1] != index) {
            planeIndices[index & 1] = index;
            blendAlongX(index, kernels, scratch);
            blendAlongY(kernels, scratch, plane);
        }
        return plane;
    }

    private void blendAlongX(int plane, FieldKernels kernels, Scratch scratch) {
        long start = (long) plane * grid.nodes(1) * grid.nodes(0);
        int count = voxelRowCount * width;
        samples.read(start, columns[0], count, scratch.ends[0]);
        samples.read(start, columns[1], count, scratch.ends[1]);
        kernels.repeatRow(columnShares, 0, scratch.shares, width, voxelRowCount);
        kernels.interpolate(scratch.ends[0], scratch.ends[1], scratch.shares, scratch.alongX, count);
    }

    private void blendAlongY(FieldKernels kernels, Scratch scratch, double[] plane) {
        for (int end = 0; end < 2; end++) {
            for (int row = 0; row < rows; row++) {
                System.arraycopy(scratch.alongX, rowPlaces[end][row] * width, scratch.ends[end], row * width, width);
            }
        }
        kernels.spreadColumn(rowShares, 0, scratch.shares, width, rows);
        kernels.interpolate(scratch.ends[0], scratch.ends[1], scratch.shares, plane, rows * width);
    }
}
