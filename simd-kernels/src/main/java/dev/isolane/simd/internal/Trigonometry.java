package dev.isolane.simd.internal;

import static dev.isolane.simd.internal.Doubles.ROUNDER;
import static dev.isolane.simd.internal.Doubles.SIGN_POSITION;
import static dev.isolane.simd.internal.Doubles.polynomial;

/**
 * The circular functions and their inverses from plain arithmetic, to a few units in the last place.
 *
 * <p>The vector kernels repeat these operations in the same order. The JDK's own functions would not do: they change
 * in the last bit between the interpreter, the compilers and the Vector API.
 */
public final class Trigonometry {
    /** Angles beyond this go to {@link StrictMath}, which reduces them with more digits of pi. */
    static final double HUGE_ANGLE = 0x1p30;

    static final double TWO_OVER_PI = 2 / Math.PI;

    // A quarter turn as the sum of three doubles. All are positive, so that taking none of them keeps a -0.
    static final double QUARTER_HIGH = 0x1.921fb54442d18p0;
    static final double QUARTER_MIDDLE = 0x1.1a62633145c06p-54;
    static final double QUARTER_LOW = 0x1.c1cd129024e09p-107;

    /** Moves bit 1 of a quadrant into the sign. */
    static final int QUADRANT_TO_SIGN = SIGN_POSITION - 1;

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

    /** {@code (atan(t) - t) / t^3} in {@code t^2} from 0 to 1, interpolated at 20 Chebyshev nodes; off by 3e-17 at most. */
    static final double[] ARCTANGENT = {
        1.806195461861215e-05, -0.00019996189377901382, 0.0010496035084968515, -0.0034958859739163094,
        0.008368931178450162, -0.015535152475414177, 0.023696731580048622, -0.031277189066996385,
        0.03749486812535247, -0.04260356632601652, 0.04737749579527779, -0.052579733342841106,
        0.05881506877793656, -0.06666564699289104, 0.07692298971033217, -0.09090908590891934,
        0.11111111093490827, -0.14285714285384132, 0.1999999999999753, -0.3333333333333333
    };

    private Trigonometry() {}

    public static double sin(double angle) {
        return isUnusual(angle) ? StrictMath.sin(angle) : sinAfterQuarterTurns(angle, 0);
    }

    public static double cos(double angle) {
        return Math.abs(angle) > HUGE_ANGLE ? StrictMath.cos(angle) : sinAfterQuarterTurns(angle, 1);
    }

    public static double tan(double angle) {
        return sin(angle) / cos(angle);
    }

    private static double sinAfterQuarterTurns(double angle, int extraTurns) {
        double rounded = Math.fma(angle, TWO_OVER_PI, ROUNDER);
        double rest = rest(angle, rounded - ROUNDER);
        long quadrant = Double.doubleToRawLongBits(rounded) + extraTurns;
        double value = (quadrant & 1) == 0 ? sinNearZero(rest) : cosNearZero(rest);
        return (quadrant & 2) == 0 ? value : -value;
    }

    /** Writes both functions from one reduction. The first passes are plain enough for the JIT to spread over lanes by itself. */
    static void sinCos(double[] angles, double[] sines, double[] cosines, int count) {
        reduce(angles, cosines, count);
        sinesNearZero(cosines, sines, count);
        cosinesNearZero(cosines, count);
        turnToQuadrants(angles, sines, cosines, count);
    }

    private static void reduce(double[] angles, double[] rests, int count) {
        for (int i = 0; i < count; i++) {
            rests[i] = rest(angles[i], Math.fma(angles[i], TWO_OVER_PI, ROUNDER) - ROUNDER);
        }
    }

    private static void sinesNearZero(double[] angles, double[] sines, int count) {
        for (int i = 0; i < count; i++) {
            sines[i] = sinNearZero(angles[i]);
        }
    }

    private static void cosinesNearZero(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = cosNearZero(values[i]);
        }
    }

    private static void turnToQuadrants(double[] angles, double[] sines, double[] cosines, int count) {
        for (int i = 0; i < count; i++) {
            long quadrant = Double.doubleToRawLongBits(Math.fma(angles[i], TWO_OVER_PI, ROUNDER));
            long sin = Double.doubleToRawLongBits(sines[i]);
            long cos = Double.doubleToRawLongBits(cosines[i]);
            // Odd quadrants swap the two, and bit 1 of the quadrant gives the sign.
            long swap = (sin ^ cos) & -(quadrant & 1);
            sines[i] = Double.longBitsToDouble(sin ^ swap ^ ((quadrant & 2) << QUADRANT_TO_SIGN));
            cosines[i] = Double.longBitsToDouble(cos ^ swap ^ (((quadrant + 1) & 2) << QUADRANT_TO_SIGN));
            if (isUnusual(angles[i])) {
                sines[i] = sin(angles[i]);
                cosines[i] = cos(angles[i]);
            }
        }
    }

    /** The series would turn the sine of -0 into 0. */
    private static boolean isUnusual(double angle) {
        return Math.abs(angle) > HUGE_ANGLE || angle == 0;
    }

    private static double rest(double angle, double turns) {
        double rest = Math.fma(turns, -QUARTER_HIGH, angle);
        rest = Math.fma(turns, -QUARTER_MIDDLE, rest);
        return Math.fma(turns, -QUARTER_LOW, rest);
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

    public static double asin(double sine) {
        return atan2(sine, otherLeg(sine));
    }

    public static double acos(double cosine) {
        return atan2(otherLeg(cosine), cosine);
    }

    /** Returns the other leg of a right triangle whose hypotenuse is 1. */
    private static double otherLeg(double leg) {
        return Math.sqrt(Math.fma(-leg, leg, 1));
    }

    public static double atan(double slope) {
        return atan2(slope, 1);
    }

    /** Finds the angle in the first eighth of a turn, and mirrors it to its place. */
    public static double atan2(double y, double x) {
        double shorter = Math.min(Math.abs(x), Math.abs(y));
        double longer = Math.max(Math.abs(x), Math.abs(y));
        // Two zeros and two infinities have no quotient.
        double slope = longer == 0 ? 0 : shorter == longer ? 1 : shorter / longer;
        double square = slope * slope;
        double inEighth = Math.fma(polynomial(ARCTANGENT, square), square * slope, slope);
        double inQuarter = Math.abs(y) > Math.abs(x) ? QUARTER_HIGH - inEighth : inEighth;
        double inHalf = Double.doubleToRawLongBits(x) < 0 ? Math.PI - inQuarter : inQuarter;
        return Math.copySign(inHalf, y);
    }
}
