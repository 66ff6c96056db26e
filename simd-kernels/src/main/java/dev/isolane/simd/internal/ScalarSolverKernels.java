package dev.isolane.simd.internal;

/** The solver kernels in plain Java. */
final class ScalarSolverKernels implements SolverKernels {
    @Override
    public void addScaled(double[] a, double[] factors, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i += PERIOD) {
            for (int slot = 0; slot < PERIOD; slot++) {
                out[i + slot] = a[i + slot] + factors[slot] * b[i + slot];
            }
        }
    }

    @Override
    public void addProducts(double[] a, double[] b, double[] slots, int from, int to) {
        for (int i = from; i < to; i += PERIOD) {
            for (int slot = 0; slot < PERIOD; slot++) {
                slots[slot] += a[i + slot] * b[i + slot];
            }
        }
    }

    @Override
    public void keepLargest(double[] a, double[] slots, int from, int to) {
        for (int i = from; i < to; i += PERIOD) {
            for (int slot = 0; slot < PERIOD; slot++) {
                slots[slot] = Math.max(slots[slot], Math.abs(a[i + slot]));
            }
        }
    }
}
