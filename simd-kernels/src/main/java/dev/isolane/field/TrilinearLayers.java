package dev.isolane.field;

import dev.isolane.field.internal.Leaf;
import dev.isolane.field.internal.Workspace;
import dev.isolane.simd.internal.FieldKernels;
import dev.isolane.simd.internal.RowBlends;

/**
 * Resamples a volume at all combinations of some fractional indices. Each plane of voxels is blended along x and y just
 * once, so that a layer takes only the blend between two such planes. One thread's scratch.
 */
final class TrilinearLayers implements Leaf.Layers {

    private static final int NO_PLANE = -1;

    private final Grid grid;
    private final Samples samples;
    private final Workspace workspace;
    private final double[] layerIndices;
    private final RowBlends alongY;
    private final RowBlends alongZ;

    /** The rows of voxels that are read. */
    private final int[] voxelRows;

    private int voxelRowCount;

    /** For each point of those rows, the samples of a plane before and after it along x, and its share of the way. */
    private final long[][] columns;

    private final double[] columnShares;

    /** The samples read, and two blended planes: one with an even index, and one with an odd. */
    private final double[][] ends;

    private final double[][] planes;
    private final int[] planeIndices = {NO_PLANE, NO_PLANE};

    /** Takes the indices along each axis: each within the grid or NaN, and along x as many as fill whole vectors. */
    TrilinearLayers(Grid grid, Samples samples, double[][] indices, Workspace workspace) {
        this.grid = grid;
        this.samples = samples;
        this.workspace = workspace;
        int width = indices[0].length;
        int rows = indices[1].length;
        layerIndices = indices[2];
        voxelRows = new int[2 * rows];
        alongY = new RowBlends(width, new int[rows], new int[rows], shares(indices[1]));
        alongZ = new RowBlends(rows * width, new int[1], new int[1], new double[1]);
        for (int row = 0; row < rows; row++) {
            alongY.firstRows()[row] = placeOf(nodeAt(0, indices[1][row]));
            alongY.secondRows()[row] = placeOf(nodeAt(1, indices[1][row]));
        }
        columns = new long[][] {listSamples(0, indices[0]), listSamples(1, indices[0])};
        columnShares = new double[voxelRowCount * width];
        FieldKernels.TWINS.scalar().repeatRow(shares(indices[0]), 0, columnShares, width, voxelRowCount);
        ends = new double[2][voxelRowCount * width];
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

    private long[] listSamples(int end, double[] alongX) {
        int width = alongX.length;
        long[] listed = new long[voxelRowCount * width];
        for (int column = 0; column < width; column++) {
            long node = nodeAt(end, alongX[column]);
            for (int place = 0; place < voxelRowCount; place++) {
                listed[place * width + column] = (long) voxelRows[place] * grid.nodes(0) + node;
            }
        }
        return listed;
    }

    @Override
    public void evaluate(int layer, double[] values) {
        FieldKernels kernels = workspace.select(FieldKernels.TWINS, alongZ.width());
        double index = layerIndices[layer];
        alongZ.shares()[0] = index - Math.floor(index);
        kernels.interpolateRows(plane(nodeAt(0, index), kernels), plane(nodeAt(1, index), kernels), alongZ, values);
    }

    private double[] plane(int index, FieldKernels kernels) {
        double[] plane = planes[index & 1];
        if (planeIndices[index & 1] != index) {
            planeIndices[index & 1] = index;
            long start = (long) index * grid.nodes(1) * grid.nodes(0);
            samples.read(start, columns[0], columnShares.length, ends[0]);
            samples.read(start, columns[1], columnShares.length, ends[1]);
            kernels.interpolate(ends[0], ends[1], columnShares, ends[0], columnShares.length);
            kernels.interpolateRows(ends[0], ends[0], alongY, plane);
        }
        return plane;
    }
}
