package dev.isolane.mesh.internal.contour;

/**
 * Names the nodes of a contour within a cell of up to 32 corners: the crossing between two corners, a corner itself, or
 * a node that the contour adds inside the cell.
 */
public final class CellNode {
    private static final int CORNER_BITS = 5;
    private static final int FIRST_INNER = 1 << (2 * CORNER_BITS);

    private CellNode() {}

    public static int between(int corner, int other) {
        return (Math.min(corner, other) << CORNER_BITS) | Math.max(corner, other);
    }

    public static int corner(int corner) {
        return between(corner, corner);
    }

    public static int inner(int number) {
        return FIRST_INNER + number;
    }

    public static boolean isInner(int node) {
        return node >= FIRST_INNER;
    }

    /** Tells whether a node that is not inner is a crossing, and not a corner. */
    public static boolean isCrossing(int node) {
        return lowCorner(node) != highCorner(node);
    }

    public static int innerNumber(int node) {
        return node - FIRST_INNER;
    }

    /** Returns a bit for each end of a crossing's edge, or for a corner itself. */
    public static int cornersOf(int node) {
        return (1 << lowCorner(node)) | (1 << highCorner(node));
    }

    public static int lowCorner(int node) {
        return node >> CORNER_BITS;
    }

    public static int highCorner(int node) {
        return node & ((1 << CORNER_BITS) - 1);
    }
}
