package dev.isolane.mesh.surface;

import dev.isolane.mesh.sampling.internal.GridSampler;
import dev.isolane.mesh.sampling.internal.Probe;
import dev.isolane.mesh.sampling.internal.SampleSet;
import dev.isolane.mesh.sampling.internal.Tile;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Decides the side of each sample on the level, so that parts without thickness are not meshed. Such a sample is
 * inside only if it lies on a grid edge, face or cell that has a strictly inside corner and no outside one, or on a
 * cell that is wholly on the level.
 */
final class LevelSamples {
    private LevelSamples() {}

    static void resolve(SignTiles tiles, GridSampler sampler, Job job) {
        List<SignTile> marked = shareMarks(tiles, sampler);
        SampleSet thick = new SampleSet(tiles.tiling);
        marked.forEach(signs -> thick.put(signs.tile, signs.tile.newRows()));
        job.forEach(
                Job.UNREPORTED, marked.size(), index -> findThick(marked.get(index), rowsOf(thick, marked.get(index))));
        thick.shareSeams();
        job.forEach(Job.UNREPORTED, marked.size(), index -> apply(marked.get(index), rowsOf(thick, marked.get(index))));
    }

    private static long[] rowsOf(SampleSet set, SignTile signs) {
        return Objects.requireNonNull(set.rowsOf(signs.tile.key));
    }

    /** Tells every tile of the marked samples on its faces, and returns the tiles that have any. */
    private static List<SignTile> shareMarks(SignTiles tiles, GridSampler sampler) {
        SampleSet onLevel = new SampleSet(tiles.tiling);
        for (SignTile signs : tiles.all()) {
            if (signs.onLevel != null) {
                onLevel.put(signs.tile, signs.onLevel);
            }
        }
        onLevel.shareSeams();
        Probe probe = sampler.newProbe();
        List<SignTile> marked = new ArrayList<>();
        for (long key : onLevel.keys()) {
            SignTile signs = tiles.orUniform(key, tile -> {
                probe.add(tile.samples.minI(), tile.samples.minJ(), tile.samples.minK());
                return sampler.solid().excess(probe.evaluate()[0]) <= 0;
            });
            signs.onLevel = onLevel.rowsOf(key);
            marked.add(signs);
        }
        return marked;
    }

    private static void findThick(SignTile signs, long[] thick) {
        Tile tile = signs.tile;
        long[] onLevel = Objects.requireNonNull(signs.onLevel);
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                int row = tile.row(j, k);
                if (onLevel[row] == 0) {
                    continue;
                }
                for (int otherK = Math.max(k - 1, 0); otherK < Math.min(k + 2, tile.layers); otherK++) {
                    for (int otherJ = Math.max(j - 1, 0); otherJ < Math.min(j + 2, tile.rows); otherJ++) {
                        int[] rows = {row, tile.row(otherJ, k), tile.row(j, otherK), tile.row(otherJ, otherK)};
                        thick[row] |=
                                onLevel[row] & thickAcross(rows, signs.inside, onLevel, otherJ != j && otherK != k);
                    }
                }
            }
        }
    }

    /** Tests the edges, faces and cells that span these rows, alone and with a step along i. */
    private static long thickAcross(int[] rows, long[] inside, long[] onLevel, boolean spansFace) {
        long noneOutside = -1L;
        long anyStrict = 0;
        for (int row : rows) {
            noneOutside &= inside[row] | onLevel[row];
            anyStrict |= inside[row] & ~onLevel[row];
        }
        long pairs = noneOutside & (noneOutside >>> 1);
        long thickPairs = spansFace ? pairs : pairs & (anyStrict | (anyStrict >>> 1));
        return (noneOutside & anyStrict) | thickPairs | (thickPairs << 1);
    }

    private static void apply(SignTile signs, long[] thick) {
        long[] onLevel = Objects.requireNonNull(signs.onLevel);
        for (int row = 0; row < thick.length; row++) {
            signs.inside[row] = (signs.inside[row] & ~onLevel[row]) | thick[row];
        }
        signs.plain = signs.plain.offTheLevel(signs);
    }
}
