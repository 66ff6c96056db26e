package dev.isolane.simd.internal;

/**
 * Sine, cosine and the exponential from plain arithmetic, to about two units in the last place.
 *
 * <p>The vector kernels repeat these operations in the same order. The JDK's own functions would not do: they change in
 * the last bit between the interpreter, the compilers and the Vector API.
 */
public final class Elementary {
    /** Adding this leaves a number's nearest integer in the low bits of the sum. */
    static final double ROUNDER = 0x1.8p52;

    /** Angles beyond this go to {@link StrictMath}, which reduces them with more digits of pi. */
    static final double HUGE_ANGLE = 0x1p30;

    static final double TWO_OVER_PI = 2 / Math.PI;
    // A quarter turn as the sum of three doubles.
    static final double QUARTER_HIGH = 0x1.921fb54442d18p0;
    static final double QUARTER_MIDDLE = 0x1.1a62633145c07p-54;
    static final double QUARTER_LOW = -0x1.f1976b7ed8fbcp-110;

    static final double LOG2_OF_E = 0x1.71547652b82fep0;
    static final double LN2_HIGH = 0x1.62e42fefa39efp-1;
    static final double LN2_LOW = 0x1.abc9e3b39803fp-56;

    /** The exponential is 0 below minus this and infinite above it. */
    static final double EXP_LIMIT = 750;

    static final int MANTISSA_BITS = 52;
    static final int EXPONENT_BIAS = 1023;

    /** Moves bit 1 of a quadrant into the sign. */
    static final int QUADRANT_TO_SIGN = 62;

    // Taylor coefficients: Fn is one over n factorial.
    static final double F2 = 1.0 / 2;
    static final double F3 = 1.0 / 6;
    static final double F4 = 1.0 / 24;
    static final double F5 = 1.0 / 120;
    static final double F6 = 1.0 / 720;
    static final double F7 = 1.0 / 5_040;
    static final double F8 = 1.0 / 40_320;
    static final double F9 = 1.0 / 362_880;
    static final double F10 = 1.0 / 3_628_800;
    static final double F11 = 1.0 / 39_916_800;
    static final double F12 = 1.0 / 479_001_600;
    static final double F13 = 1.0 / 6_227_020_800L;
    static final double F14 = 1.0 / 87_178_291_200L;
    static final double F15 = 1.0 / 1_307_674_368_000L;
    static final double F16 = 1.0 / 20_922_789_888_000L;

    private Elementary() {}

    public static double sin(double angle) {
        return Math.abs(angle) > HUGE_ANGLE ? StrictMath.sin(angle) : sinAfterQuarterTurns(angle, 0);
    }

    public static double cos(double angle) {
        return Math.abs(angle) > HUGE_ANGLE ? StrictMath.cos(angle) : sinAfterQuarterTurns(angle, 1);
    }

    private static double sinAfterQuarterTurns(double angle, int extraTurns) {
        double rounded = Math.fma(angle, TWO_OVER_PI, ROUNDER);
        double turns = rounded - ROUNDER;
        double rest = Math.fma(turns, -QUARTER_HIGH, angle);
        rest = Math.fma(turns, -QUARTER_MIDDLE, rest);
        rest = Math.fma(turns, -QUARTER_LOW, rest);
        long quadrant = Double.doubleToRawLongBits(rounded) + extraTurns;
        double value = (quadrant & 1) == 0 ? sinNearZero(rest) : cosNearZero(rest);
        return (quadrant & 2) == 0 ? value : -value;
    }

    private static double sinNearZero(double angle) {
        double square = angle * angle;
        double sum = Math.fma(square, -F15, F13);
        sum = Math.fma(sum, square, -F11);
        sum = Math.fma(sum, square, F9);
        sum = Math.fma(sum, square, -F7);
        sum = Math.fma(sum, square, F5);
        sum = Math.fma(sum, square, -F3);
        return Math.fma(sum, square * angle, angle);
    }

    private static double cosNearZero(double angle) {
        double square = angle * angle;
        double sum = Math.fma(square, F16, -F14);
        sum = Math.fma(sum, square, F12);
        sum = Math.fma(sum, square, -F10);
        sum = Math.fma(sum, square, F8);
        sum = Math.fma(sum, square, -F6);
        sum = Math.fma(sum, square, F4);
        sum = Math.fma(sum, square, -F2);
        return Math.fma(sum, square, 1);
    }

    public static double exp(double exponent) {
        double limited = Math.min(Math.max(exponent, -EXP_LIMIT), EXP_LIMIT);
        double rounded = Math.fma(limited, LOG2_OF_E, ROUNDER);
        double doublings = rounded - ROUNDER;
        double rest = Math.fma(doublings, -LN2_LOW, Math.fma(doublings, -LN2_HIGH, limited));
        double sum = Math.fma(rest, F13, F12);
        sum = Math.fma(sum, rest, F11);
        sum = Math.fma(sum, rest, F10);
        sum = Math.fma(sum, rest, F9);
        sum = Math.fma(sum, rest, F8);
        sum = Math.fma(sum, rest, F7);
        sum = Math.fma(sum, rest, F6);
        sum = Math.fma(sum, rest, F5);
        sum = Math.fma(sum, rest, F4);
        sum = Math.fma(sum, rest, F3);
        sum = Math.fma(sum, rest, F2);
        sum = Math.fma(sum, rest, 1);
        sum = Math.fma(sum, rest, 1);
        // Two factors, because the whole power of two may be too large or too small for a double.
        long power = Double.doubleToRawLongBits(rounded) - Double.doubleToRawLongBits(ROUNDER);
        long half = power >> 1;
        return sum * powerOfTwo(half) * powerOfTwo(power - half);
    }

    private static double powerOfTwo(long power) {
        return Double.longBitsToDouble((power + EXPONENT_BIAS) << MANTISSA_BITS);
    }
}
