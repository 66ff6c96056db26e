package dev.isolane.mesh.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RootFinderTest {
    private static final int EDGES = 2000;

    /** Functions of the distance past the root, which change their side there and nowhere else. */
    private static final List<DoubleUnaryOperator> HARD = List.of(
            past -> past * past * past,
            past -> StrictMath.cbrt(past),
            past -> past <= 0 ? -1 : 1,
            past -> past <= 0 ? 0 : past,
            past -> past <= 0 ? past : Double.NaN,
            past -> past <= 0 ? Double.NEGATIVE_INFINITY : 1,
            past -> past <= 0 ? 1e-6 * past : past,
            past -> StrictMath.expm1(60 * past),
            past -> 1.7e308 * past,
            past -> -1 / past);

    /** Checks the roots for many edges, either way round, and returns the mean number of values that each took. */
    private static double valuesPerRoot(DoubleUnaryOperator shape) {
        double[] expected = new SplittableRandom(1).doubles(EDGES).toArray();
        RootFinder finder = new RootFinder();
        for (int edge = 0; edge < EDGES; edge++) {
            finder.add(valueAt(shape, edge, 0 - expected[edge]), valueAt(shape, edge, 1 - expected[edge]));
        }
        int[] taken = {0};
        double[] roots = finder.solve((edges, fractions, count) -> {
            taken[0] += count;
            double[] values = new double[count];
            Arrays.setAll(values, at -> valueAt(shape, edges[at], fractions[at] - expected[edges[at]]));
            return values;
        });
        assertThat(roots).containsExactly(expected, within(RootFinder.TOLERANCE));
        return (double) taken[0] / EDGES;
    }

    private static double valueAt(DoubleUnaryOperator shape, int edge, double past) {
        return shape.applyAsDouble(edge % 2 == 0 ? past : -past);
    }

    @Test
    void smoothFunctionsTakeFewValues() {
        assertThat(valuesPerRoot(past -> past)).isLessThanOrEqualTo(2);
        assertThat(valuesPerRoot(past -> StrictMath.sin(0.1 * past + 0.4) - StrictMath.sin(0.4)))
                .isLessThan(4.5);
    }

    @Test
    void kinksJumpsAndOddValuesTakeLittleMoreThanBisection() {
        for (DoubleUnaryOperator shape : HARD) {
            assertThat(valuesPerRoot(shape)).isLessThan(45);
        }
    }
}
