package dev.isolane.field.internal;

import java.io.Serializable;

/** A function of a point that the compiler cannot look into. Called from several threads at once. */
public interface Leaf extends Serializable {
    /** Writes the values at the first {@code count} points, given as an array for each axis. */
    void evaluate(double[][] points, int count, double spacing, double[] values);

    /** Returns a range that holds the value at every point of the box, given as a range for each axis. */
    default Range bound(Range[] box, double spacing) {
        return Range.UNKNOWN;
    }

    /** Returns the partial derivative along an axis. */
    default Leaf derivative(int axis) {
        return new CentralDifference(this, axis);
    }
}
