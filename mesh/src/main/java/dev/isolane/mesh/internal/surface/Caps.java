package dev.isolane.mesh.internal.surface;

import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;

/** The caps of one tile. The six sides of a grid are numbered as a cube's faces are, and a set has a bit for each. */
public final class Caps {
    public static final int SIDES = 6;

    private final Tile tile;
    private final int sides;

    public Caps(Tile tile, Grid grid, Recipe recipe) {
        this.tile = tile;
        this.sides = recipe.cap() ? sidesReached(tile.samples, grid) : 0;
    }

    /** Returns the sides that a box of samples reaches. */
    public static int sidesReached(IndexBox samples, Grid grid) {
        return sidesOf(IndexBox.key(samples.minI(), samples.minJ(), samples.minK()), grid)
                | sidesOf(IndexBox.key(samples.maxI(), samples.maxJ(), samples.maxK()), grid);
    }

    /** Returns the sides on which the sample with this {@link IndexBox#key} lies. */
    public static int sidesOf(long sample, Grid grid) {
        int found = 0;
        for (int axis = 0; axis < 3; axis++) {
            found |= sidesAt(axis, IndexBox.index(sample, axis), grid.cells(axis));
        }
        return found;
    }

    /** Returns the low side of an axis for the index 0, and its high side for the last index. */
    private static int sidesAt(int axis, int index, int last) {
        int low = index == 0 ? 1 << (2 * axis) : 0;
        int high = index == last ? 1 << (2 * axis + 1) : 0;
        return low | high;
    }

    public boolean isEmpty() {
        return sides == 0;
    }

    /** Returns the capped sides on which a cell has a face. */
    public int sidesOfCell(int cell) {
        int found = 0;
        for (int axis = 0; sides != 0 && axis < 3; axis++) {
            found |= sidesAt(axis, TileIndex.along(cell, axis), tile.samples.count(axis) - 2);
        }
        return found & sides;
    }

    /** Returns the cells of a row that have a face on a capped side, and an inside corner. */
    public long cellsInRow(long[] inside, int j, int k) {
        int ofRow = sidesAt(1, j, tile.rows - 2) | sidesAt(2, k, tile.layers - 2);
        long cells = (ofRow & sides) != 0 ? tile.cellBits : cappedEnds(tile.width - 2);
        return cells == 0 ? 0 : cells & tile.cellsWithAny(inside, j, k);
    }

    /** Returns the samples of a row that lie on a capped side. */
    public long samplesInRow(int j, int k) {
        int ofRow = sidesAt(1, j, tile.rows - 1) | sidesAt(2, k, tile.layers - 1);
        return (ofRow & sides) != 0 ? tile.sampleBits : cappedEnds(tile.width - 1);
    }

    private long cappedEnds(int last) {
        return (CellShape.has(sides, 0) ? 1L : 0) | (CellShape.has(sides, 1) ? 1L << last : 0);
    }
}
