package dev.isolane.io.internal.stl;

import dev.isolane.mesh.internal.spatial.PointIndex;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Finds the distinct nodes that rounding to floats puts in one place. Only nodes that share their hash are indexed,
 * which saves most of the time and memory.
 */
final class JoinedNodes {
    /** With this many hashes for each node, at most about a tenth of the nodes share theirs by chance. */
    private static final long HASHES_PER_NODE = 8;

    private static final long MOST_HASHES = 1 << 30;

    private JoinedNodes() {}

    /** Returns how many nodes fall onto an earlier one that lay elsewhere. */
    static long count(double[] exact, float[] rounded, Job job) {
        int[] hashes = hashes(rounded);
        BitSet shared = repeated(hashes);
        PointIndex places = new PointIndex(shared.cardinality() * 2);
        IntArrayList firstInPlace = new IntArrayList();
        long joined = 0;
        for (int node = 0; node < hashes.length; node++) {
            job.poll(Job.UNREPORTED, node);
            if (!shared.get(hashes[node])) {
                continue;
            }
            int place = places.add(rounded[3 * node], rounded[3 * node + 1], rounded[3 * node + 2]);
            if (place == firstInPlace.size()) {
                firstInPlace.add(node);
            } else if (differ(exact, 3 * firstInPlace.getInt(place), 3 * node)) {
                joined++;
            }
        }
        return joined;
    }

    private static int[] hashes(float[] xyz) {
        int[] hashes = new int[xyz.length / 3];
        int mask = HashCommon.nextPowerOfTwo((int) Math.min(MOST_HASHES, HASHES_PER_NODE * hashes.length)) - 1;
        for (int node = 0; node < hashes.length; node++) {
            hashes[node] = PointIndex.hash(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]) & mask;
        }
        return hashes;
    }

    private static BitSet repeated(int[] numbers) {
        BitSet seen = new BitSet();
        BitSet again = new BitSet();
        for (int number : numbers) {
            if (seen.get(number)) {
                again.set(number);
            }
            seen.set(number);
        }
        return again;
    }

    private static boolean differ(double[] xyz, int a, int b) {
        return xyz[a] != xyz[b] || xyz[a + 1] != xyz[b + 1] || xyz[a + 2] != xyz[b + 2];
    }
}
