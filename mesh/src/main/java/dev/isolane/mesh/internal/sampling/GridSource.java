package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.SampleStore;
import java.util.Optional;

/** A field at grid indices, each moved to the nearest point within the grid. One thread's scratch. */
final class GridSource implements Probe.Source {
    private final GridSampler sampler;
    private final Grid grid;
    private final PointEvaluator evaluator;

    /** Whether a point on a high side is taken for its image on the low side. */
    private final boolean wraps;

    GridSource(GridSampler sampler, PointEvaluator evaluator, boolean wraps) {
        this.sampler = sampler;
        this.grid = sampler.grid();
        this.evaluator = evaluator;
        this.wraps = wraps;
    }

    @Override
    public void evaluate(double[][] points, int count, double[] values) {
        for (int axis = 0; axis < 3; axis++) {
            moveWithin(points[axis], count, grid.cells(axis));
        }
        Optional<SampleStore> store = sampler.store();
        if (store.isPresent() && areAllNodes(points, count)) {
            read(store.get(), points, count, values);
        } else {
            compute(points, count, values);
        }
    }

    private void moveWithin(double[] indices, int count, int cells) {
        int last = wraps ? 0 : cells;
        for (int point = 0; point < count; point++) {
            double index = indices[point];
            indices[point] = index >= cells ? last : index < 0 ? 0 : index;
        }
    }

    private static boolean areAllNodes(double[][] points, int count) {
        for (double[] indices : points) {
            for (int point = 0; point < count; point++) {
                if (indices[point] != (int) indices[point]) {
                    return false;
                }
            }
        }
        return true;
    }

    private void read(SampleStore store, double[][] points, int count, double[] values) {
        for (int point = 0; point < count; point++) {
            long layer = (long) points[2][point];
            long row = layer * grid.nodes(1) + (long) points[1][point];
            values[point] = store.value(row * grid.nodes(0) + (long) points[0][point]);
        }
    }

    private void compute(double[][] points, int count, double[] values) {
        GridGeometry geometry = sampler.geometry();
        for (int axis = 0; axis < 3; axis++) {
            double[] inputs = points[axis];
            for (int point = 0; point < count; point++) {
                int node = (int) inputs[point];
                inputs[point] =
                        node == inputs[point] ? geometry.along(axis, node, 0) : geometry.along(axis, inputs[point]);
            }
        }
        evaluator.evaluate(points, count, values);
    }
}
