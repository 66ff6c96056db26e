package dev.isolane.simd;

import dev.isolane.run.Execution;
import dev.isolane.simd.internal.BoxKernels;
import dev.isolane.simd.internal.FieldKernels;
import dev.isolane.simd.internal.LaneFunction;
import dev.isolane.simd.internal.NoiseKernels;
import dev.isolane.simd.internal.QualityKernels;
import dev.isolane.simd.internal.SampleKernels;
import dev.isolane.simd.internal.SolverKernels;
import dev.isolane.simd.internal.Twins;
import dev.isolane.simd.internal.VectorSupport;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells whether work runs on SIMD lanes. Results are bit-identical either way.
 *
 * <p>The vector kernels need {@code --add-modules jdk.incubator.vector} on the JVM's command line.
 */
public final class Simd {
    private Simd() {}

    /**
     * Has the JIT compile all vector kernels now, which takes the calling thread some seconds. Without this call, each kernel moves to lanes once the process has used it for a while.
     *
     * <p>Other threads may work meanwhile. It returns at once where there are only scalar kernels, and early if the thread is interrupted, which it stays.
     */
    public static void warmUp() {
        List<Twins<?>> cold = new ArrayList<>(List.of(
                FieldKernels.TWINS,
                NoiseKernels.TWINS,
                BoxKernels.TWINS,
                SampleKernels.TWINS,
                QualityKernels.TWINS,
                SolverKernels.TWINS));
        for (LaneFunction function : LaneFunction.values()) {
            cold.add(function.twins);
        }
        while (!cold.isEmpty() && !Thread.currentThread().isInterrupted()) {
            cold.removeIf(Twins::warmALittle);
        }
    }

    /** Returns "vector" with the width in bits, or "scalar" with the reason. */
    public static String describe(Execution execution) {
        if (execution.isScalar()) {
            return "scalar (as asked)";
        }
        return VectorSupport.obstacle()
                .map(reason -> "scalar (" + reason + ")")
                .orElseGet(() -> "vector (" + VectorSupport.bits() + " bits)");
    }
}
