package dev.isolane.field;

import dev.isolane.field.internal.Leaf;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Workspace;
import java.util.Arrays;

/** A volume between its samples: trilinear inside the box of the samples, and NaN beyond it. It blends along x, y and then z. */
final class Trilinear implements Leaf {
    private static final long serialVersionUID = 1L;

    private final Grid grid;
    private final Samples samples;
    private final VoxelIndices voxels;
    private final SampleExtremes extremes;

    Trilinear(Grid grid, Samples samples) {
        this.grid = grid;
        this.samples = samples;
        this.voxels = new VoxelIndices(grid);
        this.extremes = new SampleExtremes(grid, samples);
    }

    @Override
    public void evaluate(double[][] points, int count, Workspace workspace, double[] values) {
        locate(points, count, workspace).interpolate(values);
    }

    private TrilinearBatch locate(double[][] points, int count, Workspace workspace) {
        TrilinearBatch batch = workspace.scratch(TrilinearBatch.class, TrilinearBatch::new);
        batch.begin(grid, samples, count, workspace);
        for (int axis = 0; axis < 3; axis++) {
            voxels.locate(points, count, axis, batch.indices(axis));
        }
        return batch;
    }

    @Override
    public boolean isSeparable() {
        return grid.frame().isAxisAligned();
    }

    @Override
    public Layers onGrid(double[][] coordinates, int[] counts, Workspace workspace) {
        double[][] indices = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            indices[axis] = new double[counts[axis]];
            for (int at = 0; at < counts[axis]; at++) {
                indices[axis][at] = voxels.locate(axis, coordinates[axis][at]);
            }
        }
        return new TrilinearLayers(grid, samples, indices, workspace);
    }

    @Override
    public Range bound(Range[] box, double spacing) {
        if (!Range.areFinite(box)) {
            return Range.UNKNOWN;
        }
        return extremes.within(new Range[] {voxels.over(box, 0), voxels.over(box, 1), voxels.over(box, 2)});
    }

    @Override
    public boolean isScan() {
        return true;
    }

    @Override
    public double voxelsAlong(double[] step) {
        return voxels.voxelsAlong(step);
    }

    @Override
    public Leaf derivative(int axis) {
        return new Slope(this, axis);
    }

    /** Takes differences over a whole cell each way, which unlike the trilinear slope are continuous. */
    private record Slope(Trilinear volume, int axis) implements Leaf {
        @Override
        public void evaluate(double[][] points, int count, Workspace workspace, double[] slopes) {
            TrilinearBatch batch = volume.locate(points, count, workspace);
            Arrays.fill(slopes, 0, count, 0);
            for (int along = 0; along < 3; along++) {
                double weight = volume.voxels.slope(along, axis);
                if (weight != 0) {
                    batch.addSlopes(along, weight, slopes);
                }
            }
        }
    }
}
