package dev.isolane.simd.internal;

import static dev.isolane.simd.internal.SolverKernels.PERIOD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SolverKernelsTest {
    private static final int LENGTH = 40 * PERIOD;

    @Test
    void eachSlotTakesItsOwnValuesOfTheRange() {
        double[] a = new double[4 * PERIOD];
        double[] factors = new double[PERIOD];
        a[5] = 100;
        a[PERIOD + 5] = -3;
        a[2 * PERIOD + 5] = 2;
        a[3 * PERIOD + 5] = 100;
        factors[5] = 10;

        double[][] results = run(SolverKernels.TWINS.scalar(), a, a, factors);

        assertThat(results[0][PERIOD + 5]).isEqualTo(-33);
        assertThat(results[0][5]).isZero();
        assertThat(results[1][5]).isEqualTo(13);
        assertThat(results[2][5]).isEqualTo(3);
    }

    @Test
    void twinsAgreeToTheBit() {
        assumeTrue(SolverKernels.TWINS.vector().isPresent());
        SplittableRandom random = new SplittableRandom(1);
        double[] a = random.doubles(LENGTH, -1, 1).toArray();
        double[] b = random.doubles(LENGTH, -1e9, 1e9).toArray();
        double[] factors = random.doubles(PERIOD, -2, 2).toArray();
        a[100] = Double.NaN;
        a[101] = -0.0;
        a[102] = Double.NEGATIVE_INFINITY;

        double[][] vector = run(SolverKernels.TWINS.vector().orElseThrow(), a, b, factors);
        double[][] scalar = run(SolverKernels.TWINS.scalar(), a, b, factors);

        for (int kernel = 0; kernel < scalar.length; kernel++) {
            assertThat(vector[kernel]).isEqualTo(scalar[kernel]);
        }
    }

    private static double[][] run(SolverKernels kernels, double[] a, double[] b, double[] factors) {
        double[][] results = {new double[a.length], new double[PERIOD], new double[PERIOD]};
        kernels.addScaled(a, factors, b, results[0], PERIOD, a.length - PERIOD);
        kernels.addProducts(a, b, results[1], PERIOD, a.length - PERIOD);
        kernels.keepLargest(a, results[2], PERIOD, a.length - PERIOD);
        return results;
    }
}
