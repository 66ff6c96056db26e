package dev.isolane.io.internal.stl;

import dev.isolane.io.internal.Coordinates;
import dev.isolane.io.internal.Input;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Numbers points in the order of their arrival, with one number for all that are equal. */
final class Welder {
    private static final int MOST_NODES = 1 << 29;

    private final Input input;
    private double[] coordinates;
    private int count;

    /**
     * Open addressing over node numbers counted from 1, at most half full. An entry's spare high bits are those of its
     * hash, so that a collision seldom has to fetch coordinates.
     */
    private int[] table;

    private int[] hashes = new int[0];

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads that fetch slots ahead.
    private int fetched;

    Welder(int expectedNodes, Input input) {
        this.input = input;
        int capacity = Math.min(MOST_NODES, expectedNodes + expectedNodes / 8 + 16);
        this.coordinates = new double[3 * capacity];
        this.table = new int[2 * HashCommon.nextPowerOfTwo(capacity)];
    }

    /** Writes the nodes of the first {@code points} x, y, z triples. */
    void nodes(float[] triples, int points, int[] nodes, int first) {
        if (hashes.length < points) {
            hashes = new int[points];
        }
        for (int point = 0; point < points; point++) {
            hashes[point] = hash(triples[3 * point], triples[3 * point + 1], triples[3 * point + 2]);
        }
        // A large table misses the cache at each new point. In a loop of their own, those misses overlap.
        int entries = 0;
        for (int point = 0; point < points; point++) {
            entries |= table[hashes[point] & (table.length - 1)];
        }
        fetched = entries;
        for (int point = 0; point < points; point++) {
            nodes[first + point] =
                    node(triples[3 * point], triples[3 * point + 1], triples[3 * point + 2], hashes[point]);
        }
    }

    int node(double x, double y, double z) {
        return node(x, y, z, hash(x, y, z));
    }

    private int node(double x, double y, double z, int hash) {
        int mask = table.length - 1;
        int slot = hash & mask;
        for (int entry = table[slot]; entry != 0; entry = table[slot]) {
            int node = (entry & mask) - 1;
            boolean sameHash = ((entry ^ hash) & ~mask) == 0;
            if (sameHash
                    && coordinates[3 * node] == x
                    && coordinates[3 * node + 1] == y
                    && coordinates[3 * node + 2] == z) {
                return node;
            }
            slot = (slot + 1) & mask;
        }
        if (3 * count == coordinates.length) {
            grow();
            return node(x, y, z, hash);
        }
        coordinates[3 * count] = Coordinates.finite(x, input);
        coordinates[3 * count + 1] = Coordinates.finite(y, input);
        coordinates[3 * count + 2] = Coordinates.finite(z, input);
        table[slot] = (hash & ~mask) | ++count;
        return count - 1;
    }

    double[] coordinates() {
        return Arrays.copyOf(coordinates, 3 * count);
    }

    private void grow() {
        if (count == MOST_NODES) {
            throw input.error("there are more than " + MOST_NODES + " distinct points");
        }
        int capacity = Math.min(MOST_NODES, 2 * count);
        coordinates = Arrays.copyOf(coordinates, 3 * capacity);
        table = new int[2 * HashCommon.nextPowerOfTwo(capacity)];
        int mask = table.length - 1;
        for (int node = 0; node < count; node++) {
            int hash = hash(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
            int slot = hash & mask;
            while (table[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            table[slot] = (hash & ~mask) | (node + 1);
        }
    }

    /** Adding zero turns -0 into 0, which it equals. */
    private static int hash(double x, double y, double z) {
        return (int) PointHash.of(x + 0.0, y + 0.0, z + 0.0);
    }
}
