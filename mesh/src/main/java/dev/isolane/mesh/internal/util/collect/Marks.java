package dev.isolane.mesh.internal.util.collect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/** A set of numbers that is cleared in the time it took to fill, which a {@code BitSet} is not. */
public final class Marks {
    private static final int WORD_SHIFT = Integer.numberOfTrailingZeros(Long.SIZE);

    private final IntArrayList members = new IntArrayList();

    /** A bit for each number, so that a large set stays in the cache. */
    private long[] words = LongArrays.EMPTY_ARRAY;

    public boolean contains(int number) {
        return wordOf(number) < words.length && (words[wordOf(number)] >>> number & 1) != 0;
    }

    private static int wordOf(int number) {
        return number >> WORD_SHIFT;
    }

    /** Adds a number, and tells whether it is new. */
    public boolean add(int number) {
        if (contains(number)) {
            return false;
        }
        words = LongArrays.grow(words, wordOf(number) + 1);
        words[wordOf(number)] |= 1L << number;
        return members.add(number);
    }

    public int size() {
        return members.size();
    }

    /** Returns a member, by its place in the order of adding. */
    public int get(int position) {
        return members.getInt(position);
    }

    /** Returns the members in the order of their adding. */
    public int[] toArray() {
        return members.toIntArray();
    }

    public void clear() {
        for (int index = 0; index < members.size(); index++) {
            words[wordOf(members.getInt(index))] = 0;
        }
        members.clear();
    }
}
