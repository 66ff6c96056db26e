package dev.isolane.field;

/**
 * The values from {@code low} to {@code high}, ends included, and perhaps NaN.
 *
 * @param maybeNaN whether NaN may be among the values
 */
public record Interval(double low, double high, boolean maybeNaN) {
    /** Every value: what is known when nothing is. */
    public static final Interval UNKNOWN = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

    /** Returns an interval without NaN. */
    public static Interval of(double low, double high) {
        return new Interval(low, high, false);
    }

    public boolean contains(double value) {
        return Double.isNaN(value) ? maybeNaN : low <= value && value <= high;
    }
}
