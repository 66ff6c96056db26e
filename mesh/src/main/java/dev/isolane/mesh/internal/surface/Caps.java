package dev.isolane.mesh.internal.surface;

import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;

/** Finds what lies on the six sides of a grid, which are numbered as a cube's faces are. */
public final class Caps {
    public static final int SIDES = 6;

    private Caps() {}

    public static boolean reaches(IndexBox samples, int side, Grid grid) {
        int axis = side / 2;
        return side % 2 == 0 ? samples.min(axis) == 0 : samples.max(axis) == grid.cells(axis);
    }

    public static boolean touchesBounds(Tile tile, Grid grid) {
        for (int side = 0; side < SIDES; side++) {
            if (reaches(tile.samples, side, grid)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a cell has a face on one side of its tile. */
    public static boolean liesOn(int side, Tile tile, int cell) {
        return TileIndex.along(cell, side / 2) == outerCell(side, tile);
    }

    private static int outerCell(int side, Tile tile) {
        return side % 2 == 0 ? 0 : tile.samples.count(side / 2) - 2;
    }

    /** Lists the cells that have a face on one side of their tile, and an inside corner. */
    public static void listCells(int side, Tile tile, long[] inside, IndexList list) {
        int axis = side / 2;
        int outer = outerCell(side, tile);
        IndexBox cells = new IndexBox(0, 0, 0, tile.width - 2, tile.rows - 2, tile.layers - 2).with(axis, outer, outer);
        long inRow = axis == 0 ? 1L << outer : tile.cellBits;
        list.clear();
        for (int k = cells.minK(); k <= cells.maxK(); k++) {
            for (int j = cells.minJ(); j <= cells.maxJ(); j++) {
                list.add(inRow & tile.cellsWithAny(inside, j, k), TileIndex.of(0, j, k, 0));
            }
        }
    }

    /** Returns the samples of a row that lie on any of some sides of their tile, which are given as bits. */
    public static long samplesOn(int sides, Tile tile, int j, int k) {
        long samples = 0;
        for (int side = 0; side < SIDES; side++) {
            int outer = outerCell(side, tile) + side % 2;
            if (CellShape.has(sides, side)) {
                samples |= side / 2 == 0 ? 1L << outer : (side / 2 == 1 ? j : k) == outer ? tile.sampleBits : 0;
            }
        }
        return samples;
    }

    /** Returns a bit for each side on which a sample lies. */
    public static int sidesOf(long sample, Grid grid) {
        int sides = 0;
        for (int axis = 0; axis < 3; axis++) {
            int index = IndexBox.index(sample, axis);
            sides |= (index == 0 ? 1 : index == grid.cells(axis) ? 2 : 0) << (2 * axis);
        }
        return sides;
    }
}
