package dev.isolane.simd.internal;

/** {@link GradientNoise} at many points, in arrays that are padded as for {@link FieldKernels}. Work is counted in points. */
public interface NoiseKernels {
    /** The length of the scratch array, of which each thread needs its own: 13 numbers for each point of a row. */
    int SCRATCH = 13 * Long.SIZE;

    Twins<NoiseKernels> TWINS =
            new Twins<>(NoiseKernels.class, new GradientNoise(), "VectorNoise", 30_000_000L, NoiseKernels::drill);

    /** Writes the noise at the first {@code count} points, given as an array for each axis. */
    void evaluate(long seed, double[][] points, int count, double[] scratch, double[] out);

    private static Runnable drill(NoiseKernels kernels) {
        int count = 3 * Long.SIZE;
        double[] coordinates = new double[count];
        // All rows lie in one cell, but for the last point.
        coordinates[count - 1] = 1;
        double[][] points = {coordinates, coordinates, coordinates};
        double[] scratch = new double[SCRATCH];
        double[] out = new double[count];
        return () -> kernels.evaluate(0, points, count, scratch, out);
    }
}
