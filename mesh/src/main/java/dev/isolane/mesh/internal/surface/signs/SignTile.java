package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.Recipe;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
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
    int ownMarks;

    /** The {@link IndexBox#key}s of the samples on the level that it found in other tiles. */
    long[] marksBeyond = LongArrays.EMPTY_ARRAY;

    /** Whether a crossing lies at a sample that is not marked, as one on a diagonal or at a jump of the field can. */
    public boolean hasUnmarkedRoot;

    /** The samples on the level whose crossings have become one node. */
    public long @Nullable [] merged;

    public TileSurface surface;

    /** Where this tile's nodes and triangles start in the result. */
    public int firstNode;

    public int firstTriangle;

    @SuppressWarnings("UnusedVariable") // Written so that the reads are not optimised away.
    private long prefetched;

    SignTile(Tile tile, Grid grid, Recipe recipe) {
        this.tile = tile;
        this.caps = new Caps(tile, grid, recipe);
        this.inside = tile.newRows();
        this.surface = TileSurface.empty(recipe.table());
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

    /** Returns how many of the eight cells around a sample the tile has. */
    public int cellsAround(int sample) {
        return cellsBeside(TileIndex.i(sample), tile.width)
                * cellsBeside(TileIndex.j(sample), tile.rows)
                * cellsBeside(TileIndex.k(sample), tile.layers);
    }

    private static int cellsBeside(int index, int samples) {
        return index == 0 || index == samples - 1 ? 1 : 2;
    }

    /** Notes that a sample is on the level. */
    void mark(int sample) {
        if (!has(onLevel, sample)) {
            onLevel = with(onLevel, sample);
            marks.add(sample);
        }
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

    public boolean owns(int sample) {
        return (tile.owned(TileIndex.j(sample), TileIndex.k(sample)) >>> TileIndex.i(sample) & 1) != 0;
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

    /** Returns a sample's place in grid indices. */
    public Vec3 placeOf(int sample) {
        IndexBox box = tile.samples;
        return new Vec3(
                box.minI() + TileIndex.i(sample), box.minJ() + TileIndex.j(sample), box.minK() + TileIndex.k(sample));
    }

    /** Returns the {@link IndexBox#key} of a sample. */
    long keyOf(int sample) {
        IndexBox box = tile.samples;
        return IndexBox.key(
                box.minI() + TileIndex.i(sample), box.minJ() + TileIndex.j(sample), box.minK() + TileIndex.k(sample));
    }
}
