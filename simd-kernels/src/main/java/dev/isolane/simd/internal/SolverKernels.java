package dev.isolane.simd.internal;

import java.util.List;

/**
 * The vector operations of an iterative solver, on three columns stored as x, y, z triples.
 *
 * <p>Ranges are whole numbers of {@link #PERIOD} values. Factors and results have one slot for each position in the
 * period, so slot {@code s} belongs to column {@code s % 3}. Each slot takes its values in ascending order, which makes
 * a sum the same for every vector width. Work is counted in values.
 */
public interface SolverKernels {
    /** The shortest run of triples that fills whole vectors of any width. */
    int PERIOD = 3 * FieldKernels.PADDING;

    Twins<SolverKernels> TWINS = new Twins<>(
            SolverKernels.class,
            new ScalarSolverKernels(),
            "VectorSolverKernels",
            1_000_000_000L,
            SolverKernels::drill);

    /** Writes {@code a + factor * b}. The output may be one of the inputs. */
    void addScaled(double[] a, double[] factors, double[] b, double[] out, int from, int to);

    /** Adds {@code a * b} to the slots. */
    void addProducts(double[] a, double[] b, double[] slots, int from, int to);

    /** Raises the slots to the largest {@code |a|}, or to NaN if there is one. */
    void keepLargest(double[] a, double[] slots, int from, int to);

    private static List<Runnable> drill(SolverKernels kernels) {
        double[] values = new double[3 * FieldKernels.DRILL_LENGTH];
        double[] slots = new double[PERIOD];
        return List.of(
                () -> kernels.addScaled(values, slots, values, values, 0, values.length),
                () -> kernels.addProducts(values, values, slots, 0, values.length),
                () -> kernels.keepLargest(values, slots, 0, values.length));
    }
}
