package dev.isolane.io.internal.stl;

import dev.isolane.run.internal.Job;
import java.util.Arrays;

/** Finds the distinct nodes that rounding to floats puts in one place. */
final class JoinedNodes {
    /** Nodes are dealt by hash into buckets of about this size, whose tables stay in the processor's cache. */
    private static final int BUCKET_SIZE = 1 << 13;

    private JoinedNodes() {}

    /** Returns how many nodes fall onto an earlier one that lay elsewhere. */
    static long count(double[] exact, float[] rounded, Job job) {
        int nodeCount = rounded.length / 3;
        int buckets = Integer.highestOneBit(nodeCount / BUCKET_SIZE + 1);
        int[] starts = new int[buckets + 1];
        for (int node = 0; node < nodeCount; node++) {
            starts[((int) hash(rounded, node) & (buckets - 1)) + 1]++;
        }
        for (int bucket = 0; bucket < buckets; bucket++) {
            starts[bucket + 1] += starts[bucket];
        }
        long[] entries = new long[nodeCount];
        int[] filled = starts.clone();
        for (int node = 0; node < nodeCount; node++) {
            long hash = hash(rounded, node);
            entries[filled[(int) hash & (buckets - 1)]++] = (hash & (-1L << Integer.SIZE)) | (node + 1);
        }
        long[] joined = new long[buckets];
        job.forEach(
                Job.UNREPORTED,
                buckets,
                bucket -> joined[bucket] = countIn(entries, starts[bucket], starts[bucket + 1], exact, rounded));
        return Arrays.stream(joined).sum();
    }

    /** An entry has half a hash above its node's number, which is counted from 1. */
    private static long countIn(long[] entries, int from, int to, double[] exact, float[] rounded) {
        long[] table = new long[4 * Integer.highestOneBit(to - from + 1)];
        int mask = table.length - 1;
        long joined = 0;
        for (int index = from; index < to; index++) {
            long entry = entries[index];
            int slot = (int) (entry >>> Integer.SIZE) & mask;
            while (table[slot] != 0 && !samePlace(table[slot], entry, rounded)) {
                slot = (slot + 1) & mask;
            }
            if (table[slot] == 0) {
                table[slot] = entry;
            } else {
                int a = 3 * ((int) table[slot] - 1);
                int b = 3 * ((int) entry - 1);
                joined += exact[a] != exact[b] || exact[a + 1] != exact[b + 1] || exact[a + 2] != exact[b + 2] ? 1 : 0;
            }
        }
        return joined;
    }

    private static boolean samePlace(long entry, long other, float[] points) {
        int a = 3 * ((int) entry - 1);
        int b = 3 * ((int) other - 1);
        return (entry ^ other) >>> Integer.SIZE == 0 && Arrays.equals(points, a, a + 3, points, b, b + 3);
    }

    private static long hash(float[] points, int node) {
        return PointHash.of(points[3 * node], points[3 * node + 1], points[3 * node + 2]);
    }
}
