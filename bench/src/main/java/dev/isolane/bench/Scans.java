package dev.isolane.bench;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded stand-ins for a CT scan, in the unit cube. Plain arithmetic makes them the same on every release. */
final class Scans {
    private static final double BONE = 1000;
    private static final double NOISE = 200;

    private Scans() {}

    /** Returns a shell about two voxels thick, with pores and voxel noise, in 16-bit samples. */
    static Solid skull(int samples) {
        SplittableRandom random = new SplittableRandom(samples);
        short[] values = new short[samples * samples * samples];
        for (int index = 0; index < values.length; index++) {
            int i = index % samples;
            int j = index / samples % samples;
            int k = index / samples / samples;
            double x = i - samples / 2.0;
            double y = 1.2 * (j - samples / 2.0);
            double z = 1.1 * (k - samples / 2.0);
            double depth = (Math.sqrt(x * x + y * y + z * z) - 0.44 * samples) / 1.1;
            double texture = StrictMath.sin(0.9 * i + 0.3 * j)
                    * StrictMath.sin(0.7 * j + 0.4 * k)
                    * StrictMath.sin(0.8 * k + 0.2 * i);
            double bone = BONE * (1 + 0.5 * texture) * StrictMath.exp(-depth * depth);
            // Triangular noise is bounded, so the air stays free of specks.
            values[index] = (short) (bone + random.nextDouble(2 * NOISE) + random.nextDouble(-2 * NOISE, 0));
        }
        Grid grid = Formulas.cube(samples);
        return Volume.of(grid, values).above(BONE / 2 + 0.5);
    }

    /** Reads a raw file of 16-bit samples or floats, and returns a maker of volumes on them. */
    static Supplier<Volume> loadCube(Path file, int samples) throws IOException {
        Grid grid = Formulas.cube(samples);
        int count = (int) grid.nodeCount();
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
                    .order(ByteOrder.LITTLE_ENDIAN);
            if (bytes.remaining() == count * Short.BYTES) {
                short[] shorts = new short[count];
                bytes.asShortBuffer().get(shorts);
                return () -> Volume.of(grid, shorts);
            }
            float[] floats = new float[count];
            bytes.asFloatBuffer().get(floats);
            return () -> Volume.of(grid, floats);
        }
    }

    /** Returns a scan's trilinear values at so many samples along each of its axes, from end to end. */
    static float[] enlarged(Volume scan, int samples) {
        Grid grid = scan.grid();
        float[] values = new float[(int) grid.nodeCount()];
        for (int index = 0; index < values.length; index++) {
            int i = index % grid.nodes(0);
            int j = index / grid.nodes(0) % grid.nodes(1);
            int k = index / grid.nodes(0) / grid.nodes(1);
            values[index] = (float)
                    scan.valueAt(grid.coordinate(0, i, j, k), grid.coordinate(1, i, j, k), grid.coordinate(2, i, j, k));
        }
        for (int axis = 0, stride = 1; axis < 3; axis++, stride *= samples) {
            values = stretched(values, stride, grid.nodes(axis), samples);
        }
        return values;
    }

    /** Changes the number of samples along the axis on which they lie a stride apart. */
    private static float[] stretched(float[] values, int stride, int before, int after) {
        float[] result = new float[values.length / before * after];
        for (int run = 0; run < result.length / stride; run++) {
            double place = run % after * (before - 1.0) / (after - 1);
            int below = Math.min((int) place, before - 2);
            double share = place - below;
            int from = (run / after * before + below) * stride;
            for (int at = 0; at < stride; at++) {
                result[run * stride + at] =
                        (float) ((1 - share) * values[from + at] + share * values[from + stride + at]);
            }
        }
        return result;
    }
}
