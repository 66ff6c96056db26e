package dev.isolane.mesh.surface;

import dev.isolane.mesh.sampling.internal.Tile;
import dev.isolane.mesh.sampling.internal.Tiling;
import java.util.Arrays;

/**
 * Lists a tile's cut cells and the crossings that it owns. One thread's scratch.
 *
 * <p>A crossing is one of the three edges at the lowest corner of a cut cell, so one pass over the rows finds both. On
 * the grid's upper bounds that takes cells of no thickness, which repeat the last samples and have no triangles.
 */
final class CutCells {
    /** Rows and layers of the padded copy; one more than a tile has. */
    private static final int PITCH = Tiling.DEPTH + 2;

    private static final int MOST_CELLS = Long.SIZE * (Tiling.DEPTH + 1) * (Tiling.DEPTH + 1);

    private final long[] rows = new long[PITCH * PITCH];
    private final int[] cells = new int[MOST_CELLS];
    private final int[] edges = new int[3 * MOST_CELLS];
    private int cellCount;
    private int edgeCount;

    void scan(Tile tile, long[] inside) {
        copyPadded(tile, inside);
        cellCount = 0;
        edgeCount = 0;
        for (int k = 0; k < tile.ownedLayers; k++) {
            for (int j = 0; j < tile.ownedRows; j++) {
                scanRow(k * PITCH + j, tile.ownedBits, TileIndex.of(0, j, k, 0));
            }
        }
    }

    private void copyPadded(Tile tile, long[] inside) {
        int spare = Long.SIZE - tile.width;
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                rows[k * PITCH + j] = (inside[tile.row(j, k)] << spare) >> spare;
            }
            rows[k * PITCH + tile.rows] = rows[k * PITCH + tile.rows - 1];
        }
        System.arraycopy(rows, (tile.layers - 1) * PITCH, rows, tile.layers * PITCH, PITCH);
    }

    private void scanRow(int row, long owned, int firstCell) {
        long front = rows[row];
        long back = rows[row + 1];
        long upperFront = rows[row + PITCH];
        long upperBack = rows[row + PITCH + 1];
        long any = front | back | upperFront | upperBack;
        long all = front & back & upperFront & upperBack;
        int cellsSoFar = cellCount;
        int edgesSoFar = edgeCount;
        for (long cut = (any | (any >> 1)) & ~(all & (all >> 1)) & owned; cut != 0; cut &= cut - 1) {
            int i = Long.numberOfTrailingZeros(cut);
            int cell = firstCell + TileIndex.of(i, 0, 0, 0);
            int inside = pair(front, i) | (pair(back, i) << 2) | (pair(upperFront, i) << 4) | (pair(upperBack, i) << 6);
            cells[cellsSoFar++] = TileIndex.withCorners(cell, inside);
            // Each edge is written, and kept by counting it if its far corner, 1, 2 or 4, differs from corner 0.
            int differing = inside ^ -(inside & 1);
            edges[edgesSoFar] = cell;
            edgesSoFar += differing >> 1 & 1;
            edges[edgesSoFar] = cell + 1;
            edgesSoFar += differing >> 2 & 1;
            edges[edgesSoFar] = cell + 2;
            edgesSoFar += differing >> 4 & 1;
        }
        cellCount = cellsSoFar;
        edgeCount = edgesSoFar;
    }

    private static int pair(long row, int i) {
        return (int) (row >> i) & 3;
    }

    int[] edges() {
        return Arrays.copyOf(edges, edgeCount);
    }

    /** Returns the cut cells that have a thickness, with their inside corners. */
    int[] cells(Tile tile) {
        if (tile.ownedBits == tile.cellBits && tile.ownedRows < tile.rows && tile.ownedLayers < tile.layers) {
            return Arrays.copyOf(cells, cellCount);
        }
        int count = 0;
        for (int position = 0; position < cellCount; position++) {
            int cell = cells[position];
            if (TileIndex.i(cell) < tile.width - 1
                    && TileIndex.j(cell) < tile.rows - 1
                    && TileIndex.k(cell) < tile.layers - 1) {
                cells[count++] = cell;
            }
        }
        return Arrays.copyOf(cells, count);
    }
}
