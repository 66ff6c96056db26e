package dev.isolane.simd.internal;

import java.util.Arrays;

/** The field kernels as plain loops. */
final class ScalarFieldKernels implements FieldKernels {
    @Override
    public void add(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    }

    @Override
    public void add(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b;
        }
    }

    @Override
    public void subtract(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    }

    @Override
    public void subtract(double a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a - b[i];
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    @Override
    public void multiply(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b;
        }
    }

    @Override
    public void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    }

    @Override
    public void divide(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b;
        }
    }

    @Override
    public void multiplyAdd(double[] a, double[] b, double[] c, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i] + c[i];
        }
    }

    @Override
    public void multiplyAdd(double[] a, double b, double[] c, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b + c[i];
        }
    }

    @Override
    public void combine(double[][] terms, double first, double second, double[] out, int count) {
        double[] a = terms[0];
        double[] b = terms[1];
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * first + b[i] * second;
        }
    }

    @Override
    public void addTwoMultiples(double[][] terms, double first, double second, double[] out, int count) {
        double[] a = terms[0];
        double[] b = terms[1];
        double[] c = terms[2];
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i] * first + c[i] * second;
        }
    }

    @Override
    public void min(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    @Override
    public void min(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b);
        }
    }

    @Override
    public void max(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    @Override
    public void max(double[] a, double b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b);
        }
    }

    @Override
    public void abs(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    @Override
    public void sqrt(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    @Override
    public void floor(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.floor(a[i]);
        }
    }

    @Override
    public void select(double[][] terms, double[] out, int count) {
        double[] a = terms[0];
        double[] b = terms[1];
        double[] ifLess = terms[2];
        double[] otherwise = terms[3];
        for (int i = 0; i < count; i++) {
            out[i] = a[i] < b[i] ? ifLess[i] : otherwise[i];
        }
    }

    @Override
    public void interpolate(double[] from, double[] to, double[] shares, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = blend(from[i], to[i], shares[i]);
        }
    }

    @Override
    public void interpolateRows(double[] from, double[] to, RowBlends blends, double[] out) {
        int width = blends.width();
        for (int row = 0; row < blends.shares().length; row++) {
            int first = blends.firstRows()[row] * width;
            int second = blends.secondRows()[row] * width;
            double share = blends.shares()[row];
            for (int i = 0; i < width; i++) {
                out[row * width + i] = blend(from[first + i], to[second + i], share);
            }
        }
    }

    private static double blend(double from, double to, double share) {
        double rise = to - from;
        if (share == 0) {
            return from;
        }
        // The first form keeps a plateau exact; the second keeps the sign of an infinite value.
        return Double.isFinite(rise) ? from + share * rise : (1 - share) * from + share * to;
    }

    @Override
    public void repeatRow(double[] row, int start, double[] out, int width, int rows) {
        for (int r = 0; r < rows; r++) {
            System.arraycopy(row, start, out, r * width, width);
        }
    }

    @Override
    public void spreadColumn(double[] column, int start, double[] out, int width, int rows) {
        for (int r = 0; r < rows; r++) {
            Arrays.fill(out, r * width, (r + 1) * width, column[start + r]);
        }
    }

    @Override
    public long notNegative(double[] values, int start, double sign, double offset) {
        long bits = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            bits |= (values[start + i] * sign + offset >= 0 ? 1L : 0L) << i;
        }
        return bits;
    }

    @Override
    public long between(double[] values, int start, double low, double high) {
        long bits = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            double value = values[start + i];
            bits |= (value >= low && value <= high ? 1L : 0L) << i;
        }
        return bits;
    }
}
