package dev.isolane.mesh.surface;

import dev.isolane.mesh.sampling.internal.GridGeometry;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.Tile;

/** Writes the nodes and triangles of plain cells into the result, tile by tile. One thread's scratch. */
final class PlainWriter {
    /** The corners of two triangles. Three cells in four have no more. */
    private static final int USUAL_CORNERS = 6;

    private static final int LAST_CORNER = 7;

    private final GridGeometry geometry;
    private final SignTiles tiles;
    private final double[] coordinates;
    private final int[] connectivity;
    private final int[] table;

    /** By {@link TileIndex}, the number of the node on each crossing of the present tile. */
    private final int[] numbers = new int[TileIndex.LIMIT];

    PlainWriter(GridGeometry geometry, SignTiles tiles, double[] coordinates, int[] connectivity) {
        this.geometry = geometry;
        this.tiles = tiles;
        this.coordinates = coordinates;
        this.connectivity = connectivity;
        this.table = CubeTable.triangles(geometry.isMirrored());
    }

    void write(SignTile signs) {
        placeNodes(signs);
        for (int corner = 1; corner < LAST_CORNER; corner++) {
            SignTile lender = tiles.above(signs, corner);
            if (lender != null) {
                borrowNodes(signs.tile, lender, corner);
            }
        }
        connect(signs);
    }

    private void placeNodes(SignTile signs) {
        int[] edges = signs.plain.edges();
        double[] fractions = signs.plain.fractions();
        IndexBox box = signs.tile.samples;
        double[] xs = geometry.planes(0);
        double[] ys = geometry.planes(1);
        double[] zs = geometry.planes(2);
        for (int position = 0; position < edges.length; position++) {
            int edge = edges[position];
            int node = signs.firstNode + position;
            int i = box.minI() + TileIndex.i(edge);
            int j = box.minJ() + TileIndex.j(edge);
            int k = box.minK() + TileIndex.k(edge);
            // Along the other two axes the edge ends where it starts.
            int direction = 1 << TileIndex.axis(edge);
            double fraction = fractions[position];
            numbers[edge] = node;
            coordinates[3 * node] = xs[i] + fraction * (xs[i + (direction & 1)] - xs[i]);
            coordinates[3 * node + 1] = ys[j] + fraction * (ys[j + (direction >> 1 & 1)] - ys[j]);
            coordinates[3 * node + 2] = zs[k] + fraction * (zs[k + (direction >> 2)] - zs[k]);
        }
        geometry.toWorld(coordinates, signs.firstNode, signs.firstNode + edges.length);
    }

    /** Notes the nodes on the face or edge that the tile shares with the one beyond a corner of a cube. */
    private void borrowNodes(Tile tile, SignTile lender, int corner) {
        int mustBeZero = TileIndex.bitsAlong(corner);
        int shift = TileIndex.of(tile.width - 1, tile.rows - 1, tile.layers - 1, 0) & mustBeZero;
        int[] lent = lender.plain.lent();
        for (int pair = 0; pair < lent.length; pair += 2) {
            if ((lent[pair] & mustBeZero) == 0) {
                numbers[lent[pair] + shift] = lender.firstNode + lent[pair + 1];
            }
        }
    }

    private void connect(SignTile signs) {
        int at = 3 * signs.firstTriangle;
        int end = at + 3 * signs.plain.triangleCount();
        for (int cell : signs.plain.cells()) {
            int row = CubeTable.ROW * TileIndex.corners(cell);
            int corners = 3 * CubeTable.triangleCount(TileIndex.corners(cell));
            int written = 0;
            if (at + USUAL_CORNERS <= end) {
                // The next cell overwrites what is too much. That costs less than a branch on the number of triangles.
                putTriangle(cell, row, at);
                putTriangle(cell, row + 3, at + 3);
                written = USUAL_CORNERS;
            }
            for (; written < corners; written += 3) {
                putTriangle(cell, row + written, at + written);
            }
            at += corners;
        }
    }

    private void putTriangle(int cell, int entry, int at) {
        // The mask drops the cell's corners, and lets the compiler drop the bounds check.
        int mask = numbers.length - 1;
        connectivity[at] = numbers[(cell + table[entry]) & mask];
        connectivity[at + 1] = numbers[(cell + table[entry + 1]) & mask];
        connectivity[at + 2] = numbers[(cell + table[entry + 2]) & mask];
    }
}
