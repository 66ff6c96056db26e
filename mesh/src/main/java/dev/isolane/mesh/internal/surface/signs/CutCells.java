package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.mesh.internal.surface.CaseTable;
import dev.isolane.mesh.internal.surface.IndexList;
import dev.isolane.mesh.internal.surface.TileNode;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Lists a tile's cut cells and the crossings that it owns. One thread's scratch.
 *
 * <p>A crossing is one of the three edges at the lowest corner of a cut cell, so one pass over the rows finds both. On
 * the grid's upper bounds that takes cells of no thickness, which repeat the last samples and have no triangles.
 */
final class CutCells {
    /** The distance between layers in the padded copy, in which {@link TileIndex#row} finds a row. */
    private static final int PITCH = TileIndex.row(TileIndex.of(0, 0, 1, 0));

    private static final int[] DIAGONALS = {0b011, 0b101, 0b110, 0b111};

    /** By a cell's inside corners: how many edges at its lowest corner are cut, and the axes of the first two. */
    private static final byte[] EDGE_COUNTS = new byte[CaseTable.PATTERNS];

    private static final byte[] FIRST_AXES = new byte[CaseTable.PATTERNS];
    private static final byte[] SECOND_AXES = new byte[CaseTable.PATTERNS];

    static {
        for (int inside = 0; inside < CaseTable.PATTERNS; inside++) {
            int cutAxes = 0;
            for (int axis = 0; axis < 3; axis++) {
                cutAxes |= ((inside ^ (inside >> (1 << axis))) & 1) << axis;
            }
            EDGE_COUNTS[inside] = (byte) Integer.bitCount(cutAxes);
            FIRST_AXES[inside] = (byte) Integer.numberOfTrailingZeros(cutAxes);
            SECOND_AXES[inside] = (byte) Integer.numberOfTrailingZeros(cutAxes & (cutAxes - 1));
        }
    }

    private final long[] rows = new long[PITCH * (Tiling.LAYERS + 2)];
    private final IndexList cells = new IndexList();
    private int[] edges = new int[0];
    private int edgeCount;

    void scan(Tile tile, long[] inside) {
        copyPadded(tile, inside);
        cells.clear();
        for (int k = 0; k < tile.ownedLayers; k++) {
            listCells(k * PITCH, tile.ownedRows, tile.ownedBits);
        }
        edges = IntArrays.grow(edges, 3 * cells.size(), 0);
        edgeCount = classify(cells.elements(), cells.size(), rows, edges);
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

    private void listCells(int firstRow, int rowCount, long owned) {
        for (int row = firstRow; row < firstRow + rowCount; row++) {
            long any = rows[row] | rows[row + 1] | rows[row + PITCH] | rows[row + PITCH + 1];
            long all = rows[row] & rows[row + 1] & rows[row + PITCH] & rows[row + PITCH + 1];
            cells.add((any | (any >> 1)) & ~(all & (all >> 1)) & owned, TileIndex.ofRow(row));
        }
    }

    /** Adds each cell's inside corners to it, lists its cut edges, and returns their number. */
    private static int classify(int[] cells, int cellCount, long[] rows, int[] edges) {
        int count = 0;
        for (int position = 0; position < cellCount; position++) {
            int cell = cells[position];
            int row = TileIndex.row(cell);
            int i = TileIndex.i(cell);
            int upper = pair(rows[row + PITCH + 1], i) * 4 + pair(rows[row + PITCH], i);
            int inside = 16 * upper + pair(rows[row], i) + 4 * pair(rows[row + 1], i);
            cells[position] = TileIndex.withCorners(cell, inside);
            // Three edges are written, and the next cell overwrites those that are not cut.
            edges[count + 2] = cell + 2;
            edges[count] = cell + FIRST_AXES[inside];
            edges[count + 1] = cell + SECOND_AXES[inside];
            count += EDGE_COUNTS[inside];
        }
        return count;
    }

    private static int pair(long row, int i) {
        return (int) (row >> i) & 3;
    }

    /** Adds the cut diagonals of faces and cells to the edges of the last scan. */
    void addDiagonals(Tile tile) {
        edges = IntArrays.grow(edges, edgeCount + DIAGONALS.length * cells.size(), edgeCount);
        int count = edgeCount;
        for (int position = 0; position < cells.size(); position++) {
            int cell = cells.get(position);
            int inside = TileIndex.corners(cell);
            int unlikeFirst = inside ^ -(inside & 1);
            int flat = flatAxes(cell, tile);
            for (int direction : DIAGONALS) {
                edges[count] = TileNode.of(TileIndex.withoutCorners(cell), direction);
                count += (direction & flat) == 0 ? unlikeFirst >> direction & 1 : 0;
            }
        }
        edgeCount = count;
    }

    /** Returns a bit for each axis along which a cell has no thickness. */
    private static int flatAxes(int cell, Tile tile) {
        return (TileIndex.i(cell) == tile.width - 1 ? 1 : 0)
                | (TileIndex.j(cell) == tile.rows - 1 ? 2 : 0)
                | (TileIndex.k(cell) == tile.layers - 1 ? 4 : 0);
    }

    int[] edges() {
        return Arrays.copyOf(edges, edgeCount);
    }

    /** Returns the cut cells that have a thickness, with their inside corners. */
    int[] cells(Tile tile) {
        if (tile.ownedBits == tile.cellBits && tile.ownedRows < tile.rows && tile.ownedLayers < tile.layers) {
            return cells.toArray();
        }
        int[] all = cells.elements();
        int count = 0;
        for (int position = 0; position < cells.size(); position++) {
            int cell = all[position];
            if (flatAxes(cell, tile) == 0) {
                all[count++] = cell;
            }
        }
        return Arrays.copyOf(all, count);
    }
}
