package dev.isolane.mesh.internal.surface;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.TileIndex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The cells of a tile whose triangles do not come straight from the table.
 *
 * @param cells their {@link TileIndex}es, in ascending order
 * @param starts where the triangles of each start, followed by where the last ones end
 * @param triangles {@link Triangle}s, of each cell's contour and then of its caps
 * @param innerNodes the nodes inside the cells, in the order of {@link TileNode#inner}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record TracedCells(int[] cells, int[] starts, long[] triangles, List<InnerNode> innerNodes) {
    public static final TracedCells NONE = new Builder().take();

    /**
     * A node inside a cell.
     *
     * @param number its number within the cell
     * @param place its place in grid indices
     */
    public record InnerNode(int cell, int number, Vec3 place) {}

    /** Collects one cell after another. One thread's scratch. */
    public static final class Builder {
        private final IntArrayList cells = new IntArrayList();
        private final IntArrayList starts = new IntArrayList();
        private final LongArrayList triangles = new LongArrayList();
        private final List<InnerNode> innerNodes = new ArrayList<>();

        public void startCell(int cell) {
            cells.add(cell);
            starts.add(triangles.size());
        }

        public void addTriangle(long triangle) {
            triangles.add(triangle);
        }

        public void addInnerNode(InnerNode node) {
            innerNodes.add(node);
        }

        public int innerNodeCount() {
            return innerNodes.size();
        }

        /** Returns what was added, and starts afresh. */
        public TracedCells take() {
            starts.add(triangles.size());
            TracedCells taken = new TracedCells(
                    cells.toIntArray(), starts.toIntArray(), triangles.toLongArray(), List.copyOf(innerNodes));
            cells.clear();
            starts.clear();
            triangles.clear();
            innerNodes.clear();
            return taken;
        }
    }
}
