package dev.isolane.simd.internal;

/** What the functions' kernels share: the layout of a double, and polynomials. */
final class Doubles {
    static final int MANTISSA_BITS = 52;
    static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
    static final int EXPONENT_BIAS = 1023;
    static final long SIGN = Long.MIN_VALUE;
    static final long MAGNITUDE = Long.MAX_VALUE;
    static final int SIGN_POSITION = Long.SIZE - 1;

    /** Adding this to a number below {@link #ROUNDABLE} in size leaves its nearest integer in the low bits of the sum. */
    static final double ROUNDER = 0x1.8p52;

    static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
    static final double ROUNDABLE = 0x1p50;

    private Doubles() {}

    /** Returns what carries into the sign when added to the bits of this size or a larger one, or to those of a NaN. */
    static long carryFrom(double size) {
        return SIGN - Double.doubleToRawLongBits(size);
    }

    /** Evaluates a polynomial from an even number of coefficients, the highest first. Two short chains overlap better than one. */
    static double polynomial(double[] coefficients, double at) {
        double square = at * at;
        double odd = coefficients[0];
        double even = coefficients[1];
        for (int term = 2; term < coefficients.length; term += 2) {
            odd = Math.fma(odd, square, coefficients[term]);
            even = Math.fma(even, square, coefficients[term + 1]);
        }
        return Math.fma(odd, at, even);
    }
}
