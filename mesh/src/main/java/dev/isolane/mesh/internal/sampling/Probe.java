package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.SampleStore;
import java.util.Arrays;
import java.util.Optional;

/** Collects points by their grid indices, and evaluates the field at all of them at once. One thread's scratch. */
public final class Probe {
    private static final int FIRST_CAPACITY = 256;

    private final GridSampler sampler;
    private final PointEvaluator evaluator;
    private final double[][] points = new double[3][FIRST_CAPACITY];
    private double[] values = new double[FIRST_CAPACITY];
    private int count;
    private boolean allOnNodes = true;

    Probe(GridSampler sampler, PointEvaluator evaluator) {
        this.sampler = sampler;
        this.evaluator = evaluator;
    }

    /** Adds a point, which is moved to the nearest one within the grid, and returns its place among the values. */
    public int add(double i, double j, double k) {
        if (count == values.length) {
            values = new double[2 * count];
            for (int axis = 0; axis < 3; axis++) {
                points[axis] = Arrays.copyOf(points[axis], 2 * count);
            }
        }
        Grid grid = sampler.grid();
        points[0][count] = Math.max(0, Math.min(i, grid.cells(0)));
        points[1][count] = Math.max(0, Math.min(j, grid.cells(1)));
        points[2][count] = Math.max(0, Math.min(k, grid.cells(2)));
        allOnNodes &= i == (int) i && j == (int) j && k == (int) k;
        return count++;
    }

    /** Returns the field's own values at the points added since the last call, in an array that the next reuses. */
    public double[] evaluate() {
        Optional<SampleStore> store = sampler.store();
        if (allOnNodes && store.isPresent()) {
            read(store.get());
        } else {
            compute();
        }
        count = 0;
        allOnNodes = true;
        return values;
    }

    private void read(SampleStore store) {
        Grid grid = sampler.grid();
        for (int point = 0; point < count; point++) {
            long layer = (long) points[2][point];
            long row = layer * grid.nodes(1) + (long) points[1][point];
            values[point] = store.value(row * grid.nodes(0) + (long) points[0][point]);
        }
    }

    private void compute() {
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
