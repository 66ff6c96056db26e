package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.Random;

/** Checks that a field is periodic on its grid, and measures what counts as rounding in it. */
public final class PeriodicField {
    /** The share of their size by which values on opposite sides may differ. */
    private static final double TOLERANCE = 1e-6;

    /** The share of a typical excess below which a sample on the bounds is on the level. */
    private static final double ROUNDING = 1e-11;

    private static final int TRIALS = 1 << 10;

    private final GridSampler sampler;
    private final Grid grid;
    private final double typicalExcess;

    public PeriodicField(GridSampler sampler) {
        this.sampler = sampler;
        this.grid = sampler.grid();
        Random random = new Random(0);
        Probe probe = sampler.newProbe();
        for (int trial = 0; trial < TRIALS; trial++) {
            probe.add(
                    random.nextDouble() * grid.cells(0),
                    random.nextDouble() * grid.cells(1),
                    random.nextDouble() * grid.cells(2));
        }
        // The median, which a pole cannot inflate.
        double[] sizes = Arrays.stream(probe.excess(), 0, TRIALS)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        typicalExcess = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }

    /** Returns the excess up to which a sample on the bounds is on the level. */
    public double negligibleExcess() {
        return ROUNDING * typicalExcess;
    }

    /** Compares opposite sides at every half cell. One thread does, so that the point named is always the same. */
    public void require(Job job) {
        Probe probe = sampler.newProbe();
        for (int axis = 0; axis < 3; axis++) {
            for (int row = 0; row <= 2 * grid.cells((axis + 2) % 3); row++) {
                job.checkCancelled("checking the period");
                requireRow(probe, axis, row);
            }
        }
    }

    private void requireRow(Probe probe, int axis, int row) {
        int count = 2 * (2 * grid.cells((axis + 1) % 3) + 1);
        for (int point = 0; point < count; point++) {
            double[] index = index(axis, row, point);
            probe.add(index[0], index[1], index[2]);
        }
        double[] values = probe.evaluate();
        for (int point = 0; point < count; point += 2) {
            if (!match(sampler.solid().excess(values[point]), sampler.solid().excess(values[point + 1]))) {
                throw new BadInputException(
                        "the field is not periodic: it is " + describe(values[point], index(axis, row, point)) + " but "
                                + describe(values[point + 1], index(axis, row, point + 1))
                                + "; the bounds must span whole periods");
            }
        }
    }

    /** The points of a row are on the low and the high side in turn. */
    private double[] index(int axis, int row, int point) {
        double[] index = new double[3];
        index[axis] = (point & 1) * (double) grid.cells(axis);
        index[(axis + 1) % 3] = 0.5 * (point >> 1);
        index[(axis + 2) % 3] = 0.5 * row;
        return index;
    }

    private boolean match(double low, double high) {
        double size = Math.max(typicalExcess, Math.min(Math.abs(low), Math.abs(high)));
        boolean bothFinite = Double.isFinite(low) && Double.isFinite(high);
        return bothFinite ? Math.abs(high - low) <= TOLERANCE * size : Double.compare(low, high) == 0;
    }

    private String describe(double value, double[] index) {
        return value + " at " + grid.position(index[0], index[1], index[2]);
    }
}
