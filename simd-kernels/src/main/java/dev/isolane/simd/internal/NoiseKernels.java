package dev.isolane.simd.internal;

import java.util.List;

/** {@link GradientNoise} at many points, in arrays that are padded, and with work that is counted, as for {@link FieldKernels}. */
public interface NoiseKernels {
    /** The length of the scratch array, of which each thread needs its own: 15 numbers for each point of a row. */
    int SCRATCH = 15 * Long.SIZE;

    Twins<NoiseKernels> TWINS = new Twins<>(
            NoiseKernels.class, new GradientNoise(), "VectorNoise", FieldKernels.PATIENCE, NoiseKernels::drill);

    /** Writes the noise at the first {@code count} points, given as an array for each axis. */
    void evaluate(long seed, double[][] points, int count, double[] scratch, double[] out);

    private static List<Runnable> drill(NoiseKernels kernels) {
        int count = 3 * Long.SIZE;
        double[] coordinates = new double[count];
        // All rows lie in one cell, but for the last point.
        coordinates[count - 1] = 1;
        double[][] points = {coordinates, coordinates, coordinates};
        double[] scratch = new double[SCRATCH];
        double[] out = new double[count];
        return List.of(() -> kernels.evaluate(0, points, count, scratch, out));
    }
}
