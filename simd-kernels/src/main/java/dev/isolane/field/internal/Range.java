package dev.isolane.field.internal;

/**
 * The numbers from {@code low} to {@code high}, and perhaps NaN. With {@code low > high} it holds no number at all.
 *
 * <p>Ranges enclose what the kernels compute, not the real function. Rounding is monotonic, so the correctly rounded
 * operations need no margin; {@link RangeRules} adds one for the others.
 */
public record Range(double low, double high, boolean maybeNaN) {
    public static final Range UNKNOWN = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);
    public static final Range ONLY_NAN = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, true);

    public static Range of(double value) {
        return Double.isNaN(value) ? ONLY_NAN : new Range(value, value, false);
    }

    /** Returns the smallest range that holds the values at {@code from} and up to before {@code to}. */
    public static Range enclosing(double[] values, int from, int to) {
        return new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false).including(values, from, to);
    }

    /** Returns the smallest range that holds this one and those values. */
    public Range including(double[] values, int from, int to) {
        double least = low;
        double greatest = high;
        boolean anyNaN = maybeNaN;
        for (int i = from; i < to; i++) {
            double value = values[i];
            // Most values pass this one test, and so need not wait for the one before.
            if (!(value >= least && value <= greatest)) {
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
                anyNaN |= Double.isNaN(value);
            }
        }
        return new Range(least, greatest, anyNaN);
    }

    /** Tells whether the sides of a box hold only finite numbers, and have finite lengths. */
    public static boolean areFinite(Range[] box) {
        for (Range side : box) {
            if (!side.isFinite() || Double.isInfinite(side.high - side.low)) {
                return false;
            }
        }
        return true;
    }

    public boolean isEmpty() {
        return low > high;
    }

    /** Tells whether all values are finite numbers. */
    public boolean isFinite() {
        return !maybeNaN && isBounded();
    }

    public Range union(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high), maybeNaN || other.maybeNaN);
    }

    boolean isBounded() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    boolean holds(double value) {
        return low <= value && value <= high;
    }

    Range orNaN(boolean possible) {
        return possible && !maybeNaN ? new Range(low, high, true) : this;
    }
}
