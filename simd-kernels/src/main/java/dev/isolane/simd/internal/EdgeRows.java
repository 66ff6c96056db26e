package dev.isolane.simd.internal;

/**
 * Lays out three edges u, v and w of each of some elements for lanes to load: one row of a scratch array for each
 * component, short enough that all nine stay in the first-level cache.
 *
 * @param from the index in {@code starts} of the first element
 * @param length the number of elements, at most {@link #LENGTH}
 */
record EdgeRows(double[] xyz, int[] nodes, int[] starts, int from, int length, double[] rows) {
    static final int LENGTH = QualityKernels.SCRATCH / 9;

    // The row of an edge's component starts at the sum of the two.
    static final int U = 0;
    static final int V = 3 * LENGTH;
    static final int W = 6 * LENGTH;
    static final int X = 0;
    static final int Y = LENGTH;
    static final int Z = 2 * LENGTH;

    /** Copies u, v and w: the edges from one position in each element to three others. */
    void copy(int corner, int u, int v, int w) {
        for (int i = 0; i < length; i++) {
            int at = starts[from + i];
            int origin = 3 * nodes[at + corner];
            double x = xyz[origin];
            double y = xyz[origin + 1];
            double z = xyz[origin + 2];
            copyEdge(x, y, z, nodes[at + u], U + i);
            copyEdge(x, y, z, nodes[at + v], V + i);
            copyEdge(x, y, z, nodes[at + w], W + i);
        }
    }

    /** Copies one edge to the rows of U, V or W. */
    void copy(int edge, int corner, int end) {
        for (int i = 0; i < length; i++) {
            int at = starts[from + i];
            int origin = 3 * nodes[at + corner];
            copyEdge(xyz[origin], xyz[origin + 1], xyz[origin + 2], nodes[at + end], edge + i);
        }
    }

    private void copyEdge(double x, double y, double z, int end, int place) {
        rows[place + X] = xyz[3 * end] - x;
        rows[place + Y] = xyz[3 * end + 1] - y;
        rows[place + Z] = xyz[3 * end + 2] - z;
    }
}
