package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tiling;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Finds the triangles of a fragment that can reach into a box, by the cells that they were traced in. */
final class Surroundings {
    private final Fragment fragment;

    /** How far snapping can take a triangle out of its cell. */
    private final double stray;

    /** By the key of its first place, where each row of a tile starts among the fragment's cells. */
    private final Long2IntOpenHashMap rowStarts = new Long2IntOpenHashMap();

    Surroundings(Fragment fragment, double stray) {
        this.fragment = fragment;
        this.stray = stray;
        rowStarts.defaultReturnValue(fragment.cells.size());
        for (int position = fragment.cells.size() - 1; position >= 0; position--) {
            long row = rowOf(fragment.cells.getLong(position));
            if (position == 0 || row != rowOf(fragment.cells.getLong(position - 1))) {
                rowStarts.put(row, position);
            }
        }
    }

    private static long rowOf(long cell) {
        return cell - IndexBox.index(cell, 0) % Tiling.WIDTH;
    }

    /** Lists the living triangles that may meet the box between two corners, in grid indices. */
    void list(double[] low, double[] high, IntArrayList found) {
        found.clear();
        int firstI = firstCell(low[0]);
        int lastI = lastCell(high[0]);
        for (int k = firstCell(low[2]); k <= lastCell(high[2]); k++) {
            for (int j = firstCell(low[1]); j <= lastCell(high[1]); j++) {
                for (int i = firstI; i <= lastI; i += Tiling.WIDTH - i % Tiling.WIDTH) {
                    int lastInTile = Math.min(lastI, i - i % Tiling.WIDTH + Tiling.WIDTH - 1);
                    addRun(IndexBox.key(i, j, k), IndexBox.key(lastInTile, j, k), found);
                }
            }
        }
    }

    private int firstCell(double low) {
        return Math.max(0, (int) Math.ceil(low - stray) - 1);
    }

    private int lastCell(double high) {
        return (int) (high + stray);
    }

    /** Adds the triangles from one cell to a later one in the same row of a tile. */
    private void addRun(long first, long last, IntArrayList found) {
        long row = rowOf(first);
        for (int position = rowStarts.get(row); position < fragment.cells.size(); position++) {
            long cell = fragment.cells.getLong(position);
            if (cell < row || cell > last) {
                return;
            }
            if (cell >= first) {
                addLiving(position, found);
            }
        }
    }

    private void addLiving(int position, IntArrayList found) {
        for (int triangle = fragment.firstTriangleOf(position), end = fragment.firstTriangleOf(position + 1);
                triangle < end;
                triangle++) {
            if (fragment.isAlive(triangle)) {
                found.add(triangle);
            }
        }
    }
}
