package dev.isolane.mesh;

import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * One row of numbers for each node or element, stored row after row as doubles or as exact integers.
 *
 * <p>The array is taken and handed out without a copy, and nobody may change it afterwards.
 */
public final class DataArray {
    private final int components;
    private final int rows;
    private final double @Nullable [] doubles;
    private final long @Nullable [] longs;

    private DataArray(int components, int length, double @Nullable [] doubles, long @Nullable [] longs) {
        this.components = Require.atLeast("the number of components", components, 1);
        if (length % components != 0) {
            throw new BadInputException(length + " values do not make whole rows of " + components + " components");
        }
        this.rows = length / components;
        this.doubles = doubles;
        this.longs = longs;
    }

    /** Takes rows of this many doubles each. */
    public static DataArray of(int components, double[] values) {
        return new DataArray(components, values.length, values, null);
    }

    /** Takes rows of this many integers each. */
    public static DataArray of(int components, long[] values) {
        return new DataArray(components, values.length, null, values);
    }

    /** Returns the number of values in a row. */
    public int components() {
        return components;
    }

    public int rows() {
        return rows;
    }

    /** Tells whether the values are {@link #longs()}. */
    public boolean isInteger() {
        return longs != null;
    }

    /** Returns the values: the array itself, or a converted copy if it holds integers. */
    public double[] doubles() {
        if (doubles != null) {
            return doubles;
        }
        long[] integers = longs();
        double[] converted = new double[integers.length];
        for (int index = 0; index < converted.length; index++) {
            converted[index] = (double) integers[index];
        }
        return converted;
    }

    /** Returns the array itself, which must hold integers. */
    public long[] longs() {
        if (longs == null) {
            throw new BadInputException("the data array holds doubles, not integers");
        }
        return longs;
    }

    /** Returns a new array whose row {@code r} is this one's row {@code sourceRows[r]}. */
    public DataArray select(int[] sourceRows) {
        int length = Math.multiplyExact(sourceRows.length, components);
        if (longs != null) {
            long[] selected = new long[length];
            copyRows(longs, sourceRows, selected);
            return of(components, selected);
        }
        double[] selected = new double[length];
        copyRows(doubles(), sourceRows, selected);
        return of(components, selected);
    }

    private void copyRows(Object source, int[] sourceRows, Object target) {
        // Rows that follow each other are copied together, since each copy takes long to start.
        int end;
        for (int row = 0; row < sourceRows.length; row = end) {
            end = row + 1;
            while (end < sourceRows.length && sourceRows[end] == sourceRows[end - 1] + 1) {
                end++;
            }
            System.arraycopy(source, sourceRows[row] * components, target, row * components, (end - row) * components);
        }
    }
}
