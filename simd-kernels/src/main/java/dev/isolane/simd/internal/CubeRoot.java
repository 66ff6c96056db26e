package dev.isolane.simd.internal;

/**
 * A cube root from shifts, additions and multiplications, with no branch, so that a vector kernel can repeat it bit for
 * bit. {@code Math.cbrt} differs between JDKs, and {@code StrictMath.cbrt} divides and branches.
 */
public final class CubeRoot {
    /** A double's bits are nearly its logarithm. Taking a third of them from this gives the inverse root to 3.5%. */
    static final long GUESS = 0x553EF0FF289DD796L;

    /** Each Newton step squares the error and doubles it, so four reach the last bits. */
    static final int STEPS = 4;

    static final double THIRD = 1.0 / 3;

    private CubeRoot() {}

    /** Returns the root of +0 or of a positive normal number, within a few units in the last place. */
    public static double of(double x) {
        double inverse = Double.longBitsToDouble(GUESS - third(Double.doubleToRawLongBits(x)));
        for (int step = 0; step < STEPS; step++) {
            double shortfall = 1 - (x * inverse) * (inverse * inverse);
            inverse += (inverse * THIRD) * shortfall;
        }
        return (x * inverse) * inverse;
    }

    /** Sums 1/4 + 1/16 + 1/64 and so on, since lanes have no integer division. */
    private static long third(long bits) {
        long sum = bits >>> 2;
        sum += sum >>> 2;
        sum += sum >>> 4;
        sum += sum >>> 8;
        return sum + (sum >>> 16);
    }
}
