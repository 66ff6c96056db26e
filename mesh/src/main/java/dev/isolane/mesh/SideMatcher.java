package dev.isolane.mesh;

import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Finds the sides that meet. Sides are put into buckets by their lowest node, and each bucket is matched in a hash
 * table that stays in the cache. An instance is one thread's scratch.
 */
final class SideMatcher {
    private static final int NO_NODE = Integer.MAX_VALUE;
    // A table entry holds the last slot of a ring, and the ring's nodes after the lowest.
    private static final int ENTRY = 4;

    private final Elements elements;
    private final int stride;
    private final int[] next;
    private final int[] key = new int[4];
    private int[] table = IntArrays.EMPTY_ARRAY;

    private SideMatcher(Elements elements, int stride, int[] next) {
        this.elements = elements;
        this.stride = stride;
        this.next = next;
    }

    static Sides match(Elements elements, int nodeCount, Job job) {
        int stride = elements.typesPresent.stream()
                .mapToInt(ElementType::sideCount)
                .max()
                .orElse(1);
        if ((long) stride * elements.count > Require.MAX_ARRAY_LENGTH) {
            throw new BadInputException("the sides of " + elements.count + " elements are too many to index");
        }
        // Holds each side's lowest node until the buckets are made, and its ring from then on.
        int[] slots = new int[stride * elements.count];
        job.forRanges(
                Job.UNREPORTED,
                elements.count,
                Topology.BLOCK,
                (from, to) -> new SideMatcher(elements, stride, slots).storeLowestNodes(from, to));
        Buckets buckets = Buckets.of(slots, nodeCount, Topology.STAGE, job);
        job.forRanges(Topology.STAGE, nodeCount, Topology.BLOCK, (from, to) -> {
            SideMatcher matcher = new SideMatcher(elements, stride, slots);
            for (int node = from; node < to; node++) {
                matcher.matchBucket(buckets, node);
            }
        });
        return new Sides(elements, stride, slots);
    }

    private void storeLowestNodes(int from, int to) {
        Arrays.fill(next, from * stride, to * stride, Sides.NONE);
        for (int element = from; element < to; element++) {
            int[][] sides = elements.type(element).sideCorners();
            int offset = elements.offset(element);
            for (int side = 0; side < sides.length; side++) {
                int[] corners = sides[side];
                int lowest = Math.min(node(offset, corners, 0), node(offset, corners, 1));
                lowest = Math.min(lowest, Math.min(node(offset, corners, 2), node(offset, corners, 3)));
                next[element * stride + side] = lowest;
            }
        }
    }

    private int node(int offset, int[] corners, int position) {
        return position < corners.length ? elements.nodes[offset + corners[position]] : NO_NODE;
    }

    private void matchBucket(Buckets buckets, int node) {
        int capacity = HashCommon.nextPowerOfTwo(2 * (buckets.end(node) - buckets.start(node)));
        table = IntArrays.grow(table, capacity * ENTRY, 0);
        Arrays.fill(table, 0, capacity * ENTRY, Sides.NONE);
        for (int index = buckets.start(node); index < buckets.end(node); index++) {
            int slot = buckets.item(index);
            if (loadKey(slot)) {
                join(slot, findEntry(capacity - 1));
            } else {
                next[slot] = Sides.NONE;
            }
        }
    }

    /** Loads a side's distinct nodes in ascending order, and tells whether they are enough for its dimension. */
    private boolean loadKey(int slot) {
        int element = slot / stride;
        ElementType type = elements.type(element);
        int offset = elements.offset(element);
        int[] corners = type.sideCorners()[slot - element * stride];
        sortIntoKey(
                node(offset, corners, 0), node(offset, corners, 1), node(offset, corners, 2), node(offset, corners, 3));
        if (repeats(0) || repeats(1) || repeats(2)) {
            sortIntoKey(
                    key[0],
                    repeats(0) ? NO_NODE : key[1],
                    repeats(1) ? NO_NODE : key[2],
                    repeats(2) ? NO_NODE : key[3]);
        }
        return key[type.dimension() - 1] != NO_NODE;
    }

    private boolean repeats(int position) {
        return key[position] == key[position + 1] && key[position] != NO_NODE;
    }

    /** A sorting network. */
    private void sortIntoKey(int a, int b, int c, int d) {
        int firstLow = Math.min(a, b);
        int firstHigh = Math.max(a, b);
        int secondLow = Math.min(c, d);
        int secondHigh = Math.max(c, d);
        int higherLow = Math.max(firstLow, secondLow);
        int lowerHigh = Math.min(firstHigh, secondHigh);
        key[0] = Math.min(firstLow, secondLow);
        key[1] = Math.min(higherLow, lowerHigh);
        key[2] = Math.max(higherLow, lowerHigh);
        key[3] = Math.max(firstHigh, secondHigh);
    }

    private int findEntry(int mask) {
        int hash = HashCommon.mix(HashCommon.mix(key[1]) + key[2]) + key[3];
        while (true) {
            int entry = (hash++ & mask) * ENTRY;
            if (table[entry] == Sides.NONE
                    || (table[entry + 1] == key[1] && table[entry + 2] == key[2] && table[entry + 3] == key[3])) {
                return entry;
            }
        }
    }

    private void join(int slot, int entry) {
        int last = table[entry];
        if (last == Sides.NONE) {
            next[slot] = slot;
            table[entry + 1] = key[1];
            table[entry + 2] = key[2];
            table[entry + 3] = key[3];
        } else {
            next[slot] = next[last];
            next[last] = slot;
        }
        table[entry] = slot;
    }
}
