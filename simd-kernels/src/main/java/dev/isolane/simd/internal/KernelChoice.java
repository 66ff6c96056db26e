package dev.isolane.simd.internal;

import dev.isolane.run.Execution;

/** Which of two {@link Twins} does a piece of work. */
public enum KernelChoice {
    SCALAR,
    /** The vector twin once it is compiled, and the scalar one until then. */
    FASTEST,
    /** The vector twin wherever it can run, however slowly. */
    VECTOR;

    public static KernelChoice of(Execution execution) {
        return execution.isScalar() ? SCALAR : FASTEST;
    }
}
