package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Looks beyond a tile for samples that rounding has lifted off the level, next to those that the tile found on it. The
 * tile that holds a box's edge may have no crossing that reveals it. One thread's scratch.
 */
final class OuterNeighbours {
    private final GridSampler sampler;
    private final IndexBox grid;

    /** How far outside the solid each sample may be, by its {@link IndexBox#key}. */
    private final Long2DoubleMap tolerances = new Long2DoubleLinkedOpenHashMap();

    OuterNeighbours(GridSampler sampler) {
        this.sampler = sampler;
        this.grid = IndexBox.of(sampler.grid());
    }

    /** Notes those of the 26 neighbours of a sample that are in the grid but not in its tile. */
    void addAround(long sample, IndexBox tile, double tolerance) {
        for (int k = IndexBox.index(sample, 2) - 1; k <= IndexBox.index(sample, 2) + 1; k++) {
            for (int j = IndexBox.index(sample, 1) - 1; j <= IndexBox.index(sample, 1) + 1; j++) {
                for (int i = IndexBox.index(sample, 0) - 1; i <= IndexBox.index(sample, 0) + 1; i++) {
                    if (holds(grid, i, j, k) && !holds(tile, i, j, k)) {
                        long key = IndexBox.key(i, j, k);
                        tolerances.put(key, Math.max(tolerances.get(key), tolerance));
                    }
                }
            }
        }
    }

    private static boolean holds(IndexBox box, int i, int j, int k) {
        return i >= box.minI()
                && i <= box.maxI()
                && j >= box.minJ()
                && j <= box.maxJ()
                && k >= box.minK()
                && k <= box.maxK();
    }

    /** Returns the keys of the noted samples that are on the level or just outside, and forgets all. */
    long[] takeOnLevel() {
        if (tolerances.isEmpty()) {
            return LongArrays.EMPTY_ARRAY;
        }
        long[] samples = tolerances.keySet().toLongArray();
        Probe probe = sampler.newProbe();
        for (long sample : samples) {
            probe.add(IndexBox.index(sample, 0), IndexBox.index(sample, 1), IndexBox.index(sample, 2));
        }
        double[] values = probe.evaluate();
        LongArrayList onLevel = new LongArrayList();
        for (int position = 0; position < samples.length; position++) {
            double excess = sampler.solid().excess(values[position]);
            if (excess >= 0 && excess <= tolerances.get(samples[position])) {
                onLevel.add(samples[position]);
            }
        }
        tolerances.clear();
        return onLevel.toLongArray();
    }
}
