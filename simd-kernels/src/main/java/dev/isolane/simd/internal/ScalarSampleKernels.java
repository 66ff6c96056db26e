package dev.isolane.simd.internal;

/** The sample kernels as plain loops. */
final class ScalarSampleKernels implements SampleKernels {
    @Override
    public long atMost(byte[] values, int start, byte shift, byte limit) {
        long bits = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            bits |= ((byte) (values[start + i] + shift) <= limit ? 1L : 0L) << i;
        }
        return bits;
    }

    @Override
    public long atMost(short[] values, int start, short shift, short limit) {
        long bits = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            bits |= ((short) (values[start + i] + shift) <= limit ? 1L : 0L) << i;
        }
        return bits;
    }

    @Override
    public long atMost(int[] values, int start, int shift, int limit) {
        long bits = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            bits |= (values[start + i] + shift <= limit ? 1L : 0L) << i;
        }
        return bits;
    }

    @Override
    public long between(float[] values, int start, float low, float high) {
        long bits = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            float value = values[start + i];
            bits |= (value >= low && value <= high ? 1L : 0L) << i;
        }
        return bits;
    }
}
