package dev.isolane.mesh.internal.improvement;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntUnaryOperator;

/** Sorts items into classes, which are divided further by one property after another. */
final class Partition {
    private final int[] classes;
    private int classCount = 1;

    Partition(int size) {
        classes = new int[size];
    }

    int classOf(int item) {
        return classes[item];
    }

    /** Parts the members of a set from all other items. */
    void divide(int[] members) {
        // A member that is listed again is in a new class by then, and must not move on to another.
        int firstNew = classCount;
        Int2IntMap fresh = new Int2IntOpenHashMap();
        for (int member : members) {
            if (classes[member] < firstNew) {
                classes[member] = fresh.computeIfAbsent(classes[member], old -> classCount++);
            }
        }
    }

    /** Parts some items from all others, and from each other where their keys differ. */
    void divide(int count, IntUnaryOperator itemAt, IntUnaryOperator keyAt) {
        Long2IntMap fresh = new Long2IntOpenHashMap();
        for (int index = 0; index < count; index++) {
            int item = itemAt.applyAsInt(index);
            long key = (long) classes[item] << Integer.SIZE | Integer.toUnsignedLong(keyAt.applyAsInt(index));
            int next = fresh.get(key);
            if (next == 0) {
                next = classCount++;
                fresh.put(key, next);
            }
            classes[item] = next;
        }
    }
}
