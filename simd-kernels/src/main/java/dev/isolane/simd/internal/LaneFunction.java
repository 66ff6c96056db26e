package dev.isolane.simd.internal;

import java.util.List;
import java.util.SplittableRandom;

/** The functions that take many operations for each value. Each warms up on its own, as a field uses few of them. */
@SuppressWarnings("ImmutableEnumChecker") // The twins' state changes no result.
public enum LaneFunction {
    /** Writes the sine and then the cosine. */
    SIN_COS,
    ASIN,
    ACOS,
    ATAN,
    ATAN2,
    EXP,
    LOG,
    TANH,
    POW,
    MOD;

    /** Work is counted as for {@link FieldKernels}. */
    public final Twins<FunctionKernels> twins = new Twins<>(
            FunctionKernels.class,
            new ScalarFunctionKernels(),
            "VectorFunctionKernels",
            FieldKernels.PATIENCE,
            this::drill);

    private List<Runnable> drill(FunctionKernels kernels) {
        int count = FieldKernels.DRILL_LENGTH;
        double[] positive = new SplittableRandom(0).doubles(count).toArray();
        double[] signed = new SplittableRandom(0)
                .doubles(count, -2 * Exponentials.EXP_LIMIT, 2 * Exponentials.EXP_LIMIT)
                .toArray();
        double[][] usual = {positive, positive};
        double[][] unusual = {signed, signed};
        double[][] outputs = new double[2][count];
        return List.of(
                () -> kernels.apply(this, usual, outputs, count), () -> kernels.apply(this, unusual, outputs, count));
    }
}
