package dev.isolane.mesh.surface;

/**
 * Packs a sample of a tile and an axis into one int, which names the edge from that sample along the axis. With the
 * axis 0 it also names the sample, or the cell above it. Indices add like vectors.
 */
final class TileIndex {
    private static final int I_SHIFT = 2;
    private static final int J_SHIFT = 8;
    private static final int K_SHIFT = 13;
    private static final int BITS = 18;

    /** All indices are below this power of two. */
    static final int LIMIT = 1 << BITS;

    /** By axis, what turns an edge into the sample at its end. */
    private static final int[] TO_END = {ofCorner(1), ofCorner(2) - 1, ofCorner(4) - 2, 0};

    private TileIndex() {}

    static int of(int i, int j, int k, int axis) {
        return (k << K_SHIFT) | (j << J_SHIFT) | (i << I_SHIFT) | axis;
    }

    /** Returns the step from a cell to one of its corners. */
    static int ofCorner(int corner) {
        return of(corner & 1, corner >> 1 & 1, corner >> 2, 0);
    }

    static int axis(int index) {
        return index & ((1 << I_SHIFT) - 1);
    }

    static int i(int index) {
        return (index & ((1 << J_SHIFT) - 1)) >> I_SHIFT;
    }

    static int j(int index) {
        return (index & ((1 << K_SHIFT) - 1)) >> J_SHIFT;
    }

    static int k(int index) {
        return (index & ((1 << BITS) - 1)) >> K_SHIFT;
    }

    /** Returns j and k as one number. */
    static int row(int index) {
        return (index & (LIMIT - 1)) >> J_SHIFT;
    }

    /** Returns the sample at which an edge ends. */
    static int end(int edge) {
        return edge + TO_END[axis(edge)];
    }

    /** Returns the bits that hold the indices along each axis of a cube's corner. */
    static int bitsAlong(int corner) {
        int alongI = (corner & 1) * ((1 << J_SHIFT) - (1 << I_SHIFT));
        int alongJ = (corner >> 1 & 1) * ((1 << K_SHIFT) - (1 << J_SHIFT));
        return alongI | alongJ | ((corner >> 2) * ((1 << BITS) - (1 << K_SHIFT)));
    }

    /** Stores a cell's inside corners beside its index. */
    static int withCorners(int cell, int inside) {
        return cell | (inside << BITS);
    }

    static int corners(int cell) {
        return cell >>> BITS;
    }
}
