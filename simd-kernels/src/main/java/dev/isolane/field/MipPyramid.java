package dev.isolane.field;

import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A volume and ever coarser copies of it, of which the spacing picks one. Level {@code L} suits 2^L voxels. */
final class MipPyramid implements BatchFunction, Serializable {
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
    public void evaluate(Points points, double[] values) {
        levelFor(points.spacing()).evaluate(points, values);
    }

    @Override
    public Interval interval(Bounds box, double spacing) {
        return levelFor(spacing).interval(box, spacing);
    }

    @Override
    public boolean derivative(Points points, int axis, double[] slopes) {
        return levelFor(points.spacing()).derivative(points, axis, slopes);
    }
}
