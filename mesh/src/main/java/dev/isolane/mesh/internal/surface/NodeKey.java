package dev.isolane.mesh.internal.surface;

import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.sampling.CellBoxes;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.run.BadInputException;

/**
 * Names a node of a surface by its place in the whole grid: a sample, as an {@link IndexBox#key}, and the direction of
 * an edge from it. The direction 0 is the sample itself. Nodes inside a cell have negative keys.
 */
public final class NodeKey {
    private static final int DIRECTION_BITS = 3;

    /** Directions are the bits of the axes along which an edge steps, as the corners of a cube are. */
    public static final int DIRECTIONS = 1 << DIRECTION_BITS;

    /** A sample has an id for each direction, and as many for the nodes inside its cell. */
    private static final int IDS_PER_SAMPLE = 2 * DIRECTIONS;

    private NodeKey() {}

    public static long of(long sample, int direction) {
        return (sample << DIRECTION_BITS) | direction;
    }

    public static long inner(long cell, int number) {
        return ~of(cell, number);
    }

    public static boolean isInner(long key) {
        return key < 0;
    }

    public static boolean isCrossing(long key) {
        return !isInner(key) && direction(key) != 0;
    }

    public static int direction(long key) {
        return (int) key & (DIRECTIONS - 1);
    }

    public static long start(long key) {
        return key >> DIRECTION_BITS;
    }

    public static long end(long key) {
        return start(key) + step(direction(key));
    }

    /** Returns what a step in a direction adds to a sample's key. */
    public static long step(int direction) {
        return IndexBox.key(direction & 1, direction >> 1 & 1, direction >> 2);
    }

    public static void requireIds(Grid grid) {
        if (grid.nodeCount() > Long.MAX_VALUE / IDS_PER_SAMPLE) {
            throw new BadInputException("a grid of " + grid + " has too many nodes for a global id for each");
        }
    }

    /** Returns a key's global id, which is not negative, and no larger than the grid demands. */
    public static long id(long key, Grid grid) {
        long positive = isInner(key) ? ~key : key;
        long sample = start(positive);
        long number = CellBoxes.numberOf(
                IndexBox.index(sample, 0), IndexBox.index(sample, 1), IndexBox.index(sample, 2), grid);
        return IDS_PER_SAMPLE * number + (isInner(key) ? DIRECTIONS : 0) + direction(positive);
    }
}
