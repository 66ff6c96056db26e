package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for a node at which a field is NaN. That is free for the many fields whose interval rules it out. */
public final class NanSearch {
    private NanSearch() {}

    public static Optional<Vec3> find(Field field, Grid grid, Execution execution) {
        boolean stored = field instanceof Volume volume && volume.grid().equals(grid);
        if (stored && ((Volume) field).sampleType().isInteger()) {
            return Optional.empty();
        }
        // Just NaN lies outside of this solid. A stored volume is compared as it is, and its infinities sorted out
        // later.
        Solid numbers = stored
                ? field.below(Double.MAX_VALUE)
                : field.union(Field.constant(0)).below(1);
        GridSampler sampler = new GridSampler(grid, numbers, execution);
        Tiling tiling = new Tiling(IndexBox.of(grid));
        try (Job job = Job.start(execution)) {
            TileWalk.Outcome<Vec3> outcome = new TileWalk<Vec3>(sampler, tiling, 0).run(job, "looking for NaN", () -> {
                TileValues values = sampler.newValues();
                return (tile, tape) -> {
                    values.loadAll(tile.samples, tape);
                    return firstNaN(tile, values, grid);
                };
            });
            if (outcome.outside().isEmpty()) {
                return outcome.visited().stream().findFirst();
            }
            IndexBox box = tiling.samplesOf(outcome.outside().get(0));
            return Optional.of(grid.position(box.minI(), box.minJ(), box.minK()));
        }
    }

    private static @Nullable Vec3 firstNaN(Tile tile, TileValues values, Grid grid) {
        long[] inside = tile.newRows();
        values.findInside(inside);
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                for (long bits = ~inside[tile.row(j, k)] & tile.sampleBits; bits != 0; bits &= bits - 1) {
                    int i = Long.numberOfTrailingZeros(bits);
                    if (Double.isNaN(values.value(i, j, k))) {
                        return grid.position(tile.samples.minI() + i, tile.samples.minJ() + j, tile.samples.minK() + k);
                    }
                }
            }
        }
        return null;
    }
}
