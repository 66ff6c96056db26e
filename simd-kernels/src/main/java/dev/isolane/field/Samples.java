package dev.isolane.field;

/** The stored values of a volume, x fastest. */
interface Samples {
    SampleType type();

    long count();

    /** Returns the stored bits: sign-extended for an integer type, and those of the double for a float type. */
    long bits(long index);

    default double value(long index) {
        long bits = bits(index);
        return switch (type()) {
            case FLOAT32, FLOAT64 -> Double.longBitsToDouble(bits);
            // Halving keeps the lowest bit, so that the conversion rounds as the whole number would.
            case UINT64 -> bits >= 0 ? (double) bits : 2.0 * ((bits >>> 1) | (bits & 1));
            default -> (double) integer(index);
        };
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
