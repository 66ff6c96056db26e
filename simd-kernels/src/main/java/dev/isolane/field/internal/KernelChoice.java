package dev.isolane.field.internal;

import dev.isolane.run.Execution;
import dev.isolane.simd.internal.FieldKernels;

/** Picks the kernels for a piece of work, given in lane operations. */
@FunctionalInterface
public interface KernelChoice {
    FieldKernels forWork(long work);

    static KernelChoice of(Execution execution) {
        return work -> FieldKernels.TWINS.select(execution, work);
    }
}
