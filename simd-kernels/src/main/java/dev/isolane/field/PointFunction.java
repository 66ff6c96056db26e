package dev.isolane.field;

/** A field given one point at a time. It is called from several threads at once, and must be a pure function. */
@FunctionalInterface
public interface PointFunction {
    double valueAt(double x, double y, double z);

    /** A point function that is also told the spacing at which the sample is taken. */
    @FunctionalInterface
    interface WithSpacing {
        double valueAt(double x, double y, double z, double spacing);
    }
}
