package dev.isolane.mesh.surface;

import dev.isolane.mesh.sampling.internal.Tile;
import java.util.Arrays;

/**
 * The part of a tile's surface that needs no patch, as lists of {@link TileIndex}es.
 *
 * @param edges the crossings that the tile owns, in the order of their node numbers
 * @param fractions how far along its edge each of those lies
 * @param firstInRow the position in {@code edges} of the first one of each row
 * @param borrowed the crossings on its upper faces, which other tiles own
 * @param cells the cut cells, with their inside corners
 */
record PlainCells(int[] edges, double[] fractions, char[] firstInRow, int[] borrowed, int[] cells, int triangleCount) {
    static final PlainCells NONE = new PlainCells(new int[0], new double[0], new char[0], new int[0], new int[0], 0);

    /** Returns what is left without the edges and cells that touch a sample on the level. */
    PlainCells offTheLevel(SignTile signs, long[] onLevel) {
        Tile tile = signs.tile;
        char[] starts = new char[firstInRow.length];
        int kept = 0;
        int next = 0;
        for (int row = 0; row < starts.length; row++) {
            starts[row] = (char) kept;
            int end = row + 1 < starts.length ? firstInRow[row + 1] : edges.length;
            boolean clear = (onLevel[row] | rowOrZero(onLevel, row + 1) | rowOrZero(onLevel, row + tile.rows)) == 0;
            for (; next < end; next++) {
                if (clear || isOffTheLevel(signs, edges[next])) {
                    edges[kept] = edges[next];
                    fractions[kept++] = fractions[next];
                }
            }
        }
        int[] keptBorrowed = Arrays.stream(borrowed)
                .filter(edge -> isOffTheLevel(signs, edge))
                .toArray();
        int keptCells = 0;
        int triangles = 0;
        for (int cell : cells) {
            if (signs.cornersIn(onLevel, cell) == 0) {
                cells[keptCells++] = cell;
                triangles += CubeTable.triangleCount(TileIndex.corners(cell));
            }
        }
        return new PlainCells(
                Arrays.copyOf(edges, kept),
                fractions,
                starts,
                keptBorrowed,
                Arrays.copyOf(cells, keptCells),
                triangles);
    }

    private static long rowOrZero(long[] rows, int row) {
        return row < rows.length ? rows[row] : 0;
    }

    private static boolean isOffTheLevel(SignTile signs, int edge) {
        return !signs.isOnLevel(edge) && !signs.isOnLevel(TileIndex.end(edge));
    }
}
