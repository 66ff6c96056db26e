package dev.isolane.simd.internal;

import static dev.isolane.simd.internal.Doubles.ROUNDABLE;
import static dev.isolane.simd.internal.Doubles.ROUNDER;
import static dev.isolane.simd.internal.Doubles.SIGN;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The functions on the Vector API, as passes over arrays. Each pass runs {@link OutOfLine}. It calls no helper with a vector, because one that C2 does
 * not inline has it allocated. Nor does it branch on values, which would send it back to the interpreter. Short passes let the processor overlap more vectors.
 */
final class VectorFunctionKernels implements FunctionKernels {
    private static final VectorSpecies<Double> LANES = Lanes.DOUBLES;
    private static final int STEP = LANES.length();

    @Override
    public void apply(LaneFunction function, double[][] inputs, double[][] outputs, int count) {
        double[] a = inputs[0];
        double[] out = outputs[0];
        double[] second = outputs[1];
        switch (function) {
            case SIN_COS -> VectorTrigonometry.sinCos(a, out, second, count);
            case ASIN -> {
                OutOfLine.run(() -> VectorTrigonometry.otherLeg(a, second, count));
                VectorTrigonometry.atan2(a, second, out, count);
            }
            case ACOS -> {
                OutOfLine.run(() -> VectorTrigonometry.otherLeg(a, second, count));
                VectorTrigonometry.atan2(second, a, out, count);
            }
            case ATAN -> {
                Arrays.fill(second, 0, count, 1);
                VectorTrigonometry.atan2(a, second, out, count);
            }
            case ATAN2 -> VectorTrigonometry.atan2(a, inputs[1], out, count);
            case EXP -> {
                Arrays.fill(second, 0, count, 0);
                VectorExponentials.exp(a, second, out, count);
            }
            case LOG -> VectorExponentials.log(a, out, second, count);
            case TANH -> OutOfLine.run(() -> VectorExponentials.tanh(a, out, count));
            case POW -> VectorExponentials.pow(a, inputs[1], out, second, count);
            case MOD -> {
                if (!OutOfLine.test(() -> moderateRemainders(a, inputs[1], out, count))) {
                    ScalarFunctionKernels.mod(a, inputs[1], out, count);
                }
            }
        }
    }

    /** Repeats {@link Remainder#of}, and tells whether no case was extreme. */
    private static boolean moderateRemainders(double[] as, double[] bs, double[] out, int count) {
        DoubleVector extremes = DoubleVector.zero(LANES);
        for (int i = 0; i < count; i += STEP) {
            DoubleVector a = fromArray(LANES, as, i);
            DoubleVector b = fromArray(LANES, bs, i);
            DoubleVector exact = a.div(b);
            DoubleVector nearest = exact.add(ROUNDER).sub(ROUNDER);
            DoubleVector quotient = nearest.blend(nearest.sub(1), nearest.compare(GT, exact));
            extremes = extremes.blend(1, quotient.abs().compare(GE, ROUNDABLE))
                    .blend(1, b.abs().compare(EQ, Double.POSITIVE_INFINITY));

            // Mirrored so that the divisor is positive, only a negative remainder needs mending.
            LongVector sign = b.reinterpretAsLongs().and(SIGN);
            DoubleVector remainder = quotient.neg()
                    .fma(b, a)
                    .reinterpretAsLongs()
                    .lanewise(XOR, sign)
                    .reinterpretAsDoubles();
            remainder
                    .blend(remainder.add(b.abs()), remainder.compare(LT, 0))
                    .abs()
                    .reinterpretAsLongs()
                    .or(sign)
                    .reinterpretAsDoubles()
                    .intoArray(out, i);
        }
        return extremes.compare(EQ, 0).allTrue();
    }
}
