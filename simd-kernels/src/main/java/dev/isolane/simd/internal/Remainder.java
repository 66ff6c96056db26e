package dev.isolane.simd.internal;

/** The exact remainder of a division, with the divisor's sign. */
public final class Remainder {
    private Remainder() {}

    public static double of(double a, double b) {
        double quotient = Math.floor(a / b);
        // The fused form is exact too, and much faster than the % operator.
        boolean extreme = Math.abs(quotient) >= Doubles.ROUNDABLE || Double.isInfinite(b);
        double remainder = extreme ? a % b : Math.fma(-quotient, b, a);
        if (remainder == 0) {
            return Math.copySign(0, b);
        }
        return (remainder < 0) == (b < 0) ? remainder : remainder + b;
    }
}
