package dev.isolane.mesh.surface;

import dev.isolane.field.Grid;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.Tile;

/** Finds what lies on the six sides of a grid, which are numbered as a cube's faces are. */
final class Caps {
    static final int SIDES = 6;

    private Caps() {}

    static boolean reaches(IndexBox samples, int side, Grid grid) {
        int axis = side / 2;
        return side % 2 == 0 ? samples.min(axis) == 0 : samples.max(axis) == grid.cells(axis);
    }

    static boolean touchesBounds(Tile tile, Grid grid) {
        for (int side = 0; side < SIDES; side++) {
            if (reaches(tile.samples, side, grid)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the cells of a row that have a face on one side. */
    static long cellsOn(int side, Tile tile, int j, int k, Grid grid) {
        if (!reaches(tile.samples, side, grid)) {
            return 0;
        }
        int outer = side % 2 == 0 ? 0 : tile.samples.count(side / 2) - 2;
        return side / 2 == 0 ? 1L << outer : (side / 2 == 1 ? j : k) == outer ? tile.cellBits : 0;
    }

    /** Returns a bit for each side on which a sample lies. */
    static int sidesOf(long sample, Grid grid) {
        int sides = 0;
        for (int axis = 0; axis < 3; axis++) {
            int index = IndexBox.index(sample, axis);
            sides |= (index == 0 ? 1 : index == grid.cells(axis) ? 2 : 0) << (2 * axis);
        }
        return sides;
    }
}
