package dev.isolane.mesh.internal.stuffing.lattice;

import dev.isolane.mesh.internal.sampling.IndexBox;
import java.util.Arrays;

/**
 * How the sites of a tile and its halo are numbered. A slot holds a cell's lowest corner and its centre. Each row of
 * slots is a row of corners and then a row of centres, and a set of sites has one long for each row.
 */
public final class Sites {
    /** The local index of a tile's first cell: room for the widest halo and a blank slot. */
    public static final int MARGIN = 6;

    /** The most cells of a tile along i, and along j and k. Smaller tiles would spend more on their halos. */
    public static final int WIDTH = Long.SIZE - 2 * MARGIN;

    public static final int DEPTH = 32;

    public static final int SIDE = DEPTH + 2 * MARGIN;
    public static final int ROWS = 2 * SIDE * SIDE;
    public static final int COUNT = ROWS * Long.SIZE;

    /** What the number of a centre has more than that of its corner. */
    static final int CENTRE = Long.SIZE;

    private static final int ROW_SHIFT = 6;

    private Sites() {}

    /** Returns the row of corners at local indices. */
    public static int row(int j, int k) {
        return 2 * (k * SIDE + j);
    }

    public static int at(int row, int i) {
        return (row << ROW_SHIFT) + i;
    }

    /** Returns the site at a point, or the step to it from the corner at the origin. */
    static int at(Lattice.Point point) {
        return at(row(point.y() >> 1, point.z() >> 1) + (point.x() & 1), point.x() >> 1);
    }

    public static int rowOf(int site) {
        return site >> ROW_SHIFT;
    }

    public static int i(int site) {
        return site & (Long.SIZE - 1);
    }

    public static int j(int row) {
        return (row >> 1) % SIDE;
    }

    public static int k(int row) {
        return (row >> 1) / SIDE;
    }

    /** Returns 1 for a centre and 0 for a corner. */
    public static int centre(int site) {
        return rowOf(site) & 1;
    }

    /** Tells whether a step joins two corners or two centres. */
    public static boolean isLong(int step) {
        return centre(step + 1) == 0;
    }

    /** Returns the bits from one index to another, both included. */
    public static long span(int first, int last) {
        return first > last ? 0 : (-1L << first) & (-1L >>> (Long.SIZE - 1 - last));
    }

    /** Returns, for each site of a row, whether the site one step away is in a set. */
    public static long stepped(long[] set, int row, int step) {
        // The first and last bit of every row are blank or beyond the halo, so what a rotation brings round is unused.
        return Long.rotateRight(set[row + rowOf(step + 1)], step);
    }

    /** Returns the set of all sites in a box of local indices. */
    public static long[] box(IndexBox box) {
        long[] set = new long[ROWS];
        for (int k = box.minK(); k <= box.maxK(); k++) {
            Arrays.fill(set, row(box.minJ(), k), row(box.maxJ() + 1, k), span(box.minI(), box.maxI()));
        }
        return set;
    }

    public static boolean contains(long[] set, int site) {
        return (set[rowOf(site)] >>> site & 1) != 0;
    }

    public static void add(long[] set, int site) {
        set[rowOf(site)] |= 1L << site;
    }

    public static void remove(long[] set, int site) {
        set[rowOf(site)] &= ~(1L << site);
    }
}
