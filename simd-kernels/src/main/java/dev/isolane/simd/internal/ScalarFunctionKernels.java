package dev.isolane.simd.internal;

/** The functions as plain loops, each in a method of its own so that the JIT compiles only those in use. */
final class ScalarFunctionKernels implements FunctionKernels {
    @Override
    public void apply(LaneFunction function, double[][] inputs, double[][] outputs, int count) {
        double[] a = inputs[0];
        double[] out = outputs[0];
        switch (function) {
            case SIN_COS -> Trigonometry.sinCos(a, out, outputs[1], count);
            case ASIN -> asin(a, out, count);
            case ACOS -> acos(a, out, count);
            case ATAN -> atan(a, out, count);
            case ATAN2 -> atan2(a, inputs[1], out, count);
            case EXP -> exp(a, out, count);
            case LOG -> log(a, out, count);
            case TANH -> tanh(a, out, count);
            case POW -> pow(a, inputs[1], out, count);
            case MOD -> mod(a, inputs[1], out, count);
        }
    }

    private static void asin(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Trigonometry.asin(a[i]);
        }
    }

    private static void acos(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Trigonometry.acos(a[i]);
        }
    }

    private static void atan(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Trigonometry.atan(a[i]);
        }
    }

    private static void atan2(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Trigonometry.atan2(a[i], b[i]);
        }
    }

    private static void exp(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Exponentials.exp(a[i]);
        }
    }

    private static void log(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Exponentials.log(a[i]);
        }
    }

    private static void tanh(double[] a, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Exponentials.tanh(a[i]);
        }
    }

    private static void pow(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Exponentials.pow(a[i], b[i]);
        }
    }

    static void mod(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Remainder.of(a[i], b[i]);
        }
    }
}
