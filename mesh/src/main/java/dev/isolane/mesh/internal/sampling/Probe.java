package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/**
 * Collects points, and evaluates a solid's field at all of them at once. The probe of a {@link GridSampler} takes grid
 * indices, and that of a {@link WorldSampler} the world's coordinates. One thread's scratch.
 */
public final class Probe {
    private final Solid solid;
    private final Source source;
    private double[] xs = DoubleArrays.EMPTY_ARRAY;
    private double[] ys = DoubleArrays.EMPTY_ARRAY;
    private double[] zs = DoubleArrays.EMPTY_ARRAY;
    private int size;
    private double[] values = DoubleArrays.EMPTY_ARRAY;

    /** A field in the probe's coordinates. */
    interface Source {
        /** Writes the values at the first {@code count} points, given as an array for each axis that it may change. */
        void evaluate(double[][] points, int count, double[] values);
    }

    Probe(Solid solid, Source source) {
        this.solid = solid;
        this.source = source;
    }

    /** Adds a point, and returns its place among the values. */
    public int add(double x, double y, double z) {
        if (size == xs.length) {
            grow();
        }
        xs[size] = x;
        ys[size] = y;
        zs[size] = z;
        return size++;
    }

    private void grow() {
        xs = DoubleArrays.grow(xs, size + 1);
        ys = Arrays.copyOf(ys, xs.length);
        zs = Arrays.copyOf(zs, xs.length);
    }

    /** Returns the field's own values at the points added since the last call, in an array that the next reuses. */
    public double[] evaluate() {
        int count = size;
        values = DoubleArrays.grow(values, count, 0);
        if (count > 0) {
            source.evaluate(new double[][] {xs, ys, zs}, count, values);
        }
        size = 0;
        return values;
    }

    /** Like {@link #evaluate}, but returns the solid's excess. */
    public double[] excess() {
        int count = size;
        evaluate();
        for (int point = 0; point < count; point++) {
            values[point] = solid.excess(values[point]);
        }
        return values;
    }
}
