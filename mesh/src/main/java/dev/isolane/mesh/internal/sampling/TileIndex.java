package dev.isolane.mesh.internal.sampling;

/**
 * Packs a sample of a tile and an axis into one int, which names the edge from that sample along the axis. With the
 * axis 0 it also names the sample, or the cell above it. A node is named by its edge, or else by its sample with the
 * axis {@link #AT_SAMPLE}. Indices add like vectors.
 */
public final class TileIndex {
    public static final int AT_SAMPLE = 3;

    /** The three axes and {@link #AT_SAMPLE}. */
    public static final int KINDS = 4;

    private static final int I_SHIFT = 2;
    private static final int J_SHIFT = 8;
    private static final int K_SHIFT = 13;
    private static final int BITS = 18;

    private static final int AXIS_BITS = (1 << I_SHIFT) - 1;
    private static final int I_BITS = (1 << J_SHIFT) - (1 << I_SHIFT);
    private static final int J_BITS = (1 << K_SHIFT) - (1 << J_SHIFT);
    private static final int K_BITS = (1 << BITS) - (1 << K_SHIFT);

    private static final int ALL_AXES = 0b111;
    private static final int PATTERNS = 256;

    /** All indices are below this power of two. */
    public static final int LIMIT = 1 << BITS;

    /** By axis, what turns an edge into the sample at its end. */
    private static final int[] TO_END = {ofCorner(1), ofCorner(2) - 1, ofCorner(4) - 2, 0};

    private TileIndex() {}

    public static int of(int i, int j, int k, int axis) {
        return (k << K_SHIFT) | (j << J_SHIFT) | (i << I_SHIFT) | axis;
    }

    /** Returns the step from a cell to one of its corners. */
    public static int ofCorner(int corner) {
        return of(corner & 1, corner >> 1 & 1, corner >> 2, 0);
    }

    public static int axis(int index) {
        return index & AXIS_BITS;
    }

    public static int i(int index) {
        return (index & I_BITS) >> I_SHIFT;
    }

    public static int j(int index) {
        return (index & J_BITS) >> J_SHIFT;
    }

    public static int k(int index) {
        return (index & K_BITS) >> K_SHIFT;
    }

    /** Returns j and k as one number. */
    public static int row(int index) {
        return (index & (LIMIT - 1)) >> J_SHIFT;
    }

    /** Returns the first sample of a {@link #row}. */
    public static int ofRow(int row) {
        return row << J_SHIFT;
    }

    public static int along(int index, int axis) {
        return axis == 0 ? i(index) : axis == 1 ? j(index) : k(index);
    }

    /** Returns i, j or k together with the index's own axis, as one small number. */
    public static int alongWithAxis(int index, int axis) {
        // In this form each takes the fewest instructions.
        return switch (axis) {
            case 0 -> index & (I_BITS | AXIS_BITS);
            case 1 -> ((index & J_BITS) >> (J_SHIFT - I_SHIFT)) + axis(index);
            default -> ((index & K_BITS) >> (K_SHIFT - I_SHIFT)) + axis(index);
        };
    }

    /** Returns the direction of a node's edge: a bit for the axis along which it steps, if any. */
    public static int direction(int node) {
        return (1 << axis(node)) & ALL_AXES;
    }

    /** Returns the sample at which an edge starts. */
    public static int start(int edge) {
        return edge - axis(edge);
    }

    /** Returns the sample at which an edge ends. */
    public static int end(int edge) {
        return edge + TO_END[axis(edge)];
    }

    /** Returns the bits that hold the indices along each axis of a cube's corner. */
    public static int bitsAlong(int corner) {
        return ((corner & 1) * I_BITS) | ((corner >> 1 & 1) * J_BITS) | ((corner >> 2) * K_BITS);
    }

    /** Stores a cell's inside corners beside its index. */
    public static int withCorners(int cell, int inside) {
        return cell | (inside << BITS);
    }

    public static int withoutCorners(int cell) {
        return cell & (LIMIT - 1);
    }

    public static int corners(int cell) {
        return (cell >> BITS) & (PATTERNS - 1);
    }
}
