package dev.isolane.field;

import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Expr;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Require;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;

/**
 * A scan: one sample at each node of a grid, x fastest.
 *
 * <p>As a field it is trilinear between the samples, and NaN, so outside every solid, beyond their box. The samples
 * keep their stored type and are not copied. The caller still owns them, and must not change them while the volume is
 * in use.
 */
public final class Volume extends Field {
    private static final long serialVersionUID = 1L;

    static {
        Insides.registerSamples(volume -> volume.samples);
    }

    private final Grid grid;
    private final Samples samples;

    private Volume(Grid grid, Samples samples) {
        super(Expr.call(interpolated(grid, samples), Expr.X, Expr.Y, Expr.Z));
        this.grid = grid;
        this.samples = samples;
    }

    private static Trilinear interpolated(Grid grid, Samples samples) {
        if (samples.count() != grid.nodeCount()) {
            throw new BadInputException(
                    "a grid of " + grid + " needs " + grid.nodeCount() + " samples, not " + samples.count());
        }
        return new Trilinear(grid, samples);
    }

    private static Volume ofArray(Grid grid, SampleType type, Object array) {
        return new Volume(grid, new ArraySamples(type, array));
    }

    /** Returns the volume of signed bytes. Most scans of bytes need {@link #ofUnsigned(Grid, byte[])}. */
    public static Volume of(Grid grid, byte[] samples) {
        return ofArray(grid, SampleType.INT8, samples);
    }

    /** Returns the volume of signed 16-bit samples. */
    public static Volume of(Grid grid, short[] samples) {
        return ofArray(grid, SampleType.INT16, samples);
    }

    /** Returns the volume of signed 32-bit samples. */
    public static Volume of(Grid grid, int[] samples) {
        return ofArray(grid, SampleType.INT32, samples);
    }

    /** Returns the volume of signed 64-bit samples. */
    public static Volume of(Grid grid, long[] samples) {
        return ofArray(grid, SampleType.INT64, samples);
    }

    /** Returns the volume of floats. */
    public static Volume of(Grid grid, float[] samples) {
        return ofArray(grid, SampleType.FLOAT32, samples);
    }

    /** Returns the volume of doubles. */
    public static Volume of(Grid grid, double[] samples) {
        return ofArray(grid, SampleType.FLOAT64, samples);
    }

    /**
     * Returns the volume whose samples are the remaining bytes of the buffers, in each buffer's own byte order. All
     * buffers but the last must be equally long. Mapped buffers let a volume be larger than the heap.
     */
    public static Volume of(Grid grid, SampleType type, List<ByteBuffer> buffers) {
        return new Volume(grid, new BufferSamples(type, buffers));
    }

    /** Returns the volume of samples from 0 to 255. */
    public static Volume ofUnsigned(Grid grid, byte[] samples) {
        return ofArray(grid, SampleType.UINT8, samples);
    }

    /** Returns the volume of samples from 0 to 65,535. */
    public static Volume ofUnsigned(Grid grid, short[] samples) {
        return ofArray(grid, SampleType.UINT16, samples);
    }

    /** Returns the volume of unsigned 32-bit samples. */
    public static Volume ofUnsigned(Grid grid, int[] samples) {
        return ofArray(grid, SampleType.UINT32, samples);
    }

    /** Returns the volume of unsigned 64-bit samples. */
    public static Volume ofUnsigned(Grid grid, long[] samples) {
        return ofArray(grid, SampleType.UINT64, samples);
    }

    /** Returns the volume whose values are {@code slope * stored + intercept}, in place of any earlier calibration. */
    public Volume calibrated(double slope, double intercept) {
        Require.finite("the slope", slope);
        Require.finite("the intercept", intercept);
        boolean identity = slope == 1 && intercept == 0;
        return new Volume(grid, identity ? stored() : new CalibratedSamples(stored(), slope, intercept));
    }

    /** Returns {@link #mipmapped(Execution)}, made on all cores. */
    public Field mipmapped() {
        return mipmapped(Execution.allCores());
    }

    /**
     * Returns this volume as a field that is smoothed to suit the spacing at which it is sampled.
     *
     * <p>Below twice the grid's {@link Grid#spacing} it is the volume itself. With each doubling of the spacing it
     * moves to a copy of half the resolution, which fills the same box. Constant and linear stretches keep their values,
     * and features thinner than the spacing fade. The copies are made now, and take a little over one byte for each
     * sample.
     */
    public Field mipmapped(Execution execution) {
        return ofLeaf(MipPyramid.of(grid, samples, execution));
    }

    /** Returns {@link #blurred(double, Execution)}, made on all cores. */
    public Volume blurred(double sigma) {
        return blurred(sigma, Execution.allCores());
    }

    /**
     * Returns a copy blurred by a Gaussian whose standard deviation is this many voxels along each axis.
     *
     * <p>Each finite sample becomes the weighted mean of the finite samples within four deviations. So the borders do
     * not fade, and NaN and infinite samples neither change nor spread. The copy holds floats, or doubles if the stored
     * type has more digits than a float. A deviation of 0 returns this volume.
     */
    public Volume blurred(double sigma, Execution execution) {
        if (sigma == 0) {
            return this;
        }
        boolean single = sampleType() == SampleType.FLOAT32 || sampleType().bytes() <= Short.BYTES;
        return GaussianBlur.of(grid, samples, Require.positive("the blur", sigma), single, execution);
    }

    private Samples stored() {
        return samples instanceof CalibratedSamples calibrated ? calibrated.stored() : samples;
    }

    /** Returns the grid with a node at each sample. */
    public Grid grid() {
        return grid;
    }

    /** Returns how the samples are stored, before any calibration. */
    public SampleType sampleType() {
        return stored().type();
    }

    /** Returns the calibrated value at a node of the grid. */
    public double sample(int i, int j, int k) {
        return samples.value(index(i, j, k));
    }

    /** Returns the least and the greatest sample, and whether any is NaN. Reads the whole volume. */
    public Interval range() {
        return samples.range(0, samples.count());
    }

    /**
     * Returns a sample as a label: its exact value, even where a double cannot hold it. An unsigned value of 2^63 or
     * more comes back negative.
     *
     * @throws BadInputException if the sample is no whole number
     */
    public long label(int i, int j, int k) {
        long index = index(i, j, k);
        if (samples.type().isInteger()) {
            return samples.integer(index);
        }
        double value = samples.value(index);
        if (value % 1 != 0 || Math.abs(value) >= -(double) Long.MIN_VALUE) {
            throw new BadInputException(
                    "a label must be a whole number, but voxel (" + i + ", " + j + ", " + k + ") holds " + value);
        }
        return (long) value;
    }

    private long index(int i, int j, int k) {
        Objects.checkIndex(i, grid.nodes(0));
        Objects.checkIndex(j, grid.nodes(1));
        Objects.checkIndex(k, grid.nodes(2));
        return ((long) k * grid.nodes(1) + j) * grid.nodes(0) + i;
    }
}
