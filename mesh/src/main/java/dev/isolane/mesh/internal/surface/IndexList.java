package dev.isolane.mesh.internal.surface;

import dev.isolane.mesh.internal.sampling.TileIndex;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Turns rows of bits into a list of {@link TileIndex}es, so that later loops are flat. It writes past its end, which an
 * {@code IntArrayList} does not allow, and that saves marching cubes about 4% of its time. One thread's scratch.
 */
public final class IndexList {
    private static final int STEP = TileIndex.of(1, 0, 0, 0);

    /** Most rows have no more set bits than this. */
    private static final int USUAL = 4;

    private int[] indices = new int[4 * Long.SIZE];
    private int size;

    public void clear() {
        size = 0;
    }

    /** Adds, for each set bit, the index of the row's first sample moved along by that bit. */
    public void add(long bits, int first) {
        indices = IntArrays.grow(indices, size + Long.SIZE, size);
        int[] out = indices;
        int end = size + Long.bitCount(bits);
        long rest = bits;
        int at = size;
        // Writing a few entries too many costs less than a loop whose length the processor cannot predict.
        do {
            for (int entry = 0; entry < USUAL; entry++) {
                out[at + entry] = first + STEP * Long.numberOfTrailingZeros(rest);
                rest &= rest - 1;
            }
            at += USUAL;
        } while (at < end);
        size = end;
    }

    public int size() {
        return size;
    }

    public int get(int position) {
        return indices[position];
    }

    /** Returns the list's own array, which is longer than the list. */
    public int[] elements() {
        return indices;
    }

    public int[] toArray() {
        return Arrays.copyOf(indices, size);
    }
}
