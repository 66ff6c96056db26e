package dev.isolane.simd.internal;

import java.util.List;

/** Compares 64 stored samples from {@code start} on, in their own type, to one bit each. Work is counted in samples. */
public interface SampleKernels {
    Twins<SampleKernels> TWINS = new Twins<>(
            SampleKernels.class,
            new ScalarSampleKernels(),
            "VectorSampleKernels",
            1_000_000_000L,
            SampleKernels::drill);

    /** Tells for each value whether {@code value + shift}, wrapped around, is at most the limit. */
    long atMost(byte[] values, int start, byte shift, byte limit);

    /** Tells for each value whether {@code value + shift}, wrapped around, is at most the limit. */
    long atMost(short[] values, int start, short shift, short limit);

    /** Tells for each value whether {@code value + shift}, wrapped around, is at most the limit. */
    long atMost(int[] values, int start, int shift, int limit);

    /** Tells for each value whether it lies from {@code low} to {@code high}. */
    long between(float[] values, int start, float low, float high);

    private static List<Runnable> drill(SampleKernels kernels) {
        byte[] bytes = new byte[Long.SIZE];
        short[] shorts = new short[Long.SIZE];
        int[] ints = new int[Long.SIZE];
        float[] floats = new float[Long.SIZE];
        return List.of(
                () -> kernels.atMost(bytes, 0, (byte) 1, (byte) 1),
                () -> kernels.atMost(shorts, 0, (short) 1, (short) 1),
                () -> kernels.atMost(ints, 0, 1, 1),
                () -> kernels.between(floats, 0, 0, 1));
    }
}
