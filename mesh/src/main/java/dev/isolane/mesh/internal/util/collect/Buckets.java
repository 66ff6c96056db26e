package dev.isolane.mesh.internal.util.collect;

import dev.isolane.run.internal.Job;

/**
 * A stable counting sort, which stands in for a hash map wherever the keys are small numbers.
 *
 * <p>Where the keys are not in an array, {@link #count} each item's key, {@link #makeRoom}, and {@link #add} each item.
 */
public final class Buckets {
    /** The entry after a key's holds first its count, then the place for its next item, and at last its end. */
    private final int[] starts;

    private int[] items = {};

    public Buckets(int keyCount) {
        starts = new int[keyCount + 1];
    }

    /** Returns for each key the indices at which it occurs. Negative keys are left out. */
    public static Buckets of(int[] keys, int keyCount, String stage, Job job) {
        Buckets buckets = counting(keys, keyCount);
        buckets.makeRoom();
        for (int index = 0; index < keys.length; index++) {
            job.poll(stage, index);
            if (keys[index] >= 0) {
                buckets.add(keys[index], index);
            }
        }
        return buckets;
    }

    /** Returns just the {@link #starts}, which is all there is to know of keys that are in order. */
    public static int[] startsOf(int[] keys, int keyCount) {
        int[] starts = counting(keys, keyCount).starts;
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        return starts;
    }

    private static Buckets counting(int[] keys, int keyCount) {
        Buckets buckets = new Buckets(keyCount);
        for (int key : keys) {
            if (key >= 0) {
                buckets.count(key);
            }
        }
        return buckets;
    }

    public void count(int key) {
        starts[key + 1]++;
    }

    public void makeRoom() {
        int total = 0;
        for (int after = 1; after < starts.length; after++) {
            int count = starts[after];
            starts[after] = total;
            total += count;
        }
        items = new int[total];
    }

    public void add(int key, int item) {
        items[starts[key + 1]++] = item;
    }

    /** Returns the index of a key's first item. */
    public int start(int key) {
        return starts[key];
    }

    /** Returns the index after a key's last item. */
    public int end(int key) {
        return starts[key + 1];
    }

    public int item(int index) {
        return items[index];
    }

    /** Returns the {@link #start} of every key and the end of the last, without a copy. */
    public int[] starts() {
        return starts;
    }

    /** Returns the items of each key in turn, without a copy. */
    public int[] items() {
        return items;
    }
}
