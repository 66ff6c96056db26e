package dev.isolane.field;

import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Require;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;

/**
 * A scan: one sample at each node of a grid, x fastest.
 *
 * <p>The samples keep their stored type and are not copied. The caller still owns them, and must not change them while
 * the volume is in use.
 */
public final class Volume {
    private final Grid grid;
    private final Samples samples;
    private final double slope;
    private final double intercept;

    private Volume(Grid grid, Samples samples, double slope, double intercept) {
        if (samples.count() != grid.nodeCount()) {
            throw new BadInputException(
                    "a grid of " + grid + " needs " + grid.nodeCount() + " samples, not " + samples.count());
        }
        this.grid = grid;
        this.samples = samples;
        this.slope = slope;
        this.intercept = intercept;
    }

    private static Volume ofArray(Grid grid, SampleType type, Object array) {
        return new Volume(grid, new ArraySamples(type, array), 1, 0);
    }

    public static Volume of(Grid grid, byte[] samples) {
        return ofArray(grid, SampleType.INT8, samples);
    }

    public static Volume of(Grid grid, short[] samples) {
        return ofArray(grid, SampleType.INT16, samples);
    }

    public static Volume of(Grid grid, int[] samples) {
        return ofArray(grid, SampleType.INT32, samples);
    }

    public static Volume of(Grid grid, long[] samples) {
        return ofArray(grid, SampleType.INT64, samples);
    }

    public static Volume of(Grid grid, float[] samples) {
        return ofArray(grid, SampleType.FLOAT32, samples);
    }

    public static Volume of(Grid grid, double[] samples) {
        return ofArray(grid, SampleType.FLOAT64, samples);
    }

    /**
     * Returns the volume whose samples are the remaining bytes of the buffers, in each buffer's own byte order. All
     * buffers but the last must be equally long. Mapped buffers let a volume be larger than the heap.
     */
    public static Volume of(Grid grid, SampleType type, List<ByteBuffer> buffers) {
        return new Volume(grid, new BufferSamples(type, buffers), 1, 0);
    }

    public static Volume ofUnsigned(Grid grid, byte[] samples) {
        return ofArray(grid, SampleType.UINT8, samples);
    }

    public static Volume ofUnsigned(Grid grid, short[] samples) {
        return ofArray(grid, SampleType.UINT16, samples);
    }

    public static Volume ofUnsigned(Grid grid, int[] samples) {
        return ofArray(grid, SampleType.UINT32, samples);
    }

    public static Volume ofUnsigned(Grid grid, long[] samples) {
        return ofArray(grid, SampleType.UINT64, samples);
    }

    /** Returns the volume whose values are {@code slope * stored + intercept}, in place of any earlier calibration. */
    public Volume calibrated(double slope, double intercept) {
        return new Volume(
                grid, samples, Require.finite("the slope", slope), Require.finite("the intercept", intercept));
    }

    /** Returns the grid with a node at each sample. */
    public Grid grid() {
        return grid;
    }

    public SampleType sampleType() {
        return samples.type();
    }

    public double sample(int i, int j, int k) {
        return value(index(i, j, k));
    }

    /** Returns the least and the greatest sample, and whether any is NaN. Reads the whole volume. */
    public Interval range() {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        boolean anyNaN = false;
        for (long index = 0; index < samples.count(); index++) {
            double value = value(index);
            low = value < low ? value : low;
            high = value > high ? value : high;
            anyNaN |= Double.isNaN(value);
        }
        return new Interval(low, high, anyNaN);
    }

    private double value(long index) {
        return slope * samples.value(index) + intercept;
    }

    private long index(int i, int j, int k) {
        Objects.checkIndex(i, grid.nodes(0));
        Objects.checkIndex(j, grid.nodes(1));
        Objects.checkIndex(k, grid.nodes(2));
        return ((long) k * grid.nodes(1) + j) * grid.nodes(0) + i;
    }
}
