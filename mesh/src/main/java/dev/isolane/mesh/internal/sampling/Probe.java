package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Solid;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;

/**
 * Collects points, and evaluates a solid's field at all of them at once. The probe of a {@link GridSampler} takes grid
 * indices, and that of a {@link WorldSampler} the world's coordinates. One thread's scratch.
 */
public final class Probe {
    private final Solid solid;
    private final Source source;
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();
    private final DoubleArrayList zs = new DoubleArrayList();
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
        xs.add(x);
        ys.add(y);
        zs.add(z);
        return xs.size() - 1;
    }

    /** Returns the field's own values at the points added since the last call, in an array that the next reuses. */
    public double[] evaluate() {
        int count = xs.size();
        values = DoubleArrays.grow(values, count, 0);
        if (count > 0) {
            source.evaluate(new double[][] {xs.elements(), ys.elements(), zs.elements()}, count, values);
        }
        xs.clear();
        ys.clear();
        zs.clear();
        return values;
    }

    /** Like {@link #evaluate}, but returns the solid's excess. */
    public double[] excess() {
        int count = xs.size();
        evaluate();
        for (int point = 0; point < count; point++) {
            values[point] = solid.excess(values[point]);
        }
        return values;
    }
}
