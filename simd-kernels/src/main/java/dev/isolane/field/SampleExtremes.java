package dev.isolane.field;

import dev.isolane.field.internal.Range;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The least and greatest samples of a volume, by cubes of voxels. Each cube is read when first needed. */
final class SampleExtremes implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int CUBE = 16;

    /** A larger box would read much of the volume, and hardly ever be decided. */
    private static final int MOST_CUBES = 512;

    /** Covers the rounding of the interpolation. */
    private static final double MARGIN = 1e-12;

    private final Grid grid;
    private final Samples samples;
    private final AtomicReferenceArray<@Nullable Interval> cubes;

    SampleExtremes(Grid grid, Samples samples) {
        this.grid = grid;
        this.samples = samples;
        cubes = new AtomicReferenceArray<>(cubesAlong(0) * cubesAlong(1) * cubesAlong(2));
    }

    /** Returns a range that holds the interpolated value at all fractional indices in some ranges. */
    Range within(Range[] indices) {
        int[] first = new int[3];
        int[] last = new int[3];
        boolean leavesBox = false;
        long count = 1;
        for (int axis = 0; axis < 3; axis++) {
            Range along = indices[axis];
            if (along.high() < 0 || along.low() > grid.cells(axis)) {
                return Range.ONLY_NAN;
            }
            leavesBox |= along.low() < 0 || along.high() > grid.cells(axis);
            first[axis] = (int) Math.max(along.low(), 0) / CUBE;
            last[axis] = (int) Math.min(Math.ceil(along.high()), grid.cells(axis)) / CUBE;
            count *= last[axis] - first[axis] + 1;
        }
        return count > MOST_CUBES || !Range.areFinite(indices) ? Range.UNKNOWN : ofCubes(first, last, leavesBox);
    }

    private Range ofCubes(int[] first, int[] last, boolean leavesBox) {
        Interval all = new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, leavesBox);
        for (int k = first[2]; k <= last[2]; k++) {
            for (int j = first[1]; j <= last[1]; j++) {
                for (int i = first[0]; i <= last[0]; i++) {
                    all = all.union(cube(i, j, k));
                }
            }
        }
        double margin = MARGIN * Math.max(Math.abs(all.low()), Math.abs(all.high()));
        return Double.isFinite(margin)
                ? new Range(all.low() - margin, all.high() + margin, all.maybeNaN())
                : Range.UNKNOWN;
    }

    private Interval cube(int i, int j, int k) {
        int number = (k * cubesAlong(1) + j) * cubesAlong(0) + i;
        Interval known = cubes.get(number);
        if (known == null) {
            known = read(i * CUBE, j * CUBE, k * CUBE);
            cubes.set(number, known);
        }
        return known;
    }

    private Interval read(int firstI, int firstJ, int firstK) {
        long[] indices = new long[CUBE * CUBE];
        double[] values = new double[CUBE * CUBE];
        int count = 0;
        for (int j = firstJ; j < Math.min(firstJ + CUBE, grid.nodes(1)); j++) {
            for (int i = firstI; i < Math.min(firstI + CUBE, grid.nodes(0)); i++) {
                indices[count++] = (long) j * grid.nodes(0) + i;
            }
        }
        Range all = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);
        for (long k = firstK; k < Math.min(firstK + CUBE, grid.nodes(2)); k++) {
            samples.read(k * grid.nodes(1) * grid.nodes(0), indices, count, values);
            all = all.including(values, 0, count);
        }
        return new Interval(all.low(), all.high(), all.maybeNaN());
    }

    private int cubesAlong(int axis) {
        return grid.cells(axis) / CUBE + 1;
    }
}
