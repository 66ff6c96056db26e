package dev.isolane.io.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** Sorts the members of overlapping sets into classes, each of which lies in the very same sets. */
public final class Memberships {
    private final int[] classOf;
    private final List<IntArrayList> setsOfClass = new ArrayList<>(List.of(new IntArrayList()));

    /** Starts with every item in class 0, which lies in no set. */
    public Memberships(int itemCount) {
        classOf = new int[itemCount];
    }

    public void add(int set, int[] members) {
        Int2IntOpenHashMap widened = new Int2IntOpenHashMap();
        int firstNew = setsOfClass.size();
        for (int member : members) {
            int old = classOf[member];
            if (old < firstNew) {
                if (!widened.containsKey(old)) {
                    IntArrayList sets = new IntArrayList(setsOfClass.get(old));
                    sets.add(set);
                    widened.put(old, setsOfClass.size());
                    setsOfClass.add(sets);
                }
                classOf[member] = widened.get(old);
            }
        }
    }

    public int classOf(int item) {
        return classOf[item];
    }

    public IntList setsOf(int memberClass) {
        return setsOfClass.get(memberClass);
    }
}
