package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.surface.Rounds;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The samples on the level that lie on a face of a tile, where work on one changes several tiles.
 *
 * <p>They are grouped by the layer of tiles that owns them. A group touches that layer and the one below, so every other
 * group can run at the same time, and the result does not depend on the threads.
 */
public final class SeamSamples {
    private final SignTiles tiles;

    /** The {@link IndexBox#key}s of each group. */
    private final List<LongArrayList> groups = new ArrayList<>();

    private SeamSamples(SignTiles tiles) {
        this.tiles = tiles;
    }

    /** Marks each such sample in all tiles that hold it, which are added if they have no crossing, and collects them. */
    static SeamSamples find(SignTiles tiles, GridSampler sampler, Job job) {
        SeamSamples found = new SeamSamples(tiles);
        if (tiles.marked().isEmpty()) {
            return found;
        }
        Predicate<Tile> isInside = sideTest(sampler);
        for (SignTile signs : tiles.marked()) {
            job.checkCancelled("merging");
            found.shareMarks(signs, isInside);
        }
        for (SignTile signs : tiles.marked()) {
            found.collectOwned(signs);
        }
        return found;
    }

    private void shareMarks(SignTile signs, Predicate<Tile> isInside) {
        for (long sample : signs.marksBeyond) {
            markInAll(sample, isInside);
        }
        for (int position = 0; position < signs.ownMarks; position++) {
            if (signs.isOnFace(signs.marks.getInt(position))) {
                markInAll(signs.keyOf(signs.marks.getInt(position)), isInside);
            }
        }
    }

    private void markInAll(long sample, Predicate<Tile> isInside) {
        tiles.tiling.forEachKey(tiles.tiling.holdersOf(sample), key -> {
            SignTile holder = tiles.orUniform(key, isInside);
            holder.mark(holder.indexOf(sample));
        });
    }

    private void collectOwned(SignTile signs) {
        int group = IndexBox.index(signs.tile.key, 2);
        while (groups.size() <= group) {
            groups.add(new LongArrayList());
        }
        for (int position = 0; position < signs.marks.size(); position++) {
            int sample = signs.marks.getInt(position);
            if (signs.isOnFace(sample) && signs.owns(sample)) {
                groups.get(group).add(signs.keyOf(sample));
            }
        }
    }

    /** Tells the side of a tile that has no crossing. */
    private static Predicate<Tile> sideTest(GridSampler sampler) {
        Probe probe = sampler.newProbe();
        return tile -> {
            probe.add(tile.samples.minI(), tile.samples.minJ(), tile.samples.minK());
            return sampler.solid().excess(probe.evaluate()[0]) <= 0;
        };
    }

    void forEach(Job job, Consumer<Holders> action) {
        tryEach(job, () -> holders -> {
            action.accept(holders);
            return true;
        });
    }

    /** Tries something at each sample, and again where it failed. Each thread gets an attempt of its own. */
    public void tryEach(Job job, Supplier<Predicate<Holders>> attempts) {
        for (int parity = 0; parity < 2; parity++) {
            int first = parity;
            job.forEach(Job.UNREPORTED, (groups.size() + 1 - first) / 2, attempts, (attempt, task) -> {
                Holders holders = new Holders();
                Rounds.tryEach(groups.get(first + 2 * task).toLongArray(), job, sample -> {
                    holders.find(sample, tiles);
                    return attempt.test(holders);
                });
            });
        }
    }
}
