package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Caps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What is kept of a tile between sampling and assembly. Each step fills in its own part. */
public final class SignTile {
    private static final int ROWS_PER_CACHE_LINE = 8;

    public final Tile tile;
    public final Caps caps;

    /** The samples in the solid: by plain comparison at first, and then with those on the level resolved. */
    public final long[] inside;

    /** The samples on the level, as a set and as a list of {@link TileIndex}es. */
    public long @Nullable [] onLevel;

    public final IntArrayList marks = new IntArrayList();

    /** How many of the marks the tile found itself. Its neighbours may add more. */
    public int ownMarks;

    /** The {@link IndexBox#key}s of the samples on the level that it found in other tiles. */
    long[] marksBeyond = LongArrays.EMPTY_ARRAY;

    /** Whether a mark from a neighbour met a crossing, so that the cells listed in the scan are out of date. */
    public boolean isStale;

    /** The samples on the level whose crossings have become one node. Only plain cells use them. */
    public long @Nullable [] merged;

    public PlainCells plain = PlainCells.NONE;

    /** Where this tile's plain nodes and triangles start in the result. */
    public int firstNode;

    public int firstTriangle;

    @SuppressWarnings("UnusedVariable") // Written so that the reads are not optimised away.
    private long prefetched;

    SignTile(Tile tile, Caps caps, long[] inside) {
        this.caps = caps;
        this.tile = tile;
        this.inside = inside;
    }

    static SignTile uniform(Tile tile, Caps caps, boolean isInside) {
        long[] rows = tile.newRows();
        Arrays.fill(rows, isInside ? tile.sampleBits : 0);
        return new SignTile(tile, caps, rows);
    }

    boolean isUniform() {
        long any = 0;
        long all = tile.sampleBits;
        for (long row : inside) {
            any |= row;
            all &= row;
        }
        return any == 0 || all == tile.sampleBits;
    }

    /** Returns the cells of a row that have both inside and outside corners. */
    public long cutCells(int j, int k) {
        return tile.cellsWithAny(inside, j, k) & ~tile.cellsWithAll(inside, j, k);
    }

    /** Returns a bit for each corner of a cell that is in a set of samples. A missing set is empty. */
    public int cornersIn(long @Nullable [] set, int cell) {
        return set == null ? 0 : tile.cornersIn(set, TileIndex.i(cell), TileIndex.j(cell), TileIndex.k(cell));
    }

    public boolean has(long @Nullable [] set, int sample) {
        return set != null && (set[rowOf(sample)] >>> TileIndex.i(sample) & 1) != 0;
    }

    /** Adds a sample to a set, which is made first if it is missing, and returns the set. */
    public long[] with(long @Nullable [] set, int sample) {
        long[] rows = set == null ? tile.newRows() : set;
        rows[rowOf(sample)] |= 1L << TileIndex.i(sample);
        return rows;
    }

    private int rowOf(int sample) {
        return tile.row(TileIndex.j(sample), TileIndex.k(sample));
    }

    /** Tells whether the tile has the cell of which a sample is this corner. */
    public boolean hasCell(int sample, int corner) {
        int i = TileIndex.i(sample) - (corner & 1);
        int j = TileIndex.j(sample) - (corner >> 1 & 1);
        int k = TileIndex.k(sample) - (corner >> 2);
        return (i | j | k) >= 0 && i < tile.width - 1 && j < tile.rows - 1 && k < tile.layers - 1;
    }

    /** Notes that a sample is on the level. */
    void mark(int sample) {
        if (!has(onLevel, sample)) {
            onLevel = with(onLevel, sample);
            marks.add(sample);
        }
    }

    /** Tells whether the surface crosses an edge of this tile at a sample. */
    public boolean hasCrossingAt(int sample) {
        boolean crossed = false;
        for (int axis = 0; axis < 3; axis++) {
            int step = TileIndex.ofCorner(1 << axis);
            int index = TileIndex.along(sample, axis);
            crossed |= index > 0 && has(inside, sample - step) != has(inside, sample);
            crossed |= index + 1 < tile.samples.count(axis) && has(inside, sample + step) != has(inside, sample);
        }
        return crossed;
    }

    /** Reads the sets in order, which brings them into the cache much sooner than scattered reads would. */
    public void prefetch() {
        prefetched = sumOverCacheLines(inside) + sumOverCacheLines(onLevel) + sumOverCacheLines(merged);
    }

    private static long sumOverCacheLines(long @Nullable [] set) {
        long sum = 0;
        for (int row = 0; set != null && row < set.length; row += ROWS_PER_CACHE_LINE) {
            sum += set[row];
        }
        return sum;
    }

    /** Takes a mark from a neighbour. */
    void markAfterScan(int sample) {
        isStale |= !has(onLevel, sample) && hasCrossingAt(sample);
        mark(sample);
    }

    public boolean isOnFace(int sample) {
        int i = TileIndex.i(sample);
        int j = TileIndex.j(sample);
        int k = TileIndex.k(sample);
        return i == 0 || j == 0 || k == 0 || i == tile.width - 1 || j == tile.rows - 1 || k == tile.layers - 1;
    }

    /** Returns the {@link TileIndex} of the sample with this {@link IndexBox#key}. */
    int indexOf(long key) {
        IndexBox box = tile.samples;
        return TileIndex.of(
                IndexBox.index(key, 0) - box.minI(),
                IndexBox.index(key, 1) - box.minJ(),
                IndexBox.index(key, 2) - box.minK(),
                0);
    }

    /** Returns the {@link IndexBox#key} of a sample. */
    public long keyOf(int sample) {
        IndexBox box = tile.samples;
        return IndexBox.key(
                box.minI() + TileIndex.i(sample), box.minJ() + TileIndex.j(sample), box.minK() + TileIndex.k(sample));
    }
}
