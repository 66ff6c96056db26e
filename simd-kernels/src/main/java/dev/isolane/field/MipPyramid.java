package dev.isolane.field;

import dev.isolane.field.internal.Leaf;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Workspace;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.List;

/** A volume and ever coarser copies of it, of which the spacing picks one. Level {@code L} suits 2^L voxels. */
final class MipPyramid implements Leaf {
    private static final long serialVersionUID = 1L;

    /** A spacing this little below a doubled voxel counts as that, since files round their voxel sizes. */
    private static final double SLACK = 1.001;

    private final double voxelSize;
    private final Trilinear[] levels;

    private MipPyramid(double voxelSize, Trilinear[] levels) {
        this.voxelSize = voxelSize;
        this.levels = levels;
    }

    static MipPyramid of(Grid grid, Samples samples, Execution execution) {
        List<Trilinear> levels = new ArrayList<>(List.of(new Trilinear(grid, samples)));
        MipLevel level = new MipLevel(grid, samples);
        double[] steps = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            steps[axis] = grid.frame().step(axis).length();
        }
        try (Job job = Job.start(execution)) {
            for (double spacing = 2 * grid.spacing(); level.canHalve(); spacing *= 2) {
                // The short sides of a long voxel are halved more than once, until they catch up.
                for (int axes = halve(steps, spacing, level); axes != 0; axes = halve(steps, spacing, level)) {
                    level = level.halved(axes, job);
                }
                levels.add(new Trilinear(level.grid(), level.samples()));
            }
        }
        return new MipPyramid(grid.spacing(), levels.toArray(new Trilinear[0]));
    }

    /** Doubles the steps that are at most half the spacing, and returns their axes as bits. */
    private static int halve(double[] steps, double spacing, MipLevel level) {
        int axes = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (level.grid().cells(axis) > 1 && 2 * steps[axis] <= SLACK * spacing) {
                steps[axis] *= 2;
                axes |= 1 << axis;
            }
        }
        return axes;
    }

    private Trilinear levelFor(double spacing) {
        double voxels = SLACK * spacing / voxelSize;
        return levels[voxels >= 2 ? Math.min(Math.getExponent(voxels), levels.length - 1) : 0];
    }

    @Override
    public void evaluate(double[][] points, int count, Workspace workspace, double[] values) {
        levelFor(workspace.spacing()).evaluate(points, count, workspace, values);
    }

    @Override
    public boolean isSeparable() {
        return levels[0].isSeparable();
    }

    @Override
    public Layers onGrid(double[][] coordinates, int[] counts, Workspace workspace) {
        return levelFor(workspace.spacing()).onGrid(coordinates, counts, workspace);
    }

    @Override
    public Range bound(Range[] box, double spacing) {
        return levelFor(spacing).bound(box, spacing);
    }

    @Override
    public Leaf derivative(int axis) {
        return new Slope(this, axis);
    }

    private record Slope(MipPyramid pyramid, int axis) implements Leaf {
        @Override
        public void evaluate(double[][] points, int count, Workspace workspace, double[] slopes) {
            pyramid.levelFor(workspace.spacing()).derivative(axis).evaluate(points, count, workspace, slopes);
        }
    }
}
