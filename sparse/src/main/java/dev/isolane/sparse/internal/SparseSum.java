package dev.isolane.sparse.internal;

import java.util.Arrays;

/** Sums the entries of one row or column in the order of their arrival. Its memory follows the entries alone. */
public final class SparseSum {
    private static final int FIRST_TABLE_BITS = 10;
    // So few collisions that the probe's branch is predicted.
    private static final int SLOTS_PER_ENTRY = 8;
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int EMPTY = -1;

    private int tableBits = FIRST_TABLE_BITS;
    private int[] keys = emptyTable(FIRST_TABLE_BITS);
    private double[] sums = new double[keys.length];
    private int[] indices = new int[keys.length / SLOTS_PER_ENTRY];
    private int[] slots = new int[indices.length];
    private int size;

    SparseSum() {}

    public void add(int index, double value) {
        int slot = slotOf(index);
        if (keys[slot] == index) {
            sums[slot] += value;
            return;
        }
        keys[slot] = index;
        sums[slot] = value;
        indices[size++] = index;
        if (size == indices.length) {
            grow();
        }
    }

    int size() {
        return size;
    }

    /** Moves the entries, by ascending index, to a place in two arrays. */
    void drainTo(int[] targetIndices, double[] targetValues, int start) {
        Arrays.sort(indices, 0, size);
        for (int entry = 0; entry < size; entry++) {
            slots[entry] = slotOf(indices[entry]);
            targetIndices[start + entry] = indices[entry];
            targetValues[start + entry] = sums[slots[entry]];
        }
        for (int entry = 0; entry < size; entry++) {
            keys[slots[entry]] = EMPTY;
        }
        size = 0;
    }

    private int slotOf(int index) {
        int slot = (index * GOLDEN_RATIO) >>> (Integer.SIZE - tableBits);
        while (keys[slot] != index && keys[slot] != EMPTY) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void grow() {
        int[] oldKeys = keys;
        double[] oldSums = sums;
        keys = emptyTable(++tableBits);
        sums = new double[keys.length];
        indices = Arrays.copyOf(indices, keys.length / SLOTS_PER_ENTRY);
        slots = new int[indices.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] != EMPTY) {
                int slot = slotOf(oldKeys[old]);
                keys[slot] = oldKeys[old];
                sums[slot] = oldSums[old];
            }
        }
    }

    private static int[] emptyTable(int bits) {
        int[] table = new int[1 << bits];
        Arrays.fill(table, EMPTY);
        return table;
    }
}
