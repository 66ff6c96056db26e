package dev.isolane.io.internal.stl;

import dev.isolane.mesh.internal.spatial.PointIndex;
import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/** Finds the distinct nodes that rounding to floats puts in one place. */
final class JoinedNodes {
    /** Nodes are dealt into buckets of about this size, whose indices stay in the processor's cache. */
    private static final int BUCKET_SIZE = 1 << 12;

    private JoinedNodes() {}

    /** Returns how many nodes fall onto an earlier one that lay elsewhere. */
    static long count(double[] exact, float[] rounded, Job job) {
        int[] keys = new int[rounded.length / 3];
        long[] joined = new long[keys.length / BUCKET_SIZE + 1];
        for (int node = 0; node < keys.length; node++) {
            // The hash's high bits choose the bucket, since the index within it goes by the low ones.
            int hash = PointIndex.hash(rounded[3 * node], rounded[3 * node + 1], rounded[3 * node + 2]);
            keys[node] = (int) ((Integer.toUnsignedLong(hash) * joined.length) >>> Integer.SIZE);
        }
        Buckets buckets = Buckets.of(keys, joined.length, Job.UNREPORTED, job);
        job.forEach(Job.UNREPORTED, joined.length, bucket -> joined[bucket] = countIn(buckets, bucket, exact, rounded));
        return Arrays.stream(joined).sum();
    }

    private static long countIn(Buckets buckets, int bucket, double[] exact, float[] rounded) {
        int[] nodes = Arrays.copyOfRange(buckets.items(), buckets.start(bucket), buckets.end(bucket));
        float[] triples = new float[3 * nodes.length];
        for (int at = 0; at < triples.length; at++) {
            triples[at] = rounded[3 * nodes[at / 3] + at % 3];
        }
        int[] places = new int[nodes.length];
        new PointIndex(nodes.length).addAll(triples, nodes.length, places, 0);
        int[] firstInPlace = new int[nodes.length];
        int placeCount = 0;
        long joined = 0;
        for (int index = 0; index < nodes.length; index++) {
            if (places[index] == placeCount) {
                firstInPlace[placeCount++] = nodes[index];
            } else if (differ(exact, 3 * firstInPlace[places[index]], 3 * nodes[index])) {
                joined++;
            }
        }
        return joined;
    }

    private static boolean differ(double[] xyz, int a, int b) {
        return xyz[a] != xyz[b] || xyz[a + 1] != xyz[b + 1] || xyz[a + 2] != xyz[b + 2];
    }
}
