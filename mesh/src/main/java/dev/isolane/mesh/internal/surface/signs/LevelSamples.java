package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.run.internal.Job;
import java.util.List;
import java.util.Objects;

/**
 * The samples on the level, each on the side that leaves parts without thickness out of the mesh. Such a sample is
 * inside only if it lies on a grid edge, face or cell that has a strictly inside corner and no outside one, or on a
 * cell that is wholly on the level.
 *
 * @param marked the tiles that hold any
 * @param onSeams those on a face of a tile
 */
public record LevelSamples(List<SignTile> marked, SeamSamples onSeams) {
    public static LevelSamples resolve(SignTiles tiles, GridSampler sampler, Job job) {
        SeamSamples onSeams = SeamSamples.find(tiles, sampler, job);
        List<SignTile> marked = tiles.marked();
        job.forEach(Job.UNREPORTED, marked.size(), index -> {
            if (marked.get(index).marks.size() > marked.get(index).ownMarks) {
                chooseSides(marked.get(index));
            }
        });
        onSeams.forEach(job, LevelSamples::shareSide);
        return new LevelSamples(marked, onSeams);
    }

    /** Puts a sample on a seam inside for all tiles if the cells of one make it so. */
    private static void shareSide(Holders holders) {
        boolean inside = false;
        for (int holder = 0; holder < holders.count(); holder++) {
            inside |= holders.tile(holder).has(holders.tile(holder).inside, holders.sample(holder));
        }
        for (int holder = 0; inside && holder < holders.count(); holder++) {
            holders.tile(holder).with(holders.tile(holder).inside, holders.sample(holder));
        }
    }

    /** Decides by the tile's own cells. It works in place, and can be repeated, since no test reads such a side. */
    static void chooseSides(SignTile signs) {
        Tile tile = signs.tile;
        long[] onLevel = signs.onLevel;
        for (int row = 0; onLevel != null && row < onLevel.length; row++) {
            if (onLevel[row] != 0) {
                long thick = thick(signs, row % tile.rows, row / tile.rows);
                signs.inside[row] = (signs.inside[row] & ~onLevel[row]) | (onLevel[row] & thick);
            }
        }
    }

    /** Returns the samples of a row that lie on an edge, face or cell with a thickness. */
    private static long thick(SignTile signs, int j, int k) {
        Tile tile = signs.tile;
        long thick = 0;
        for (int otherK = Math.max(k - 1, 0); otherK < Math.min(k + 2, tile.layers); otherK++) {
            for (int otherJ = Math.max(j - 1, 0); otherJ < Math.min(j + 2, tile.rows); otherJ++) {
                int[] rows = {tile.row(j, k), tile.row(otherJ, k), tile.row(j, otherK), tile.row(otherJ, otherK)};
                thick |= thickAcross(rows, signs, otherJ != j && otherK != k);
            }
        }
        return thick;
    }

    /** Tests the edges, faces and cells that span these rows, alone and with a step along i. */
    private static long thickAcross(int[] rows, SignTile signs, boolean spansFace) {
        long[] onLevel = Objects.requireNonNull(signs.onLevel);
        long noneOutside = -1L;
        long anyStrict = 0;
        for (int row : rows) {
            noneOutside &= signs.inside[row] | onLevel[row];
            anyStrict |= signs.inside[row] & ~onLevel[row];
        }
        long pairs = noneOutside & (noneOutside >>> 1);
        long thickPairs = spansFace ? pairs : pairs & (anyStrict | (anyStrict >>> 1));
        return (noneOutside & anyStrict) | thickPairs | (thickPairs << 1);
    }
}
