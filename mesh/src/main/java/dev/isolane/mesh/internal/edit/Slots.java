package dev.isolane.mesh.internal.edit;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Numbers that are lent to zones before a pass and come back after it, so that no thread waits for another's. */
final class Slots {
    private final IntArrayList free = new IntArrayList();
    private int count;

    /** Starts with the first numbers taken. */
    Slots(int taken) {
        count = taken;
    }

    /** Returns the number after the highest that was ever taken or lent. */
    int count() {
        return count;
    }

    int taken() {
        return count - free.size();
    }

    /** Fills a list of spare slots up to a size. */
    void lend(IntArrayList spares, int size) {
        spares.ensureCapacity(size);
        while (spares.size() < size) {
            spares.add(free.isEmpty() ? count++ : free.popInt());
        }
    }

    void takeBack(IntArrayList unused) {
        free.addAll(unused);
    }
}
