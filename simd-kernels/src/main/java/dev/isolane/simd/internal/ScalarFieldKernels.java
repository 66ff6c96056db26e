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
            double share = shares[i];
            double rise = to[i] - from[i];
            // The first form keeps a plateau exact; the second keeps the sign of an infinite value.
            double between = Double.isFinite(rise) ? from[i] + share * rise : (1 - share) * from[i] + share * to[i];
            out[i] = share == 0 ? from[i] : between;
        }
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
