package dev.isolane.mesh.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;

/**
 * The part of a tile's surface that needs no patch, as ascending lists of {@link TileIndex}es.
 *
 * @param edges the crossings that the tile owns, in the order of their node numbers
 * @param fractions how far along its edge each of those lies
 * @param lent those on the tile's lower faces, which other tiles use too, each followed by its position in {@code edges}
 * @param cells the cut cells, with their inside corners
 */
record PlainCells(int[] edges, double[] fractions, int[] lent, int[] cells, int triangleCount) {
    static final PlainCells NONE = new PlainCells(new int[0], new double[0], new int[0], new int[0], 0);

    static PlainCells of(int[] edges, double[] fractions, int[] cells) {
        int triangles = 0;
        for (int cell : cells) {
            triangles += CubeTable.triangleCount(TileIndex.corners(cell));
        }
        return new PlainCells(edges, fractions, onLowerFaces(edges), cells, triangles);
    }

    private static int[] onLowerFaces(int[] edges) {
        IntArrayList lent = new IntArrayList(edges.length / 2);
        for (int position = 0; position < edges.length; position++) {
            int edge = edges[position];
            if (TileIndex.i(edge) == 0 || TileIndex.j(edge) == 0 || TileIndex.k(edge) == 0) {
                lent.add(edge);
                lent.add(position);
            }
        }
        return lent.toIntArray();
    }

    /** Returns what is left without the edges and cells that touch a sample on the level. Uses this object up. */
    PlainCells offTheLevel(SignTile signs) {
        boolean[] suspect = rowsNearTheLevel(signs);
        int keptEdges = 0;
        for (int position = 0; position < edges.length; position++) {
            int edge = edges[position];
            if (!suspect[TileIndex.row(edge)] || !(signs.isOnLevel(edge) || signs.isOnLevel(TileIndex.end(edge)))) {
                edges[keptEdges] = edge;
                fractions[keptEdges++] = fractions[position];
            }
        }
        long[] onLevel = Objects.requireNonNull(signs.onLevel);
        int keptCells = 0;
        for (int cell : cells) {
            if (!suspect[TileIndex.row(cell)] || signs.cornersIn(onLevel, cell) == 0) {
                cells[keptCells++] = cell;
            }
        }
        return of(Arrays.copyOf(edges, keptEdges), fractions, Arrays.copyOf(cells, keptCells));
    }

    /** Returns the rows whose edges and cells may touch a sample on the level. Mostly there are just a few. */
    private static boolean[] rowsNearTheLevel(SignTile signs) {
        long[] onLevel = Objects.requireNonNull(signs.onLevel);
        boolean[] suspect = new boolean[TileIndex.row(TileIndex.LIMIT - 1) + 1];
        for (int row = 0; row < onLevel.length; row++) {
            for (int corner = 0; onLevel[row] != 0 && corner < 4; corner++) {
                int j = Math.max(0, row % signs.tile.rows - (corner & 1));
                int k = Math.max(0, row / signs.tile.rows - (corner >> 1));
                suspect[TileIndex.row(TileIndex.of(0, j, k, 0))] = true;
            }
        }
        return suspect;
    }
}
