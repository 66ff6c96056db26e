package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import java.io.Serializable;

/** A box of grid or tile indices, with both ends included. */
public record IndexBox(int minI, int minJ, int minK, int maxI, int maxJ, int maxK) implements Serializable {
    /** Returns the box of all nodes of a grid. */
    public static IndexBox of(Grid grid) {
        return new IndexBox(0, 0, 0, grid.cells(0), grid.cells(1), grid.cells(2));
    }

    public int min(int axis) {
        return axis == 0 ? minI : axis == 1 ? minJ : minK;
    }

    public int max(int axis) {
        return axis == 0 ? maxI : axis == 1 ? maxJ : maxK;
    }

    public int count(int axis) {
        return max(axis) - min(axis) + 1;
    }

    public long count() {
        return (long) count(0) * count(1) * count(2);
    }

    /** Returns this box with another range along one axis. */
    public IndexBox with(int axis, int min, int max) {
        return switch (axis) {
            case 0 -> new IndexBox(min, minJ, minK, max, maxJ, maxK);
            case 1 -> new IndexBox(minI, min, minK, maxI, max, maxK);
            default -> new IndexBox(minI, minJ, min, maxI, maxJ, max);
        };
    }

    /** Returns the cells between these nodes, each known by its lowest corner. */
    public IndexBox cells() {
        return new IndexBox(minI, minJ, minK, maxI - 1, maxJ - 1, maxK - 1);
    }

    /** Packs three indices into one number, which sorts by k, then j, then i. */
    public static long key(int i, int j, int k) {
        return ((long) k << (2 * Key.BITS)) | ((long) j << Key.BITS) | i;
    }

    /** Returns one index of a {@link #key}. */
    public static int index(long key, int axis) {
        return (int) (key >>> (axis * Key.BITS)) & ((1 << Key.BITS) - 1);
    }

    private static final class Key {
        /** Enough for {@link Grid#MAX_NODES}, and leaves three bits of a positive long free. */
        static final int BITS = 20;
    }
}
