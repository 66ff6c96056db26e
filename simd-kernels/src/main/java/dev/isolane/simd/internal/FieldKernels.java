package dev.isolane.simd.internal;

import java.util.List;
import java.util.SplittableRandom;

/**
 * The lane operations that fields are made of. Each writes {@code out[i]} for {@code i} below {@code count}.
 *
 * <p>A kernel may also read and write up to the next multiple of {@link #PADDING}, so arrays must be that long. The
 * output may be one of the inputs unless the kernel says otherwise. Work is counted in lane operations.
 */
public interface FieldKernels {
    /** The most lanes of any vector. */
    int PADDING = 8;

    /** The values in a drill's arrays. The JIT shapes a loop to the lengths that it has seen, so this is a usual one. */
    int DRILL_LENGTH = 128;

    /** The lane operations before a warm-up. All kernels of a program count its whole work, and so warm up together. */
    long PATIENCE = 5_000_000_000L;

    Twins<FieldKernels> TWINS = new Twins<>(
            FieldKernels.class, new ScalarFieldKernels(), "VectorFieldKernels", PATIENCE, FieldKernels::drill);

    static int padded(int count) {
        return (count + PADDING - 1) & -PADDING;
    }

    void add(double[] a, double[] b, double[] out, int count);

    void add(double[] a, double b, double[] out, int count);

    void subtract(double[] a, double[] b, double[] out, int count);

    void subtract(double a, double[] b, double[] out, int count);

    void multiply(double[] a, double[] b, double[] out, int count);

    void multiply(double[] a, double b, double[] out, int count);

    void divide(double[] a, double[] b, double[] out, int count);

    void divide(double[] a, double b, double[] out, int count);

    /** Computes {@code a * b + c} with both roundings, so that fusing two steps changes no result. */
    void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int count);

    /** Computes {@code a * b + c} with both roundings. */
    void multiplyAdd(double[] a, double b, double[] c, double[] out, int count);

    /** Computes {@code terms[0] * first + terms[1] * second} with every rounding. */
    void combine(double[][] terms, double first, double second, double[] out, int count);

    /** Computes {@code terms[0] + terms[1] * first + terms[2] * second} from left to right, with every rounding. */
    void addTwoMultiples(double[][] terms, double first, double second, double[] out, int count);

    void min(double[] a, double[] b, double[] out, int count);

    void min(double[] a, double b, double[] out, int count);

    void max(double[] a, double[] b, double[] out, int count);

    void max(double[] a, double b, double[] out, int count);

    void abs(double[] a, double[] out, int count);

    void sqrt(double[] a, double[] out, int count);

    void floor(double[] a, double[] out, int count);

    /** Takes {@code terms[2]} where {@code terms[0] < terms[1]}, and else {@code terms[3]}. */
    void select(double[][] terms, double[] out, int count);

    /** Goes a share of the way from each value to another. At a share of 0, the other counts for nothing, even a NaN. */
    void interpolate(double[] from, double[] to, double[] shares, double[] out, int count);

    /** Does the same between whole rows of two arrays, with one share for each row. The output is neither input. */
    void interpolateRows(double[] from, double[] to, RowBlends blends, double[] out);

    /** Fills {@code rows} rows of {@code out} with the {@code width} values from {@code start} on. Needs padding. */
    void repeatRow(double[] row, int start, double[] out, int width, int rows);

    /** Fills each of {@code rows} rows of {@code out} with one of the values from {@code start} on. Needs padding. */
    void spreadColumn(double[] column, int start, double[] out, int width, int rows);

    /** Returns a bit for each of 64 values from {@code start} on, set if it lies from {@code low} to {@code high}. */
    long between(double[] values, int start, double low, double high);

    /**
     * Returns a bit for each of 64 values from {@code start} on, set if {@code value * sign + offset} is zero or more.
     * The sign is 1 or -1, and the offset is finite and not -0.
     */
    long notNegative(double[] values, int start, double sign, double offset);

    private static List<Runnable> drill(FieldKernels kernels) {
        int count = DRILL_LENGTH;
        double[] a = new SplittableRandom(0).doubles(count).toArray();
        double[][] terms = {a, a, a, a};
        double[] out = new double[count];
        RowBlends blends = new RowBlends(Long.SIZE, new int[] {0, 1}, new int[] {1, 0}, new double[] {0, 0.5});
        return List.of(
                () -> kernels.add(a, a, out, count),
                () -> kernels.add(a, 1, out, count),
                () -> kernels.subtract(a, a, out, count),
                () -> kernels.subtract(1, a, out, count),
                () -> kernels.multiply(a, a, out, count),
                () -> kernels.multiply(a, 1, out, count),
                () -> kernels.divide(a, a, out, count),
                () -> kernels.divide(a, 1, out, count),
                () -> kernels.multiplyAdd(a, a, a, out, count),
                () -> kernels.multiplyAdd(a, 1, a, out, count),
                () -> kernels.combine(terms, 1, 1, out, count),
                () -> kernels.addTwoMultiples(terms, 1, 1, out, count),
                () -> kernels.min(a, a, out, count),
                () -> kernels.min(a, 1, out, count),
                () -> kernels.max(a, a, out, count),
                () -> kernels.max(a, 1, out, count),
                () -> kernels.abs(a, out, count),
                () -> kernels.sqrt(a, out, count),
                () -> kernels.floor(a, out, count),
                () -> kernels.select(terms, out, count),
                () -> kernels.interpolate(a, a, a, out, count),
                () -> kernels.interpolateRows(a, a, blends, out),
                () -> kernels.repeatRow(a, 0, out, Long.SIZE, count / Long.SIZE),
                () -> kernels.spreadColumn(a, 0, out, Long.SIZE, count / Long.SIZE),
                () -> kernels.between(a, 0, 0, 1),
                () -> kernels.notNegative(a, 0, 1, 1));
    }
}
