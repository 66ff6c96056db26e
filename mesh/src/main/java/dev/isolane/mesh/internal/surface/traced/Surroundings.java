package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tiling;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Finds the triangles of a fragment that can reach into a box, by the cells that they were traced in. */
final class Surroundings {
    private final Fragment fragment;

    /** How far snapping can take a triangle out of its cell. */
    private final double stray;

    /** The rows of tiles, by the key of the cell at which each begins. */
    private final Long2ObjectOpenHashMap<Row> rows = new Long2ObjectOpenHashMap<>();

    /**
     * The traced cells in one row of a tile.
     *
     * @param start where they start among the fragment's cells
     * @param cells a bit for each
     */
    private record Row(int start, long cells) {
        /** Returns the position of the first traced cell from an index on. */
        int positionOf(int i) {
            return start + Long.bitCount(cells & ((1L << i) - 1));
        }
    }

    Surroundings(Fragment fragment, double stray) {
        this.fragment = fragment;
        this.stray = stray;
        LongArrayList keys = fragment.cells;
        for (int position = 0; position < keys.size(); ) {
            int start = position;
            long row = rowOf(keys.getLong(start));
            long cells = 0;
            for (; position < keys.size() && rowOf(keys.getLong(position)) == row; position++) {
                cells |= 1L << (keys.getLong(position) - row);
            }
            rows.put(row, new Row(start, cells));
        }
    }

    private static long rowOf(long cell) {
        return cell - IndexBox.index(cell, 0) % Tiling.WIDTH;
    }

    /** Lists the living triangles that may meet the box between two corners, in grid indices. */
    void list(double[] low, double[] high, IntArrayList found) {
        found.clear();
        IndexBox box = new IndexBox(
                firstCell(low[0]),
                firstCell(low[1]),
                firstCell(low[2]),
                lastCell(high[0]),
                lastCell(high[1]),
                lastCell(high[2]));
        for (int begin = box.minI() - box.minI() % Tiling.WIDTH; begin <= box.maxI(); begin += Tiling.WIDTH) {
            int from = Math.max(box.minI() - begin, 0);
            int to = Math.min(box.maxI() + 1 - begin, Tiling.WIDTH);
            for (int k = box.minK(); k <= box.maxK(); k++) {
                for (int j = box.minJ(); j <= box.maxJ(); j++) {
                    Row row = rows.get(IndexBox.key(begin, j, k));
                    if (row != null) {
                        addLiving(row.positionOf(from), row.positionOf(to), found);
                    }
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

    private void addLiving(int fromPosition, int toPosition, IntArrayList found) {
        int end = fragment.firstTriangleOf(toPosition);
        for (int triangle = fragment.firstTriangleOf(fromPosition); triangle < end; triangle++) {
            if (fragment.isAlive(triangle)) {
                found.add(triangle);
            }
        }
    }
}
