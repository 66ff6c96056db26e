package dev.isolane.mesh.surface;

import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.Tile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What is kept of a tile between sampling and assembly. Each step fills in its own part. */
final class SignTile {
    final Tile tile;

    /** The samples in the solid: by plain comparison at first, and then with those on the level resolved. */
    final long[] inside;

    long @Nullable [] onLevel;

    PlainCells plain = PlainCells.NONE;

    /** Where this tile's plain nodes and triangles start in the result. */
    int firstNode;

    int firstTriangle;

    SignTile(Tile tile, long[] inside) {
        this.tile = tile;
        this.inside = inside;
    }

    static SignTile uniform(Tile tile, boolean isInside) {
        long[] rows = tile.newRows();
        Arrays.fill(rows, isInside ? tile.sampleBits : 0);
        return new SignTile(tile, rows);
    }

    boolean isUniform() {
        long any = 0;
        long all = tile.sampleBits;
        for (long row : inside) {
            any |= row;
            all &= row;
        }
        return any == 0 || all == tile.sampleBits;
    }

    /** Returns the cells of a row that have both inside and outside corners. */
    long cutCells(int j, int k) {
        return tile.cellsWithAny(inside, j, k) & ~tile.cellsWithAll(inside, j, k);
    }

    /** Returns the cells of a row that have a corner on the level. */
    long cellsOnLevel(int j, int k) {
        return onLevel == null ? 0 : tile.cellsWithAny(onLevel, j, k);
    }

    /** Returns a bit for each corner of a cell that is in a set of samples. */
    int cornersIn(long[] set, int cell) {
        return tile.cornersIn(set, TileIndex.i(cell), TileIndex.j(cell), TileIndex.k(cell));
    }

    boolean isOnLevel(int sample) {
        return onLevel != null
                && (onLevel[tile.row(TileIndex.j(sample), TileIndex.k(sample))] >>> TileIndex.i(sample) & 1) != 0;
    }

    /** Returns the {@link IndexBox#key} of a sample. */
    long keyOf(int sample) {
        IndexBox box = tile.samples;
        return IndexBox.key(
                box.minI() + TileIndex.i(sample), box.minJ() + TileIndex.j(sample), box.minK() + TileIndex.k(sample));
    }
}
