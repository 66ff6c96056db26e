package dev.isolane.sparse;

import dev.isolane.field.Vec3;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/**
 * The current solution for three right-hand sides, with its residual and its backward error.
 *
 * <p>Each column is scaled by a power of two, which rounds nothing, so that no product overflows in any units.
 */
final class Estimate {
    private static final Vec3 MINUS_ONE = new Vec3(-1, -1, -1);
    private static final int LARGEST_SHIFT = 1000;

    /** Updated by recurrence, so it drifts from the true residual until {@link #recompute()}. */
    final double[] residual;

    private final Equations equations;
    private final Triples triples;
    private final Job job;
    private final double[] loads;
    private final double[] values;
    private final double[] units = new double[3];
    private final Vec3 loadSizes;
    private final double[] errors = new double[3];

    /** Starts from zero on the free rows. Takes over the loads, which come from {@link Triples#zeros()}. */
    Estimate(Equations equations, double[] loads, Triples triples, Job job) {
        this.equations = equations;
        this.triples = triples;
        this.job = job;
        this.loads = loads;
        this.values = triples.zeros();
        this.residual = triples.zeros();
        solveHeldRows();
        computeResidual();
        normalize();
        this.loadSizes = triples.largest(loads, equations.weights);
        measure();
    }

    /** Moves along a direction, whose product with the matrix is its image. */
    void move(Vec3 distance, double[] direction, double[] image) {
        triples.addScaled(values, distance, direction, values);
        triples.addScaled(residual, distance.times(-1), image, residual);
        measure();
    }

    void recompute() {
        computeResidual();
        measure();
    }

    double error(int column) {
        return errors[column];
    }

    double worstError() {
        return Math.max(errors[0], Math.max(errors[1], errors[2]));
    }

    double value(int row, int column) {
        return values[3 * row + column] * units[column];
    }

    private void solveHeldRows() {
        for (int row = 0; row < equations.matrix.count; row++) {
            if (equations.isHeld(row)) {
                double diagonal = equations.matrix.get(row, row);
                for (int at = 3 * row; at < 3 * row + 3; at++) {
                    values[at] = loads[at] / diagonal;
                    // The same product as in the residual, which is thus exactly zero.
                    loads[at] = diagonal * values[at];
                }
            }
        }
    }

    private void computeResidual() {
        equations.matrix.multiply(values, residual, job);
        triples.addScaled(loads, MINUS_ONE, residual, residual);
    }

    private void normalize() {
        Vec3 sizes = triples.largest(residual);
        double[] factors = new double[3];
        for (int column = 0; column < 3; column++) {
            int exponent = sizes.get(column) == 0 ? 0 : Math.getExponent(sizes.get(column));
            units[column] = Math.scalb(1.0, Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, exponent)));
            factors[column] = 1 / units[column];
        }
        for (double[] array : Arrays.asList(loads, values, residual)) {
            for (int at = 0; at < array.length; at += 3) {
                array[at] *= factors[0];
                array[at + 1] *= factors[1];
                array[at + 2] *= factors[2];
            }
        }
    }

    private void measure() {
        Vec3 residuals = triples.largest(residual, equations.weights);
        Vec3 scales = triples.largest(values).times(equations.norm).plus(loadSizes);
        Arrays.setAll(errors, column -> residuals.get(column) == 0 ? 0 : residuals.get(column) / scales.get(column));
    }
}
