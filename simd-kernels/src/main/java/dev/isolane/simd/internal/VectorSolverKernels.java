package dev.isolane.simd.internal;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The solver kernels on the Vector API. The slots stay in memory, where the loops have time to spare. */
final class VectorSolverKernels implements SolverKernels {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final int STEP = LANES.length();

    @Override
    public void addScaled(double[] a, double[] factors, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i += PERIOD) {
            for (int slot = 0; slot < PERIOD; slot += STEP) {
                DoubleVector scaled = fromArray(LANES, factors, slot).mul(fromArray(LANES, b, i + slot));
                fromArray(LANES, a, i + slot).add(scaled).intoArray(out, i + slot);
            }
        }
    }

    @Override
    public void addProducts(double[] a, double[] b, double[] slots, int from, int to) {
        for (int i = from; i < to; i += PERIOD) {
            for (int slot = 0; slot < PERIOD; slot += STEP) {
                DoubleVector product = fromArray(LANES, a, i + slot).mul(fromArray(LANES, b, i + slot));
                fromArray(LANES, slots, slot).add(product).intoArray(slots, slot);
            }
        }
    }

    @Override
    public void keepLargest(double[] a, double[] slots, int from, int to) {
        for (int i = from; i < to; i += PERIOD) {
            for (int slot = 0; slot < PERIOD; slot += STEP) {
                DoubleVector size = fromArray(LANES, a, i + slot).abs();
                fromArray(LANES, slots, slot).max(size).intoArray(slots, slot);
            }
        }
    }
}
