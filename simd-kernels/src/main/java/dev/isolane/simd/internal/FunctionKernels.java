package dev.isolane.simd.internal;

/** Applies a {@link LaneFunction} to arrays, which are padded as for {@link FieldKernels}. */
public interface FunctionKernels {
    /**
     * Writes the first {@code count} values of the first output.
     *
     * @param outputs two arrays, neither of them an input; a function with one result may use the second as scratch
     */
    void apply(LaneFunction function, double[][] inputs, double[][] outputs, int count);
}
