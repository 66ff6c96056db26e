package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Triangle;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds edges between merged samples that meet at their middles. Where all corners of a face are on the level, the cells on
 * either side can each draw one of its diagonals. One thread's scratch.
 */
final class Diagonals {
    /** The ends of each diagonal, as {@link TileIndex}es. */
    private final IntArrayList starts = new IntArrayList();

    private final IntArrayList ends = new IntArrayList();
    private boolean anyMeet;

    void clear() {
        starts.clear();
        ends.clear();
        anyMeet = false;
    }

    /** Adds the edges of a cell's {@link Triangle}s, moved by a step. */
    void add(long[] triangles, long step) {
        for (long triangle : triangles) {
            int first = Triangle.node(triangle + step, 0);
            int second = Triangle.node(triangle + step, 1);
            int third = Triangle.node(triangle + step, 2);
            addIfDiagonal(first, second);
            addIfDiagonal(second, third);
            addIfDiagonal(third, first);
        }
    }

    private void addIfDiagonal(int start, int end) {
        // A step along one axis is a power of two.
        boolean isDiagonal = Integer.bitCount(Math.abs(end - start)) > 1;
        if (!isDiagonal || TileIndex.axis(start) != TileIndex.AT_SAMPLE || TileIndex.axis(end) != TileIndex.AT_SAMPLE) {
            return;
        }
        for (int edge = 0; edge < starts.size(); edge++) {
            boolean sameMiddle = starts.getInt(edge) + ends.getInt(edge) == start + end;
            anyMeet |= sameMiddle && starts.getInt(edge) != start && starts.getInt(edge) != end;
        }
        starts.add(start);
        ends.add(end);
    }

    boolean anyMeet() {
        return anyMeet;
    }
}
