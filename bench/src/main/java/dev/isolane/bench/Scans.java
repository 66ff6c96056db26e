package dev.isolane.bench;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import java.util.SplittableRandom;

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
}
