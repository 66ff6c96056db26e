package dev.isolane.mesh.internal.util.collect;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A set of numbers that is cleared in the time it took to fill, which a {@code BitSet} is not. */
public final class Marks {
    private final IntArrayList members = new IntArrayList();
    private boolean[] marked = new boolean[0];

    public boolean contains(int number) {
        return number < marked.length && marked[number];
    }

    /** Adds a number, and tells whether it is new. */
    public boolean add(int number) {
        if (contains(number)) {
            return false;
        }
        marked = BooleanArrays.grow(marked, number + 1);
        marked[number] = true;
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
            marked[members.getInt(index)] = false;
        }
        members.clear();
    }
}
