package dev.isolane.mesh.internal.surface.plain;

import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.CubeTable;
import dev.isolane.mesh.internal.surface.Triangle;
import dev.isolane.mesh.internal.surface.signs.PlainCells;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Writes the nodes and triangles of plain cells into the result, tile by tile. One thread's scratch.
 *
 * <p>Each loop has few arrays, so that all of them stay in registers. One that fills triples counts the place of the
 * triple, since JDK 17 keeps the bounds checks of an index that is multiplied by three.
 */
final class PlainWriter {
    /** Hardly any cell of a smooth surface has more triangles. */
    private static final int USUAL_TRIANGLES = 4;

    private static final int CORNERS = 8;

    private final GridGeometry geometry;
    private final SignTiles tiles;
    private final double[] coordinates;
    private final int[] connectivity;
    private final NodePlaces places = new NodePlaces();

    /** By {@link TileIndex}, the number of each node of the present tile. */
    private final int[] numbers = new int[TileIndex.LIMIT];

    private final int[][] loans = new int[CORNERS][];
    private final int[] loanSizes = new int[CORNERS];
    private final int[] firstNodes = new int[CORNERS];
    private long[] triangles = new long[0];

    PlainWriter(GridGeometry geometry, SignTiles tiles, double[] coordinates, int[] connectivity) {
        this.geometry = geometry;
        this.tiles = tiles;
        this.coordinates = coordinates;
        this.connectivity = connectivity;
    }

    void write(SignTile signs) {
        places.moveTo(signs.tile, geometry);
        places.write(signs.plain, coordinates, signs.firstNode);
        geometry.toWorld(coordinates, signs.firstNode, signs.firstNode + signs.plain.nodeCount());
        numberNodes(signs.plain, signs.firstNode);
        borrowNodes(signs);
        listTriangles(signs.plain);
        connect(3 * signs.firstTriangle, 3 * (signs.firstTriangle + signs.plain.triangleCount()));
    }

    private void numberNodes(PlainCells plain, int firstNode) {
        int[] nodes = plain.nodes();
        for (int position = 0, end = plain.nodeCount(); position < end; position++) {
            numbers[nodes[position]] = firstNode + position;
        }
    }

    /** Notes the nodes that belong to the tiles beyond each corner of a cube. */
    private void borrowNodes(SignTile signs) {
        // The neighbours are not in the cache. A short loop of its own waits for all of them at once.
        for (int corner = 1; corner < CORNERS; corner++) {
            SignTile lender = tiles.above(signs, corner);
            PlainCells plain = lender == null ? PlainCells.NONE : lender.plain;
            loans[corner] = plain.lent(Integer.numberOfTrailingZeros(corner));
            loanSizes[corner] = loans[corner].length;
            firstNodes[corner] = lender == null ? 0 : lender.firstNode;
        }
        Tile tile = signs.tile;
        for (int corner = 1; corner < CORNERS; corner++) {
            int mustBeZero = TileIndex.bitsAlong(corner);
            int shift = TileIndex.of(tile.width - 1, tile.rows - 1, tile.layers - 1, 0) & mustBeZero;
            int[] lent = loans[corner];
            for (int pair = 0; pair < loanSizes[corner]; pair += 2) {
                if ((lent[pair] & mustBeZero) == 0) {
                    numbers[lent[pair] + shift] = firstNodes[corner] + lent[pair + 1];
                }
            }
        }
    }

    private void listTriangles(PlainCells plain) {
        triangles = LongArrays.grow(triangles, plain.triangleCount() + USUAL_TRIANGLES, 0);
        int size = listFromTable(plain.cells(), plain.cellCount(), triangles);
        System.arraycopy(plain.otherTriangles(), 0, triangles, size, plain.otherTriangles().length);
    }

    private static int listFromTable(int[] cells, int cellCount, long[] list) {
        int size = 0;
        for (int position = 0; position < cellCount; position++) {
            int pattern = TileIndex.corners(cells[position]);
            long step = Triangle.step(TileIndex.withoutCorners(cells[position]));
            int count = CubeTable.triangleCount(pattern);
            // The next cell overwrites what is too much. That costs less than a branch on the number of triangles.
            list[size + 3] = CubeTable.triangle(pattern, 3) + step;
            list[size] = CubeTable.triangle(pattern, 0) + step;
            list[size + 1] = CubeTable.triangle(pattern, 1) + step;
            list[size + 2] = CubeTable.triangle(pattern, 2) + step;
            if (count > USUAL_TRIANGLES) {
                list[size + USUAL_TRIANGLES] = CubeTable.triangle(pattern, USUAL_TRIANGLES) + step;
            }
            size += count;
        }
        return size;
    }

    private void connect(int from, int to) {
        long[] list = triangles;
        int position = 0;
        for (int at = from; at < to; at += 3) {
            long triangle = list[position++];
            connectivity[at] = numbers[Triangle.node(triangle, 0)];
            connectivity[at + 1] = numbers[Triangle.node(triangle, 1)];
            connectivity[at + 2] = numbers[Triangle.node(triangle, 2)];
        }
        if (geometry.isMirrored()) {
            for (int at = from; at < to; at += 3) {
                IntArrays.swap(connectivity, at + 1, at + 2);
            }
        }
    }
}
