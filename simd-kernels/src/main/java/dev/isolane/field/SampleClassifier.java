package dev.isolane.field;

import dev.isolane.field.internal.SampleStore;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.FieldKernels;
import dev.isolane.simd.internal.OutOfLine;
import dev.isolane.simd.internal.SampleKernels;
import java.nio.ByteBuffer;
import java.util.function.LongPredicate;

/** Compares samples with a range of values by turning the range into their stored type, once. */
final class SampleClassifier implements SampleStore.Classifier {
    private static final int ROW = Long.SIZE;

    /** Threads share the count of work, and would wait for each other if they added to it at every row. */
    private static final int SAMPLES_PER_CHOICE = 1 << 15;

    private final Samples samples;
    private final Samples stored;
    private final SampleType type;
    private final Interval range;
    private final Execution execution;
    private final double slope;
    private final double intercept;
    private final boolean hasKernel;

    /** The ranks of the first and the last stored value in the range: see {@link #storedValue}. */
    private final long first;

    private final long last;

    private final float firstFloat;
    private final float lastFloat;
    private final Object scratch;
    private SampleKernels kernels = SampleKernels.TWINS.scalar();
    private FieldKernels doubleKernels = FieldKernels.TWINS.scalar();
    private int unclaimed = SAMPLES_PER_CHOICE;

    SampleClassifier(Samples samples, Interval range, Execution execution) {
        this.samples = samples;
        this.range = range;
        this.execution = execution;
        CalibratedSamples calibrated =
                samples instanceof CalibratedSamples own ? own : new CalibratedSamples(samples, 1, 0);
        stored = calibrated.stored();
        slope = calibrated.slope();
        intercept = calibrated.intercept();
        type = stored.type();
        hasKernel = type.bytes() < Long.BYTES ? slope != 0 : type == SampleType.FLOAT64 && samples.equals(stored);
        first = firstRank(rank -> slope > 0 ? value(rank) >= range.low() : value(rank) <= range.high());
        last = firstRank(rank -> slope > 0 ? value(rank) > range.high() : value(rank) < range.low()) - 1;
        firstFloat = (float) storedValue(first);
        lastFloat = (float) storedValue(last);
        scratch = switch (type) {
            case INT8, UINT8 -> new byte[ROW];
            case INT16, UINT16 -> new short[ROW];
            case FLOAT32 -> new float[ROW];
            case FLOAT64 -> new double[ROW];
            default -> new int[ROW];
        };
    }

    /** Bisects the ranks of the type for the first that passes a test which all later ones pass too. */
    private long firstRank(LongPredicate test) {
        long values = 1L << (Byte.SIZE * Math.min(type.bytes(), Integer.BYTES));
        boolean unsigned = type == SampleType.UINT8 || type == SampleType.UINT16 || type == SampleType.UINT32;
        long low = unsigned ? 0 : -values / 2;
        long end = low + values;
        if (type == SampleType.FLOAT32) {
            low = -Float.floatToIntBits(Float.POSITIVE_INFINITY);
            end = 1 - low;
        }
        while (low < end) {
            long middle = (low + end) >> 1;
            if (test.test(middle)) {
                end = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** An integer is its own rank, and a float's is its magnitude's bits with its sign. */
    private double storedValue(long rank) {
        return type == SampleType.FLOAT32
                ? Long.signum(rank) * Float.intBitsToFloat((int) Math.abs(rank))
                : (double) rank;
    }

    private double value(long rank) {
        return slope * storedValue(rank) + intercept;
    }

    @Override
    public void classify(long start, int count, long[] words, int firstWord) {
        if (unclaimed >= SAMPLES_PER_CHOICE) {
            chooseKernels();
        }
        unclaimed += count;
        OutOfLine.run(() -> compareAll(start, count, words, firstWord));
    }

    private void chooseKernels() {
        if (type == SampleType.FLOAT64) {
            doubleKernels = FieldKernels.TWINS.select(execution, unclaimed);
        } else {
            kernels = SampleKernels.TWINS.select(execution, unclaimed);
        }
        unclaimed = 0;
    }

    private void compareAll(long start, int count, long[] words, int firstWord) {
        int done = 0;
        int word = firstWord;
        if (hasKernel && stored instanceof ArraySamples array) {
            long available = array.count() - start;
            for (; done < count && done + ROW <= available; done += ROW) {
                words[word++] = compare(array.array(), (int) start + done);
            }
        }
        for (; done < count; done += ROW) {
            boolean copied =
                    hasKernel && stored instanceof BufferSamples buffers && copyToScratch(buffers, start + done);
            words[word++] = copied ? compare(scratch, 0) : oneByOne(start + done, Math.min(ROW, count - done));
        }
        words[word - 1] &= -1L >>> (done - count);
    }

    private long oneByOne(long start, int count) {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= (range.contains(samples.value(start + i)) ? 1L : 0L) << i;
        }
        return bits;
    }

    private boolean copyToScratch(BufferSamples buffers, long start) {
        ByteBuffer buffer = buffers.bufferOf(start);
        int offset = buffers.byteOffsetOf(start);
        if (buffer.limit() - offset < ROW * type.bytes()) {
            return false;
        }
        ByteBuffer row = buffer.slice(offset, ROW * type.bytes()).order(buffer.order());
        switch (type) {
            case INT8, UINT8 -> row.get((byte[]) scratch);
            case INT16, UINT16 -> row.asShortBuffer().get((short[]) scratch);
            case FLOAT32 -> row.asFloatBuffer().get((float[]) scratch);
            case FLOAT64 -> row.asDoubleBuffer().get((double[]) scratch);
            default -> row.asIntBuffer().get((int[]) scratch);
        }
        return true;
    }

    private long compare(Object array, int start) {
        if (type == SampleType.FLOAT64) {
            return doubleKernels.between((double[]) array, start, range.low(), range.high());
        }
        if (first > last) {
            return 0;
        }
        // Moving the first value to the type's minimum makes one signed comparison of the two, signed type or not.
        long shift = -(1L << (Byte.SIZE * type.bytes() - 1)) - first;
        long limit = last + shift;
        return switch (type) {
            case INT8, UINT8 -> kernels.atMost((byte[]) array, start, (byte) shift, (byte) limit);
            case INT16, UINT16 -> kernels.atMost((short[]) array, start, (short) shift, (short) limit);
            case FLOAT32 -> kernels.between((float[]) array, start, firstFloat, lastFloat);
            default -> kernels.atMost((int[]) array, start, (int) shift, (int) limit);
        };
    }
}
