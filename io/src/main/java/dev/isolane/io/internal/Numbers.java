package dev.isolane.io.internal;

import dev.isolane.field.SampleType;
import dev.isolane.mesh.DataArray;
import dev.isolane.run.internal.Require;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Typed numbers from an input, in text or in binary, so that one reader serves both forms of a format. */
public abstract class Numbers {
    final Input input;

    Numbers(Input input) {
        this.input = input;
    }

    /** Reads numbers between white space. */
    public static Numbers text(Input input) {
        return new TextNumbers(input, "");
    }

    /** Reads numbers between white space and any of these characters. */
    public static Numbers text(Input input, String separators) {
        return new TextNumbers(input, separators);
    }

    /** Reads text in which 0 to 1 stands for the whole numbers 0 to 255. */
    public static Numbers fractionsAsBytes(Input input) {
        return new TextNumbers(input, "") {
            @Override
            public long integer(SampleType type) {
                return Math.round(255 * Require.within("a colour", input.real(), 0, 1));
            }
        };
    }

    public static Numbers binary(Input input, ByteOrder order) {
        return new BinaryNumbers(input, order);
    }

    /** Reads a whole number. One of a float type must have no fraction, and a UINT64 comes as its bits. */
    public abstract long integer(SampleType type);

    public abstract double real(SampleType type);

    public abstract boolean isText();

    /** Returns the least room that one number takes in the file. */
    public abstract int leastBytes(SampleType type);

    /** Reads a number as the bits in which its type stores it. */
    final long bits(SampleType type) {
        return switch (type) {
            case FLOAT32 -> Float.floatToIntBits((float) real(type));
            case FLOAT64 -> Double.doubleToLongBits(real(type));
            default -> integer(type);
        };
    }

    /** Reads a count, an offset or a node number. */
    public final int index(SampleType type) {
        long value = integer(type);
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw input.error("expected a count or an index from 0 to " + Integer.MAX_VALUE + ", not " + value);
        }
        return (int) value;
    }

    public final int[] indices(SampleType type, long count, String what) {
        int[] values = new int[input.arrayLength(count, leastBytes(type), Integer.BYTES, what)];
        fill(type, values);
        return values;
    }

    public final long[] integers(SampleType type, long count, String what) {
        long[] values = new long[input.arrayLength(count, leastBytes(type), Long.BYTES, what)];
        for (int at = 0; at < values.length; at++) {
            values[at] = integer(type);
        }
        return values;
    }

    public final double[] reals(SampleType type, long count, String what) {
        double[] values = new double[input.arrayLength(count, leastBytes(type), Double.BYTES, what)];
        fill(type, values);
        return values;
    }

    /** Reads rows of data, which stay exact if their type is an integer one. */
    public final DataArray data(SampleType type, long rows, int components, String what) {
        long count = rows * components;
        if (!type.isInteger()) {
            return DataArray.of(components, reals(type, count, what));
        }
        long[] values = integers(type, count, what);
        if (type != SampleType.UINT64 || Arrays.stream(values).allMatch(value -> value >= 0)) {
            return DataArray.of(components, values);
        }
        return DataArray.of(
                components, Arrays.stream(values).mapToDouble(Numbers::unsigned).toArray());
    }

    public void skip(SampleType type, long count) {
        input.requireRoom(count, leastBytes(type), "values");
        for (long index = 0; index < count; index++) {
            real(type);
        }
    }

    void fill(SampleType type, int[] indices) {
        for (int at = 0; at < indices.length; at++) {
            indices[at] = index(type);
        }
    }

    void fill(SampleType type, double[] reals) {
        for (int at = 0; at < reals.length; at++) {
            reals[at] = real(type);
        }
    }

    static double unsigned(long bits) {
        return (double) (bits >>> Integer.SIZE) * 0x1p32 + (double) (bits & 0xFFFF_FFFFL);
    }
}
