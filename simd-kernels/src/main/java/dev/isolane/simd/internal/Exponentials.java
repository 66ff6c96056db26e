package dev.isolane.simd.internal;

import static dev.isolane.simd.internal.Doubles.EXPONENT_BIAS;
import static dev.isolane.simd.internal.Doubles.MANTISSA_BITS;
import static dev.isolane.simd.internal.Doubles.ROUNDER;
import static dev.isolane.simd.internal.Doubles.ROUNDER_BITS;
import static dev.isolane.simd.internal.Doubles.polynomial;

/**
 * The exponential, the logarithm and their kin from plain arithmetic, as {@link Trigonometry} has the circular functions.
 *
 * <p>A number's "tail" is what rounding took from it. The power carries tails, since it multiplies a logarithm's error
 * by up to 700.
 */
public final class Exponentials {
    static final double LOG2_OF_E = 0x1.71547652b82fep0;

    /** The first part is so short that its product with any double's exponent is exact. */
    static final double LN2 = 0x1.62e42fefa38p-1;

    static final double LN2_TAIL = 0x1.ef35793c7673p-45;
    static final double TWO_THIRDS = 2.0 / 3;
    static final double TWO_THIRDS_TAIL = 0x1.5555555555555p-55;

    /** The exponential is 0 below minus this and infinite above it. */
    static final double EXP_LIMIT = 750;

    /** The hyperbolic tangent is 1 from here on. */
    static final double TANH_LIMIT = 20;

    /** So many doublings make any subnormal number a normal one. */
    static final int SUBNORMAL_DOUBLINGS = 54;

    static final double SUBNORMAL_FACTOR = 1L << SUBNORMAL_DOUBLINGS;

    /** A number is split into a power of two and a mantissa from this to twice this. */
    static final long LEAST_MANTISSA_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));

    /** Whole exponents up to this size are defined as products, which are far faster than the general power. */
    static final int MAX_PRODUCT_POWER = 16;

    /** {@code (exp(t) - 1 - t) / t^2} within half of log(2) from 0, interpolated at Chebyshev nodes; off by 1e-16 at most. */
    static final double[] EXPONENTIAL = {
        2.510038319586702e-08, 2.7620085455018414e-07, 2.7557268464831627e-06, 2.4801521302241082e-05,
        0.00019841269863050506, 0.001388888891720967, 0.008333333333330063, 0.041666666666624136,
        0.16666666666666669, 0.5000000000000001
    };

    /** With {@code s = (m - 1) / (m + 1)}, likewise {@code (log(m) - 2s - 2s^3/3) / s^5} in {@code s^2}; off by 2e-18. */
    static final double[] LOGARITHM = {
        0.11723170160799075, 0.11706237148816372, 0.13334804663624336, 0.15384594963074136,
        0.181818183353876, 0.22222222221655907, 0.28571428571429364, 0.4
    };

    private Exponentials() {}

    public static double exp(double exponent) {
        return exp(exponent, 0);
    }

    private static double exp(double exponent, double tail) {
        double limited = Math.min(Math.max(exponent, -EXP_LIMIT), EXP_LIMIT);
        double rounded = Math.fma(limited, LOG2_OF_E, ROUNDER);
        double doublings = rounded - ROUNDER;
        double rest = Math.fma(doublings, -LN2, limited);
        double restTail = Math.fma(doublings, -LN2_TAIL, tail);
        double whole = rest + restTail;
        // Only the last sum rounds by much, so a result that a double can hold comes out exactly.
        double linear = rest + 1;
        double linearTail = (1 - linear) + rest + restTail;
        double sum = linear + Math.fma(polynomial(EXPONENTIAL, whole), whole * whole, linearTail);
        // Two factors, because the whole power of two may be too large or too small for a double.
        long power = Double.doubleToRawLongBits(rounded) - ROUNDER_BITS;
        long half = power >> 1;
        return sum * powerOfTwo(half) * powerOfTwo(power - half);
    }

    private static double powerOfTwo(long power) {
        return Double.longBitsToDouble((power + EXPONENT_BIAS) << MANTISSA_BITS);
    }

    /** Works from {@code exp(2x) - 1}, which it finds without cancelling the 1. */
    public static double tanh(double value) {
        double twice = 2 * Math.min(Math.abs(value), TANH_LIMIT);
        double rounded = Math.fma(twice, LOG2_OF_E, ROUNDER);
        double doublings = rounded - ROUNDER;
        double rest = Math.fma(doublings, -LN2_TAIL, Math.fma(doublings, -LN2, twice));
        double restRise = Math.fma(polynomial(EXPONENTIAL, rest), rest * rest, rest);
        double scale = powerOfTwo(Double.doubleToRawLongBits(rounded) - ROUNDER_BITS);
        double rise = Math.fma(restRise, scale, scale - 1);
        return Math.copySign(rise / (rise + 2), value);
    }

    public static double log(double value) {
        double doublings = doublings(value);
        double excess = mantissa(value) - 1;
        double ratio = excess / (excess + 2);
        double square = ratio * ratio;
        double series = Math.fma(polynomial(LOGARITHM, square), square, TWO_THIRDS);
        // Twice the ratio is excess - ratio * excess, whose larger term is exact.
        double ofMantissa = Math.fma(ratio, Math.fma(series, square, -excess), excess);
        return Math.fma(doublings, LN2, Math.fma(doublings, LN2_TAIL, ofMantissa));
    }

    /** Returns how often a number's mantissa was doubled, or else its logarithm where that is not finite. */
    private static double doublings(double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            return value == 0 ? Double.NEGATIVE_INFINITY : value < 0 ? Double.NaN : value;
        }
        long ofNormal = (normalBits(value) - LEAST_MANTISSA_BITS) >> MANTISSA_BITS;
        return (double) (value < Double.MIN_NORMAL ? ofNormal - SUBNORMAL_DOUBLINGS : ofNormal);
    }

    private static double mantissa(double value) {
        long above = (normalBits(value) - LEAST_MANTISSA_BITS) & Doubles.MANTISSA;
        return Double.longBitsToDouble(above + LEAST_MANTISSA_BITS);
    }

    private static long normalBits(double value) {
        return Double.doubleToRawLongBits(value < Double.MIN_NORMAL ? value * SUBNORMAL_FACTOR : value);
    }

    public static boolean isProductPower(double exponent) {
        return exponent != 0 && exponent == Math.rint(exponent) && Math.abs(exponent) <= MAX_PRODUCT_POWER;
    }

    public static double pow(double base, double exponent) {
        if (exponent == 0) {
            return 1;
        }
        if (exponent == 0.5) {
            // Adding zero turns -0 into 0.
            return base == Double.NEGATIVE_INFINITY ? -base : Math.sqrt(base + 0.0);
        }
        if (isProductPower(exponent)) {
            double product = product(base, (int) Math.abs(exponent));
            return exponent < 0 ? 1 / product : product;
        }
        double size = powerOfPositive(Math.abs(base), exponent);
        if (exponent != Math.rint(exponent)) {
            return base < 0 && base > Double.NEGATIVE_INFINITY ? Double.NaN : size;
        }
        boolean odd = exponent / 2 != Math.rint(exponent / 2);
        return odd ? Math.copySign(size, base) : size;
    }

    private static double product(double base, int factors) {
        if (factors == 1) {
            return base;
        }
        double half = product(base, factors / 2);
        return factors % 2 == 0 ? half * half : half * half * base;
    }

    /** Takes the steps of {@link #log} with a tail for each, and then the exponential. */
    private static double powerOfPositive(double base, double exponent) {
        double doublings = doublings(base);
        double excess = mantissa(base) - 1;
        double ratio = excess / (excess + 2);
        double square = ratio * ratio;
        double cube = square * ratio;
        double cubeTail = Math.fma(Math.fma(ratio, ratio, -square), ratio, Math.fma(square, ratio, -cube));
        double higher = polynomial(LOGARITHM, square);
        double series = Math.fma(higher, square, TWO_THIRDS);
        double seriesTail = Math.fma(higher, square, TWO_THIRDS - series) + TWO_THIRDS_TAIL;
        double bend = cube * series;
        double tail = Math.fma(cubeTail, series, Math.fma(cube, seriesTail, Math.fma(cube, series, -bend)));

        // What the division left over counts with the logarithm's slope, 1 / (1 + ratio).
        double twice = 2 * ratio;
        double leftOver = Math.fma(-ratio, excess, excess - twice);
        tail = Math.fma(leftOver * (1 - ratio), Math.fma(square, square, square) + 1, tail);

        double ofMantissa = twice + bend;
        double ofDoublings = doublings * LN2;
        double log = ofDoublings + ofMantissa;
        tail += (twice - ofMantissa) + bend + ((ofDoublings - log) + ofMantissa);
        tail = Math.fma(doublings, LN2_TAIL, tail);

        double product = exponent * log;
        double productTail = Math.fma(exponent, tail, Math.fma(exponent, log, -product));
        return exp(product, Math.abs(product) < EXP_LIMIT ? productTail : 0);
    }
}
