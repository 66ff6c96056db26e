package dev.isolane.mesh.lod;

import dev.isolane.field.internal.Range;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;

/** Where one tile of a block lies, and which of its parts are seams. */
final class TilePlace {
    final Tile tile;

    /** The {@link BoxParts} of the tile that a finer block touches. */
    final int seams;

    /** For each axis, the coordinate of every half step. */
    final double[][] planes = new double[3][];

    TilePlace(BlockLayout layout, BlockId block, int blockSeams, Tile tile) {
        this.tile = tile;
        IndexBox box = tile.samples;
        int sharedSides = 0;
        for (int axis = 0; axis < 3; axis++) {
            sharedSides |= BoxParts.sidesAlong(axis, box.min(axis) == 0, box.max(axis) == layout.blockSize());
            planes[axis] = new double[2 * cells(axis) + 1];
            for (int step = 0; step < planes[axis].length; step++) {
                planes[axis][step] = layout.coordinate(block, axis, box.min(axis) + 0.5 * step);
            }
        }
        seams = BoxParts.within(blockSeams, sharedSides);
    }

    int cells(int axis) {
        return tile.samples.count(axis) - 1;
    }

    /** Returns the box of the cells that touch one of the tile's parts. For the interior, that is the whole tile. */
    Range[] cellsAt(int part) {
        Range[] box = new Range[3];
        for (int axis = 0; axis < 3; axis++) {
            int last = 2 * cells(axis);
            int from = BoxParts.place(part, axis) == BoxParts.HIGH ? last - 2 : 0;
            int to = BoxParts.place(part, axis) == BoxParts.LOW ? 2 : last;
            box[axis] = new Range(planes[axis][from], planes[axis][to], false);
        }
        return box;
    }

    /** Returns the sides of the tile that a cell touches. */
    int sidesOfCell(int i, int j, int k) {
        return BoxParts.sidesAlong(0, i == 0, i == tile.width - 2)
                | BoxParts.sidesAlong(1, j == 0, j == tile.rows - 2)
                | BoxParts.sidesAlong(2, k == 0, k == tile.layers - 2);
    }

    /** Tells whether a sample in {@link HalfSteps} lies in a side of the tile. */
    boolean isInSide(int sample) {
        for (int axis = 0; axis < 3; axis++) {
            if (HalfSteps.along(sample, axis) == 0 || HalfSteps.along(sample, axis) == 2 * cells(axis)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a number for a sample that is the same in all tiles of the block. */
    long keyOf(int sample) {
        IndexBox box = tile.samples;
        return IndexBox.key(
                2 * box.minI() + HalfSteps.along(sample, 0),
                2 * box.minJ() + HalfSteps.along(sample, 1),
                2 * box.minK() + HalfSteps.along(sample, 2));
    }
}
