package dev.isolane.mesh.surface;

import dev.isolane.mesh.internal.sampling.TileIndex;

/** Packs the {@link TileIndex}es of a triangle's nodes into one long, so that one addition moves it to a cell. */
final class Triangle {
    private static final int SECOND = 21;
    private static final int THIRD = 2 * SECOND;

    private Triangle() {}

    static long of(int first, int second, int third) {
        return first | ((long) second << SECOND) | ((long) third << THIRD);
    }

    /** Returns what moves a triangle by a step. */
    static long step(int step) {
        return step * of(1, 1, 1);
    }

    static int node(long triangle, int corner) {
        return (int) (triangle >>> (SECOND * corner)) & (TileIndex.LIMIT - 1);
    }
}
