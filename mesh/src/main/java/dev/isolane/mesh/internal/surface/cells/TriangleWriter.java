package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.CaseTable;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.TracedCells;
import dev.isolane.mesh.internal.surface.Triangle;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.mesh.internal.surface.signs.TileSurface;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Writes the triangles with the numbers of their nodes, tile by tile. One thread's scratch.
 *
 * <p>Each loop has few arrays, so that all of them stay in registers. One that fills triples counts the place of the
 * triple, since JDK 17 keeps the bounds checks of an index that is multiplied by three.
 */
public final class TriangleWriter {
    /** Hardly any cell of a smooth surface has more triangles. */
    private static final int USUAL_TRIANGLES = 4;

    private static final int CORNERS = 8;

    private final SignTiles tiles;
    private final boolean mirrored;
    private final Triangles result;

    /** By {@link TileNode}, the number of each node of the present tile. It grows for the kinds that come after the first. */
    private int[] numbers = new int[TileIndex.LIMIT];

    private final int[][] loans = new int[CORNERS][];
    private final int[] loanSizes = new int[CORNERS];
    private final int[] firstNodes = new int[CORNERS];
    private long[] triangles = new long[0];

    public TriangleWriter(Assembly assembly, Triangles result) {
        this.tiles = assembly.tiles();
        this.mirrored = assembly.geometry().isMirrored();
        this.result = result;
    }

    public void write(SignTile signs) {
        numberInnerNodes(signs.surface, signs.firstNode + signs.surface.nodeCount());
        numberNodes(signs.surface, signs.firstNode);
        borrowNodes(signs);
        listTriangles(signs.surface);
        connect(3 * signs.firstTriangle, 3 * (signs.firstTriangle + signs.surface.triangleCount()));
        if (result.isMixed()) {
            noteQuads(signs);
        }
    }

    /** Also makes room for the nodes on diagonals, whose names lie below those of inner nodes. */
    private void numberInnerNodes(TileSurface surface, int firstInner) {
        int count = surface.traced().innerNodes().size();
        if (count > 0 || surface.table().hasDiagonals()) {
            numbers = IntArrays.grow(numbers, TileNode.inner(count), 0);
        }
        for (int position = 0; position < count; position++) {
            numbers[TileNode.inner(position)] = firstInner + position;
        }
    }

    private void numberNodes(TileSurface surface, int firstNode) {
        int[] nodes = surface.nodes();
        for (int position = 0, end = surface.nodeCount(); position < end; position++) {
            numbers[nodes[position]] = firstNode + position;
        }
    }

    /** Notes the nodes that belong to the tiles beyond each corner of a cube. */
    private void borrowNodes(SignTile signs) {
        // The neighbours are not in the cache. A short loop of its own waits for all of them at once.
        for (int corner = 1; corner < CORNERS; corner++) {
            SignTile lender = tiles.above(signs, corner);
            loans[corner] =
                    lender == null ? IntArrays.EMPTY_ARRAY : lender.surface.lent(Integer.numberOfTrailingZeros(corner));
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

    private void listTriangles(TileSurface surface) {
        triangles = LongArrays.grow(triangles, surface.triangleCount() + USUAL_TRIANGLES, 0);
        int size = listFromTable(surface.table(), surface.cells(), surface.cellCount(), triangles);
        long[] traced = surface.traced().triangles();
        System.arraycopy(traced, 0, triangles, size, traced.length);
    }

    private static int listFromTable(CaseTable table, int[] cells, int cellCount, long[] list) {
        int size = 0;
        for (int position = 0; position < cellCount; position++) {
            int pattern = TileIndex.corners(cells[position]);
            long step = Triangle.step(TileIndex.withoutCorners(cells[position]));
            int count = table.triangleCount(pattern);
            // The next cell overwrites what is too much. That costs less than a branch on the number of triangles.
            list[size + 3] = table.triangle(pattern, 3) + step;
            list[size] = table.triangle(pattern, 0) + step;
            list[size + 1] = table.triangle(pattern, 1) + step;
            list[size + 2] = table.triangle(pattern, 2) + step;
            if (count > USUAL_TRIANGLES) {
                for (int number = USUAL_TRIANGLES; number < count; number++) {
                    list[size + number] = table.triangle(pattern, number) + step;
                }
            }
            size += count;
        }
        return size;
    }

    private void connect(int from, int to) {
        long[] list = triangles;
        int[] connectivity = result.connectivity;
        int position = 0;
        for (int at = from; at < to; at += 3) {
            long triangle = list[position++];
            connectivity[at] = numbers[Triangle.node(triangle, 0)];
            connectivity[at + 1] = numbers[Triangle.node(triangle, 1)];
            connectivity[at + 2] = numbers[Triangle.node(triangle, 2)];
        }
        if (mirrored) {
            for (int at = from; at < to; at += 3) {
                IntArrays.swap(connectivity, at + 1, at + 2);
            }
        }
    }

    private void noteQuads(SignTile signs) {
        TileSurface surface = signs.surface;
        int triangle = signs.firstTriangle;
        for (int position = 0; position < surface.cellCount(); position++) {
            int pattern = TileIndex.corners(surface.cells()[position]);
            noteQuads(triangle, surface.table().quadStarts(pattern));
            triangle += surface.table().triangleCount(pattern);
        }
        TracedCells traced = surface.traced();
        for (int position = 0; position < traced.cells().length; position++) {
            int pattern = signs.cornersIn(signs.inside, traced.cells()[position]);
            noteQuads(triangle + traced.starts()[position], surface.table().quadStarts(pattern));
        }
    }

    private void noteQuads(int firstTriangle, int starts) {
        for (int rest = starts; rest != 0; rest &= rest - 1) {
            result.quadStarts[firstTriangle + Integer.numberOfTrailingZeros(rest)] = true;
        }
    }
}
