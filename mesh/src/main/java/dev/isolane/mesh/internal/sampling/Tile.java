package dev.isolane.mesh.internal.sampling;

/**
 * A box of samples that shares its faces with its neighbours. Each shared sample is owned by the highest tile that
 * holds it.
 *
 * <p>Local indices start at 0. A set of a tile's samples is an array of rows, at {@link #row}, with bit {@code i} for
 * the sample {@code i}. A set of its cells is that of their lowest corners.
 */
public final class Tile {
    public final long key;
    public final IndexBox samples;

    /** The numbers of samples along i, j and k. */
    public final int width;

    public final int rows;
    public final int layers;

    /** The bits of all samples of a row, of those that this tile owns, and of the cells. */
    public final long sampleBits;

    public final long ownedBits;
    public final long cellBits;

    /** The numbers of rows and layers that this tile owns. */
    public final int ownedRows;

    public final int ownedLayers;

    Tile(long key, IndexBox samples, IndexBox window) {
        this.key = key;
        this.samples = samples;
        width = samples.count(0);
        rows = samples.count(1);
        layers = samples.count(2);
        sampleBits = -1L >>> (Long.SIZE - width);
        cellBits = sampleBits >>> 1;
        ownedBits = samples.maxI() == window.maxI() ? sampleBits : cellBits;
        ownedRows = samples.maxJ() == window.maxJ() ? rows : rows - 1;
        ownedLayers = samples.maxK() == window.maxK() ? layers : layers - 1;
    }

    public int row(int j, int k) {
        return k * rows + j;
    }

    /** Returns an empty set of this tile's samples. */
    public long[] newRows() {
        return new long[rows * layers];
    }

    /** Returns the bits of the samples of a row that this tile owns. */
    public long owned(int j, int k) {
        return j < ownedRows && k < ownedLayers ? ownedBits : 0;
    }

    /** Returns the cells of a row that have a corner in a set of samples. */
    public long cellsWithAny(long[] set, int j, int k) {
        int row = row(j, k);
        long any = set[row] | set[row + 1] | set[row + rows] | set[row + rows + 1];
        return (any | (any >>> 1)) & cellBits;
    }

    /** Returns the cells of a row that have all corners in a set of samples. */
    public long cellsWithAll(long[] set, int j, int k) {
        int row = row(j, k);
        long all = set[row] & set[row + 1] & set[row + rows] & set[row + rows + 1];
        return all & (all >>> 1) & cellBits;
    }

    /** Returns a bit for each corner of a cell that is in a set of samples. */
    public int cornersIn(long[] set, int i, int j, int k) {
        int row = row(j, k);
        long bottom = (set[row] >>> i & 3) | ((set[row + 1] >>> i & 3) << 2);
        long top = (set[row + rows] >>> i & 3) | ((set[row + rows + 1] >>> i & 3) << 2);
        return (int) (bottom | (top << 4));
    }

    /** Adds the corners of some cells of a row to a set of samples. */
    public void addCorners(long cells, int j, int k, long[] set) {
        int row = row(j, k);
        long corners = cells | (cells << 1);
        set[row] |= corners;
        set[row + 1] |= corners;
        set[row + rows] |= corners;
        set[row + rows + 1] |= corners;
    }
}
