package dev.isolane.mesh.fraction;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

/** A field's values at scattered points of a region, which tell roughly what share lies below each level. */
final class Quantiles {
    /** One point lies in each of this many slices along each axis. */
    private static final int STRATA = 40;

    /** The finite values, in rising order. */
    private final double[] values;

    private final int alwaysBelow;
    private final int total;

    private Quantiles(double[] all) {
        values = Arrays.stream(all).filter(Double::isFinite).sorted().toArray();
        alwaysBelow = (int) Arrays.stream(all)
                .filter(value -> value == Double.NEGATIVE_INFINITY)
                .count();
        total = all.length;
    }

    /** Samples a field in the grid's box, wherever the region's value is at most 0. */
    static Quantiles of(Field field, Field region, Grid grid, Job job) {
        double[][] layers = new double[STRATA][];
        job.forEach("estimating the level", STRATA, layer -> layers[layer] = sample(field, region, grid, layer));
        return new Quantiles(
                Arrays.stream(layers).flatMapToDouble(Arrays::stream).toArray());
    }

    private static double[] sample(Field field, Field region, Grid grid, int layer) {
        Random random = new Random(HashCommon.mix((long) layer));
        int count = STRATA * STRATA;
        double[][] points = new double[3][count];
        for (int point = 0; point < count; point++) {
            int row = point / STRATA;
            Vec3 place = grid.position(
                    grid.cells(0) * (point % STRATA + random.nextDouble()) / STRATA,
                    grid.cells(1) * (row + random.nextDouble()) / STRATA,
                    grid.cells(2) * (layer + random.nextDouble()) / STRATA);
            for (int axis = 0; axis < 3; axis++) {
                points[axis][point] = place.get(axis);
            }
        }
        double[] values = new double[count];
        double[] outside = new double[count];
        field.evaluate(points[0], points[1], points[2], grid.spacing(), values);
        region.evaluate(points[0], points[1], points[2], grid.spacing(), outside);
        return IntStream.range(0, count)
                .filter(point -> outside[point] <= 0)
                .mapToDouble(point -> values[point])
                .toArray();
    }

    /** Returns the level with about this share of the region below it, or the nearest value that was seen. */
    double levelAt(double share) {
        double rank = share * total - alwaysBelow;
        return values.length == 0 ? 0 : values[(int) Math.max(0, Math.min(values.length - 1, rank))];
    }

    /** Returns a positive length on the scale of the values. */
    double spread() {
        double range = levelAt(1) - levelAt(0);
        return range > 0 ? range : levelAt(0) != 0 ? Math.abs(levelAt(0)) : 1;
    }

    /** Returns the median of the values strictly between two levels. */
    OptionalDouble medianBetween(double low, double high) {
        double[] between = Arrays.stream(values)
                .filter(value -> value > low && value < high)
                .toArray();
        return between.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(between[between.length / 2]);
    }
}
