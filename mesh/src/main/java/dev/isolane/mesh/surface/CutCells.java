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

    private final long[] rows = new long[PITCH * PITCH];
    private final IndexList listed = new IndexList();
    private int[] cells = new int[0];
    private int[] edges = new int[0];
    private int edgeCount;

    void scan(Tile tile, long[] inside) {
        copyPadded(tile, inside);
        listed.clear();
        for (int k = 0; k < tile.ownedLayers; k++) {
            listLayer(tile, k);
        }
        if (cells.length < listed.size()) {
            cells = new int[2 * listed.size()];
            edges = new int[3 * cells.length];
        }
        readCorners();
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

    private void listLayer(Tile tile, int k) {
        int row = k * PITCH;
        long anyBefore = rows[row] | rows[row + PITCH];
        long allBefore = rows[row] & rows[row + PITCH];
        for (int j = 0; j < tile.ownedRows; j++) {
            long anyAfter = rows[row + j + 1] | rows[row + j + 1 + PITCH];
            long allAfter = rows[row + j + 1] & rows[row + j + 1 + PITCH];
            long any = anyBefore | anyAfter;
            long all = allBefore & allAfter;
            listed.add((any | (any >> 1)) & ~(all & (all >> 1)) & tile.ownedBits, TileIndex.of(0, j, k, 0));
            anyBefore = anyAfter;
            allBefore = allAfter;
        }
    }

    private void readCorners() {
        int count = 0;
        for (int position = 0; position < listed.size(); position++) {
            int cell = listed.get(position);
            int i = TileIndex.i(cell);
            int row = TileIndex.k(cell) * PITCH + TileIndex.j(cell);
            int inside = pair(row, i)
                    | (pair(row + 1, i) << 2)
                    | (pair(row + PITCH, i) << 4)
                    | (pair(row + PITCH + 1, i) << 6);
            cells[position] = TileIndex.withCorners(cell, inside);
            // Each edge is written, and kept by counting it if its far corner, 1, 2 or 4, differs from corner 0.
            int differing = inside ^ -(inside & 1);
            edges[count] = cell;
            count += differing >> 1 & 1;
            edges[count] = cell + 1;
            count += differing >> 2 & 1;
            edges[count] = cell + 2;
            count += differing >> 4 & 1;
        }
        edgeCount = count;
    }

    private int pair(int row, int i) {
        return (int) (rows[row] >> i) & 3;
    }

    int[] edges() {
        return Arrays.copyOf(edges, edgeCount);
    }

    /** Returns the cut cells that have a thickness, with their inside corners. */
    int[] cells(Tile tile) {
        if (tile.ownedBits == tile.cellBits && tile.ownedRows < tile.rows && tile.ownedLayers < tile.layers) {
            return Arrays.copyOf(cells, listed.size());
        }
        int count = 0;
        for (int position = 0; position < listed.size(); position++) {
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
