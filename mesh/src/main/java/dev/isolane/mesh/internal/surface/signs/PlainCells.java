package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.CubeTable;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** A tile's part of a surface with plain options, as lists of {@link TileIndex}es. Its arrays may have unused ends. */
public final class PlainCells {
    private static final int[] NO_PAIRS = {};

    /** Shared by the tiles that have no cells of their own, and never changed. */
    public static final PlainCells NONE = empty();

    private final IntArrayList nodes;
    private final DoubleArrayList fractions;
    private final IntArrayList cells;

    private final int[][] lent = {NO_PAIRS, NO_PAIRS, NO_PAIRS};
    private int tableTriangles;
    private long[] otherTriangles = LongArrays.EMPTY_ARRAY;

    /** How many of the nodes {@link #lent} has seen. */
    private int nodesOffered;

    private PlainCells(int[] nodes, double[] fractions, int[] cells) {
        this.nodes = IntArrayList.wrap(nodes);
        this.fractions = DoubleArrayList.wrap(fractions);
        this.cells = IntArrayList.wrap(cells);
        countTriangles();
    }

    static PlainCells of(int[] edges, double[] fractions, int[] cells) {
        return new PlainCells(edges, fractions, cells);
    }

    public static PlainCells empty() {
        return new PlainCells(new int[0], new double[0], new int[0]);
    }

    private void countTriangles() {
        int[] all = cells();
        int count = 0;
        for (int position = 0, end = cellCount(); position < end; position++) {
            count += CubeTable.triangleCount(TileIndex.corners(all[position]));
        }
        tableTriangles = count;
    }

    /** Returns the nodes that the tile owns, in the order of their numbers. */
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

    /** Returns the cells whose triangles come from the table, with their inside corners. */
    public int[] cells() {
        return cells.elements();
    }

    public int cellCount() {
        return cells.size();
    }

    /** Returns the {@link Triangle}s that are not those of {@link #cells}. */
    public long[] otherTriangles() {
        return otherTriangles;
    }

    public int triangleCount() {
        return tableTriangles + otherTriangles.length;
    }

    /** Returns the nodes on the tile's lower face across an axis, each followed by its position. */
    public int[] lent(int axis) {
        return lent[axis];
    }

    /** Brings the nodes that other tiles use too up to date. */
    public void finish(IntArrayList scratch) {
        scratch.size(Math.max(scratch.size(), 2 * nodeCount()));
        for (int axis = 0; axis < 3; axis++) {
            int more = listWithout(TileIndex.bitsAlong(1 << axis), scratch.elements());
            if (more > 0) {
                int known = lent[axis].length;
                lent[axis] = Arrays.copyOf(lent[axis], known + more);
                scratch.getElements(0, lent[axis], known, more);
            }
        }
        nodesOffered = nodeCount();
    }

    private int listWithout(int bits, int[] pairs) {
        int[] all = nodes();
        int size = 0;
        for (int position = nodesOffered, end = nodeCount(); position < end; position++) {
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

    public void setOtherTriangles(long[] triangles) {
        otherTriangles = triangles;
    }

    public void remove(Marks someNodes, Marks someCells) {
        removeNodes(someNodes);
        removeCells(someCells);
        Arrays.fill(lent, NO_PAIRS);
        nodesOffered = 0;
    }

    private void removeNodes(Marks removed) {
        int[] all = nodes();
        double[] along = fractions();
        int kept = 0;
        for (int position = 0, end = nodeCount(); position < end; position++) {
            if (!removed.contains(all[position])) {
                all[kept] = all[position];
                along[kept++] = along[position];
            }
        }
        nodes.size(kept);
        fractions.size(kept);
    }

    private void removeCells(Marks removed) {
        int[] all = cells();
        int kept = 0;
        for (int position = 0, end = cellCount(); position < end; position++) {
            if (removed.contains(TileIndex.withoutCorners(all[position]))) {
                tableTriangles -= CubeTable.triangleCount(TileIndex.corners(all[position]));
            } else {
                all[kept++] = all[position];
            }
        }
        cells.size(kept);
    }
}
