package dev.isolane.simd;

import dev.isolane.run.Execution;
import dev.isolane.simd.internal.VectorSupport;

/**
 * Tells whether work runs on SIMD lanes. Results are bit-identical either way.
 *
 * <p>The vector kernels need {@code --add-modules jdk.incubator.vector} on the JVM's command line.
 */
public final class Simd {
    private Simd() {}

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
