package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.mesh.internal.sampling.TileIndex;

/** Some cells of a tile in ascending order, each with its run of the raw surface's triangles. */
final class CellRuns {
    private static final int ROWS = TileIndex.row(TileIndex.LIMIT - 1) + 1;

    /** {@link TileIndex}es, which may carry their corners. */
    final int[] cells;

    /** Where the triangles of each cell start after {@link #firstTriangle}, followed by where the last ones end. */
    final int[] starts;

    final int firstTriangle;

    /** By {@link TileIndex#row}, how many cells lie in the rows before it. */
    private final char[] rowStarts = new char[ROWS + 1];

    CellRuns(int[] cells, int[] starts, int firstTriangle) {
        this.cells = cells;
        this.starts = starts;
        this.firstTriangle = firstTriangle;
        for (int position = 0; position < starts.length - 1; position++) {
            rowStarts[TileIndex.row(cells[position]) + 1] = (char) (position + 1);
        }
        int start = 0;
        for (int row = 0; row <= ROWS; row++) {
            start = Math.max(start, rowStarts[row]);
            rowStarts[row] = (char) start;
        }
    }

    /** Returns the position of the first cell from a row on. */
    int firstFrom(int j, int k) {
        return rowStarts[TileIndex.row(TileIndex.of(0, j, k, 0))];
    }
}
