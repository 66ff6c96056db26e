package dev.isolane.simd.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CubeRootTest {
    @Test
    void isWithinAFewUnitsInTheLastPlaceOverTheWholeRange() {
        SplittableRandom random = new SplittableRandom(1);
        double worst = 0;
        for (int trial = 0; trial < 100_000; trial++) {
            double x = Math.scalb(random.nextDouble(1, 2), random.nextInt(-1022, 1024));
            double root = StrictMath.cbrt(x);
            worst = Math.max(worst, Math.abs(CubeRoot.of(x) - root) / Math.ulp(root));
        }
        assertThat(worst).isLessThanOrEqualTo(6);
        assertThat(CubeRoot.of(0)).isZero();
    }
}
