package dev.isolane.field;

import java.lang.reflect.Array;

/** Samples in a primitive array that matches their type. */
record ArraySamples(SampleType type, Object array) implements Samples {
    @Override
    public long count() {
        return Array.getLength(array);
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
