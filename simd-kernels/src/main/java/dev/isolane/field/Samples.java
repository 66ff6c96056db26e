package dev.isolane.field;

import dev.isolane.field.internal.SampleStore;
import dev.isolane.run.Execution;

/** The stored values of a volume, x fastest. */
interface Samples extends SampleStore {
    SampleType type();

    long count();

    /** Returns the stored bits: sign-extended for an integer type, and those of the double for a float type. */
    long bits(long index);

    @Override
    default Classifier between(double low, double high, Execution execution) {
        return new SampleClassifier(this, Interval.of(low, high), execution);
    }

    @Override
    default double value(long index) {
        long bits = bits(index);
        return switch (type()) {
            case FLOAT32, FLOAT64 -> Double.longBitsToDouble(bits);
            // Halving keeps the lowest bit, so that the conversion rounds as the whole number would.
            case UINT64 -> bits >= 0 ? (double) bits : 2.0 * ((bits >>> 1) | (bits & 1));
            default -> (double) integer(index);
        };
    }

    default Interval range(long start, long length) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        boolean anyNaN = false;
        for (long index = start; index < start + length; index++) {
            double value = value(index);
            low = value < low ? value : low;
            high = value > high ? value : high;
            anyNaN |= Double.isNaN(value);
        }
        return new Interval(low, high, anyNaN);
    }

    /** Returns a sample of an integer type exactly. */
    default long integer(long index) {
        long bits = bits(index);
        return switch (type()) {
            case UINT8 -> bits & 0xFF;
            case UINT16 -> bits & 0xFFFF;
            case UINT32 -> bits & 0xFFFF_FFFFL;
            default -> bits;
        };
    }
}
