package dev.isolane.field;

import java.lang.reflect.Array;

/** Samples in a primitive array that matches their type. */
record ArraySamples(SampleType type, Object array) implements Samples {
    @Override
    public long count() {
        return Array.getLength(array);
    }

    /** The types of most scans get loops that need not ask for the type at each sample. */
    @Override
    public void read(long start, long[] indices, int count, double[] values) {
        if (array instanceof byte[] bytes) {
            int mask = type == SampleType.UINT8 ? 0xFF : -1;
            for (int position = 0; position < count; position++) {
                values[position] = bytes[(int) (start + indices[position])] & mask;
            }
        } else if (array instanceof short[] shorts) {
            int mask = type == SampleType.UINT16 ? 0xFFFF : -1;
            for (int position = 0; position < count; position++) {
                values[position] = shorts[(int) (start + indices[position])] & mask;
            }
        } else if (array instanceof float[] floats) {
            for (int position = 0; position < count; position++) {
                values[position] = floats[(int) (start + indices[position])];
            }
        } else if (array instanceof double[] doubles) {
            for (int position = 0; position < count; position++) {
                values[position] = doubles[(int) (start + indices[position])];
            }
        } else {
            Samples.super.read(start, indices, count, values);
        }
    }

    @Override
    public long bits(long index) {
        int at = (int) index;
        return switch (type) {
            case INT8, UINT8 -> ((byte[]) array)[at];
            case INT16, UINT16 -> ((short[]) array)[at];
            case INT32, UINT32 -> ((int[]) array)[at];
            case INT64, UINT64 -> ((long[]) array)[at];
            case FLOAT32 -> Double.doubleToRawLongBits(((float[]) array)[at]);
            case FLOAT64 -> Double.doubleToRawLongBits(((double[]) array)[at]);
        };
    }
}
