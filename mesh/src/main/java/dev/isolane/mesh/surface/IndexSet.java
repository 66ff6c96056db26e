package dev.isolane.mesh.surface;

import dev.isolane.mesh.internal.sampling.TileIndex;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A few {@link TileIndex}es, in the order in which they came. One thread's scratch. */
final class IndexSet {
    private static final int WORD_SHIFT = 6;
    private static final int WORDS = TileIndex.LIMIT >> WORD_SHIFT;

    private final long[] words = new long[WORDS];
    private final IntArrayList members = new IntArrayList();

    void add(int index) {
        if (!contains(index)) {
            words[index >> WORD_SHIFT] |= 1L << index;
            members.add(index);
        }
    }

    /** A cell's corners are ignored. */
    boolean contains(int index) {
        return (words[(index >> WORD_SHIFT) & (WORDS - 1)] >>> index & 1) != 0;
    }

    int size() {
        return members.size();
    }

    int get(int position) {
        return members.getInt(position);
    }

    void clear() {
        for (int position = 0; position < members.size(); position++) {
            words[members.getInt(position) >> WORD_SHIFT] = 0;
        }
        members.clear();
    }
}
