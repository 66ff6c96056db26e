package dev.isolane.io.internal;

import dev.isolane.field.SampleType;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Widens 16-bit floats to 32-bit ones, which hold them exactly. */
@SuppressWarnings("InputStreamSlowMultibyteRead") // The type is rare, and each sample is decoded alone anyway.
public final class HalfFloats extends InputStream {
    private static final int FRACTION_BITS = 10;
    private static final int BIAS = 15;
    private static final int TOP_EXPONENT = 31;

    private final Input halves;
    private final Numbers numbers;
    private final ByteBuffer widened;

    private HalfFloats(Input halves, ByteOrder order) {
        this.halves = halves;
        this.numbers = Numbers.binary(halves, order);
        this.widened = ByteBuffer.allocate(Float.BYTES).order(order).position(Float.BYTES);
    }

    /** Returns the rest of the input as floats in the same byte order. */
    public static Input widened(Input halves, ByteOrder order) {
        return halves.decoded(unused -> new HalfFloats(halves, order), 2.0 * (double) halves.remaining());
    }

    @Override
    public int read() {
        if (!widened.hasRemaining()) {
            if (halves.fill(Short.BYTES) < Short.BYTES) {
                return -1;
            }
            widened.putFloat(0, toFloat((int) numbers.integer(SampleType.INT16)))
                    .rewind();
        }
        return Byte.toUnsignedInt(widened.get());
    }

    private static float toFloat(int half) {
        int exponent = (half >> FRACTION_BITS) & TOP_EXPONENT;
        int fraction = half & ((1 << FRACTION_BITS) - 1);
        int significand = exponent == 0 ? 2 * fraction : fraction + (1 << FRACTION_BITS);
        float size = Math.scalb((float) significand, exponent - BIAS - FRACTION_BITS);
        if (exponent == TOP_EXPONENT) {
            size = fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
        }
        return half < 0 ? -size : size;
    }
}
