package dev.isolane.mesh.internal.surface;

/** Packs the {@link TileNode}s of a triangle into one long, so that one addition moves it to a cell. */
public final class Triangle {
    private static final int SECOND = 21;
    private static final int THIRD = 2 * SECOND;

    private Triangle() {}

    public static long of(int first, int second, int third) {
        return first | ((long) second << SECOND) | ((long) third << THIRD);
    }

    /** Returns what moves a triangle by a step. */
    public static long step(int step) {
        return step * of(1, 1, 1);
    }

    /** Tells whether a triangle is left after merges, which can make it name a node twice. */
    public static boolean hasThreeNodes(long triangle) {
        int first = node(triangle, 0);
        int second = node(triangle, 1);
        int third = node(triangle, 2);
        return first != second && second != third && third != first;
    }

    public static int node(long triangle, int corner) {
        return (int) (triangle >>> (SECOND * corner)) & ((1 << SECOND) - 1);
    }
}
