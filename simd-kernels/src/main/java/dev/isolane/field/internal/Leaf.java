package dev.isolane.field.internal;

import dev.isolane.simd.internal.FieldKernels;
import java.io.Serializable;

/** A function of a point that the compiler cannot look into. Called from several threads at once. */
public interface Leaf extends Serializable {
    /** A bound from the slope allows for rounding of this share of the numbers involved, which is several floats' worth. */
    double SLOPE_MARGIN = 0x1p-20;

    /** The values at all combinations of some coordinates. One thread's scratch. */
    interface Layers {
        /** Writes the values for the z at this index, with x fastest. */
        void evaluate(int layer, double[] values);
    }

    /** Writes the values at the first {@code count} points, given as an array for each axis. Arrays are padded for {@link FieldKernels}. */
    void evaluate(double[][] points, int count, Workspace workspace, double[] values);

    /** Tells whether the function has {@link #onGrid}, because much of its work belongs to one axis each. */
    default boolean isSeparable() {
        return false;
    }

    /** Prepares the values at all combinations of so many coordinates along each axis, with the bits of {@link #evaluate}. */
    default Layers onGrid(double[][] coordinates, int[] counts, Workspace workspace) {
        throw new UnsupportedOperationException("the function is not separable");
    }

    /** Returns a bound on how fast the value changes with distance, or infinity. Such a function is finite everywhere. */
    default double steepestSlope() {
        return Double.POSITIVE_INFINITY;
    }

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

    /** Returns the object that computes the function, by which a mesher may know more of it. */
    default Object source() {
        return this;
    }

    /** Returns the partial derivative along an axis. */
    default Leaf derivative(int axis) {
        return new CentralDifference(this, axis);
    }
}
