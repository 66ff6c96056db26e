package dev.isolane.simd.internal;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The sample kernels on the Vector API.
 *
 * <p>{@code VectorMask.toLong()} is slow on JDK 17. So each chosen lane takes a bit for its place within a long, the
 * lanes of each long are folded into its low byte, and those groups are shifted to their places in the result.
 */
final class VectorSampleKernels implements SampleKernels {
    private static final VectorSpecies<Byte> BYTES = Lanes.DOUBLES.withLanes(byte.class);
    private static final VectorSpecies<Short> SHORTS = Lanes.DOUBLES.withLanes(short.class);
    private static final VectorSpecies<Integer> INTS = Lanes.DOUBLES.withLanes(int.class);
    private static final VectorSpecies<Float> FLOATS = Lanes.DOUBLES.withLanes(float.class);
    private static final VectorSpecies<Long> LONGS = Lanes.DOUBLES.withLanes(long.class);

    private static final int BYTES_PER_LONG = Long.BYTES;
    private static final int SHORTS_PER_LONG = Long.BYTES / Short.BYTES;
    private static final int INTS_PER_LONG = Long.BYTES / Integer.BYTES;
    private static final long LOW_BYTE = 0xFF;

    private static final byte[] BYTE_BITS = new byte[Long.SIZE];
    private static final short[] SHORT_BITS = new short[Long.SIZE];
    private static final int[] INT_BITS = new int[Long.SIZE];
    private static final float[] FLOAT_BITS = new float[Long.SIZE];
    private static final long[] BYTE_PLACES = new long[Long.SIZE];
    private static final long[] SHORT_PLACES = new long[Long.SIZE];
    private static final long[] INT_PLACES = new long[Long.SIZE];

    static {
        for (int i = 0; i < Long.SIZE; i++) {
            BYTE_BITS[i] = (byte) (1 << (i % BYTES_PER_LONG));
            SHORT_BITS[i] = (short) (1 << (i % SHORTS_PER_LONG));
            INT_BITS[i] = 1 << (i % INTS_PER_LONG);
            FLOAT_BITS[i] = Float.intBitsToFloat(INT_BITS[i]);
            BYTE_PLACES[i] = (long) i * BYTES_PER_LONG;
            SHORT_PLACES[i] = (long) i * SHORTS_PER_LONG;
            INT_PLACES[i] = (long) i * INTS_PER_LONG;
        }
    }

    @Override
    public long atMost(byte[] values, int start, byte shift, byte limit) {
        LongVector bits = LongVector.zero(LONGS);
        for (int i = 0; i < Long.SIZE; i += BYTES.length()) {
            VectorMask<Byte> chosen =
                    ByteVector.fromArray(BYTES, values, start + i).add(shift).compare(LE, limit);
            LongVector group = ByteVector.zero(BYTES)
                    .blend(ByteVector.fromArray(BYTES, BYTE_BITS, 0), chosen)
                    .reinterpretAsLongs();
            group = group.or(group.lanewise(LSHR, Integer.SIZE));
            group = group.or(group.lanewise(LSHR, Short.SIZE));
            group = group.or(group.lanewise(LSHR, Byte.SIZE));
            LongVector places = LongVector.fromArray(LONGS, BYTE_PLACES, i / BYTES_PER_LONG);
            bits = bits.or(group.and(LOW_BYTE).lanewise(LSHL, places));
        }
        return bits.reduceLanes(OR);
    }

    @Override
    public long atMost(short[] values, int start, short shift, short limit) {
        LongVector bits = LongVector.zero(LONGS);
        for (int i = 0; i < Long.SIZE; i += SHORTS.length()) {
            VectorMask<Short> chosen =
                    ShortVector.fromArray(SHORTS, values, start + i).add(shift).compare(LE, limit);
            LongVector group = ShortVector.zero(SHORTS)
                    .blend(ShortVector.fromArray(SHORTS, SHORT_BITS, 0), chosen)
                    .reinterpretAsLongs();
            group = group.or(group.lanewise(LSHR, Integer.SIZE));
            group = group.or(group.lanewise(LSHR, Short.SIZE));
            LongVector places = LongVector.fromArray(LONGS, SHORT_PLACES, i / SHORTS_PER_LONG);
            bits = bits.or(group.and(LOW_BYTE).lanewise(LSHL, places));
        }
        return bits.reduceLanes(OR);
    }

    @Override
    public long atMost(int[] values, int start, int shift, int limit) {
        LongVector bits = LongVector.zero(LONGS);
        for (int i = 0; i < Long.SIZE; i += INTS.length()) {
            VectorMask<Integer> chosen =
                    IntVector.fromArray(INTS, values, start + i).add(shift).compare(LE, limit);
            LongVector group = IntVector.zero(INTS)
                    .blend(IntVector.fromArray(INTS, INT_BITS, 0), chosen)
                    .reinterpretAsLongs();
            group = group.or(group.lanewise(LSHR, Integer.SIZE));
            LongVector places = LongVector.fromArray(LONGS, INT_PLACES, i / INTS_PER_LONG);
            bits = bits.or(group.and(LOW_BYTE).lanewise(LSHL, places));
        }
        return bits.reduceLanes(OR);
    }

    @Override
    public long between(float[] values, int start, float low, float high) {
        LongVector bits = LongVector.zero(LONGS);
        for (int i = 0; i < Long.SIZE; i += FLOATS.length()) {
            FloatVector value = FloatVector.fromArray(FLOATS, values, start + i);
            FloatVector lanes = FloatVector.zero(FLOATS)
                    .blend(FloatVector.fromArray(FLOATS, FLOAT_BITS, 0), value.compare(GE, low));
            LongVector group = FloatVector.zero(FLOATS)
                    .blend(lanes, value.compare(LE, high))
                    .reinterpretAsLongs();
            group = group.or(group.lanewise(LSHR, Integer.SIZE));
            LongVector places = LongVector.fromArray(LONGS, INT_PLACES, i / INTS_PER_LONG);
            bits = bits.or(group.and(LOW_BYTE).lanewise(LSHL, places));
        }
        return bits.reduceLanes(OR);
    }
}
