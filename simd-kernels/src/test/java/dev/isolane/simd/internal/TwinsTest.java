package dev.isolane.simd.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.simd.Simd;
import java.util.List;
import org.junit.jupiter.api.Test;

class TwinsTest {
    private static final long PATIENCE = 40_000;

    private final SolverKernels scalar = new ScalarSolverKernels();
    private int rounds;
    private byte[] garbage = new byte[0];

    /** The drill allocates as cold vector code does, for so many rounds. */
    private Twins<SolverKernels> compiledAfter(int coldRounds) {
        return new Twins<>(
                SolverKernels.class,
                scalar,
                "VectorSolverKernels",
                PATIENCE,
                kernels -> List.of(() -> {
                    garbage = rounds++ < coldRounds ? new byte[10_000] : garbage;
                }));
    }

    @Test
    void aJobGetsTheVectorTwinOnlyOnceItHasStoppedAllocating() {
        Twins<SolverKernels> twins = compiledAfter(100_000);

        assertThat(twins.select(KernelChoice.FASTEST, PATIENCE)).isSameAs(scalar);
        assertThat(rounds).isZero();
        while (twins.select(KernelChoice.FASTEST, 100) == scalar) {
            assertThat(rounds).isPositive();
        }

        assertThat(rounds).isGreaterThan(100_000);
        assertThat(twins.isOnLanes(KernelChoice.FASTEST)).isTrue();
        assertThat(twins.select(KernelChoice.SCALAR, 0)).isSameAs(scalar);
    }

    /** Noise is left out: C2 does not always compile it, and its scalar twin then does the work. */
    @Test
    void warmingUpMovesKernelsToTheirLanes() {
        Simd.warmUp();

        assertThat(LaneFunction.values()).allMatch(function -> function.twins.isOnLanes(KernelChoice.FASTEST));
        assertThat(List.of(
                        FieldKernels.TWINS,
                        BoxKernels.TWINS,
                        SampleKernels.TWINS,
                        QualityKernels.TWINS,
                        SolverKernels.TWINS))
                .map(twins -> twins.select(KernelChoice.FASTEST, 0).getClass().getSimpleName())
                .allMatch(name -> name.startsWith("Vector"));
    }
}
