package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.CaseTable;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.TracedCells;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** A tile's part of a surface, as lists of {@link TileNode}s and of cells. Its arrays may have unused ends. */
public final class TileSurface {
    private static final int[] NO_PAIRS = {};

    private final CaseTable table;
    private final IntArrayList nodes;
    private final DoubleArrayList fractions;
    private final IntArrayList cells;

    private final int[][] lent = {NO_PAIRS, NO_PAIRS, NO_PAIRS};
    private int tableTriangles;
    private TracedCells traced = TracedCells.NONE;

    TileSurface(CaseTable table, int[] edges, double[] fractions, int[] cells) {
        this.table = table;
        this.nodes = IntArrayList.wrap(edges);
        this.fractions = DoubleArrayList.wrap(fractions);
        this.cells = IntArrayList.wrap(cells);
        this.tableTriangles = countTriangles(table, cells);
    }

    static TileSurface empty(CaseTable table) {
        return new TileSurface(table, IntArrays.EMPTY_ARRAY, DoubleArrays.EMPTY_ARRAY, IntArrays.EMPTY_ARRAY);
    }

    private static int countTriangles(CaseTable table, int[] cells) {
        int count = 0;
        for (int cell : cells) {
            count += table.triangleCount(TileIndex.corners(cell));
        }
        return count;
    }

    public CaseTable table() {
        return table;
    }

    /** Returns the nodes on edges and at samples that the tile owns, in the order of their numbers. */
    public int[] nodes() {
        return nodes.elements();
    }

    /** Returns how far along its edge each node lies. */
    public double[] fractions() {
        return fractions.elements();
    }

    public int nodeCount() {
        return nodes.size();
    }

    /** Also counts the nodes inside cells, whose numbers follow those of the {@link #nodes}. */
    public int nodeCountWithInner() {
        return nodes.size() + traced.innerNodes().size();
    }

    /** Returns the cells whose triangles come from the table, in ascending order and with their inside corners. */
    public int[] cells() {
        return cells.elements();
    }

    public int cellCount() {
        return cells.size();
    }

    /** Returns where the triangles of each of the {@link #cells} start, followed by where the last ones end. */
    public int[] cellStarts() {
        int[] all = cells();
        int[] starts = new int[cellCount() + 1];
        int start = 0;
        for (int position = 1; position < starts.length; position++) {
            start += table.triangleCount(TileIndex.corners(all[position - 1]));
            starts[position] = start;
        }
        return starts;
    }

    /** Returns the other cells, whose triangles follow those from the table. */
    public TracedCells traced() {
        return traced;
    }

    public void setTraced(TracedCells others) {
        traced = others;
    }

    public int tableTriangleCount() {
        return tableTriangles;
    }

    public int triangleCount() {
        return tableTriangles + traced.triangles().length;
    }

    /** Returns the nodes on the tile's lower face across an axis, each followed by its position. */
    public int[] lent(int axis) {
        return lent[axis];
    }

    /** Lists the nodes that other tiles use too, once all nodes are there. */
    public void lend(IntArrayList scratch) {
        scratch.size(Math.max(scratch.size(), 2 * nodeCount()));
        for (int axis = 0; axis < 3; axis++) {
            int size = listWithout(TileIndex.bitsAlong(1 << axis), scratch.elements());
            lent[axis] = size == 0 ? NO_PAIRS : Arrays.copyOf(scratch.elements(), size);
        }
    }

    private int listWithout(int bits, int[] pairs) {
        int[] all = nodes();
        int size = 0;
        for (int position = 0, end = nodeCount(); position < end; position++) {
            if ((all[position] & bits) == 0) {
                pairs[size++] = all[position];
                pairs[size++] = position;
            }
        }
        return size;
    }

    public void addNode(int node, double fraction) {
        nodes.add(node);
        fractions.add(fraction);
    }

    /** Drops all but the first few nodes. */
    public void keepNodes(int count) {
        nodes.size(count);
        fractions.size(count);
    }

    public void removeNodes(Marks removed) {
        int[] all = nodes();
        double[] along = fractions();
        int kept = 0;
        for (int position = 0, end = nodeCount(); position < end; position++) {
            if (!removed.contains(all[position])) {
                all[kept] = all[position];
                along[kept++] = along[position];
            }
        }
        keepNodes(kept);
    }

    /** Takes cells off the table, given as a bit for each in its {@link TileIndex#row}. */
    public void removeCells(long[] removed) {
        int[] all = cells();
        int kept = 0;
        for (int position = 0, end = cellCount(); position < end; position++) {
            int cell = all[position];
            if ((removed[TileIndex.row(cell)] >>> TileIndex.i(cell) & 1) != 0) {
                tableTriangles -= table.triangleCount(TileIndex.corners(cell));
            } else {
                all[kept++] = cell;
            }
        }
        cells.size(kept);
    }
}
