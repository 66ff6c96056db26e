package dev.isolane.mesh.internal.sampling;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sparse set of samples, as rows of bits for the tiles that hold any. Threads may share it while it is only read. */
public final class SampleSet {
    private final Tiling tiling;
    private final Long2ObjectMap<long[]> rowsByTile = new Long2ObjectOpenHashMap<>();

    public SampleSet(Tiling tiling) {
        this.tiling = tiling;
    }

    public Tiling tiling() {
        return tiling;
    }

    public void put(Tile tile, long[] rows) {
        rowsByTile.put(tile.key, rows);
    }

    public long @Nullable [] rowsOf(long key) {
        return rowsByTile.get(key);
    }

    /** Returns the keys of the tiles that have rows, in ascending order. */
    public long[] keys() {
        long[] keys = rowsByTile.keySet().toLongArray();
        Arrays.sort(keys);
        return keys;
    }

    /** Adds each sample on a tile's face to all other tiles that hold it. */
    public void shareSeams() {
        // Going axis by axis carries a sample across edges and corners too.
        for (int axis = 0; axis < 3; axis++) {
            for (long key : rowsByTile.keySet().toLongArray()) {
                Tile tile = tiling.tile(key);
                shareFace(tile, axis, -1);
                shareFace(tile, axis, 1);
            }
        }
    }

    private void shareFace(Tile tile, int axis, int direction) {
        long key = tiling.neighbour(tile.key, axis, direction);
        if (key < 0) {
            return;
        }
        long[] own = rowsByTile.get(tile.key);
        int face = direction < 0 ? 0 : tile.samples.count(axis) - 1;
        int first = axis == 0 ? 0 : axis == 1 ? face : tile.row(0, face);
        int stride = axis == 1 ? tile.rows : 1;
        int count = axis == 0 ? own.length : axis == 1 ? tile.layers : tile.rows;
        long onFace = axis == 0 ? 1L << face : tile.sampleBits;
        long any = 0;
        for (int index = 0; index < count; index++) {
            any |= own[first + index * stride];
        }
        if ((any & onFace) == 0) {
            return;
        }
        Tile other = tiling.tile(key);
        long[] theirs = rowsByTile.computeIfAbsent(key, absent -> other.newRows());
        int theirFace = direction < 0 ? other.samples.count(axis) - 1 : 0;
        for (int index = 0; index < count; index++) {
            long bits = own[first + index * stride] & onFace;
            switch (axis) {
                case 0 -> theirs[index] |= (bits >>> face) << theirFace;
                case 1 -> theirs[other.row(theirFace, index)] |= bits;
                default -> theirs[other.row(index, theirFace)] |= bits;
            }
        }
    }
}
