package dev.isolane.mesh.voxel;

import dev.isolane.mesh.internal.sampling.Tile;

/** The nodes that a tile holds, and the numbers of those that it owns, which rise row after row. */
final class TileNodes {
    private final Tile tile;
    private final long[] rows;

    /** For each row, and for the end, how many owned nodes come before it. */
    private final int[] before;

    private int first;

    /** Takes a node by its indices within the tile. */
    interface Action {
        void at(int i, int j, int k, int number);
    }

    TileNodes(Tile tile, long[] rows) {
        this.tile = tile;
        this.rows = rows;
        this.before = new int[rows.length + 1];
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                int row = tile.row(j, k);
                before[row + 1] = before[row] + Long.bitCount(rows[row] & tile.owned(j, k));
            }
        }
    }

    Tile tile() {
        return tile;
    }

    long row(int j, int k) {
        return rows[tile.row(j, k)];
    }

    void numberFrom(int number) {
        first = number;
    }

    int first() {
        return first;
    }

    int count() {
        return before[rows.length];
    }

    int numberAt(int i, int j, int k) {
        return first + before[tile.row(j, k)] + Long.bitCount(row(j, k) & ((1L << i) - 1));
    }

    void forEachOwned(Action action) {
        int number = first;
        for (int k = 0; k < tile.ownedLayers; k++) {
            for (int j = 0; j < tile.ownedRows; j++) {
                for (long bits = row(j, k) & tile.ownedBits; bits != 0; bits &= bits - 1) {
                    action.at(Long.numberOfTrailingZeros(bits), j, k, number++);
                }
            }
        }
    }
}
