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

    /** Tells whether the function interpolates between the voxels of a scan. */
    default boolean isScan() {
        return false;
    }

    /** Returns the most voxels that a step passes along any one axis of a scan, and 0 for any other function. */
    default double voxelsAlong(double[] step) {
        return 0;
    }

    /** Returns the partial derivative along an axis. */
    default Leaf derivative(int axis) {
        return new CentralDifference(this, axis);
    }
}
