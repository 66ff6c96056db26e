package dev.isolane.mesh.internal.spatial;

import dev.isolane.run.BadInputException;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Numbers points in the order of their arrival, with one number for all that are equal. A map of fastutil would need an
 * object for each point, or a visit to the coordinates at each collision.
 */
public final class PointIndex {
    public static final int NONE = -1;

    private static final int MOST_POINTS = 1 << 29;

    private double[] coordinates;
    private int count;

    /**
     * Open addressing over point numbers counted from 1, at most half full. An entry's spare high bits are those of its
     * hash, so that a collision seldom has to fetch coordinates.
     */
    private int[] table;

    private int[] hashes = new int[0];

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads that fetch slots ahead.
    private int fetched;

    public PointIndex(int expectedPoints) {
        int capacity = (int) Math.min(MOST_POINTS, expectedPoints + expectedPoints / 8L + 16);
        this.coordinates = new double[3 * capacity];
        this.table = new int[2 * HashCommon.nextPowerOfTwo(capacity)];
    }

    /** Returns the number of distinct points so far. */
    public int count() {
        return count;
    }

    public double coordinate(int point, int axis) {
        return coordinates[3 * point + axis];
    }

    /** Returns a copy of the distinct points, as x, y, z triples. */
    public double[] coordinates() {
        return Arrays.copyOf(coordinates, 3 * count);
    }

    /** Returns a point's number, which is the former {@link #count} if the point is new. */
    public int add(double x, double y, double z) {
        return add(x, y, z, hash(x, y, z));
    }

    /** Adds the first {@code points} x, y, z triples, and writes their numbers from an index on. */
    public void addAll(float[] triples, int points, int[] numbers, int first) {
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
            numbers[first + point] =
                    add(triples[3 * point], triples[3 * point + 1], triples[3 * point + 2], hashes[point]);
        }
    }

    /** Returns a point's number, or {@link #NONE}. Threads may share the index for this while nothing is added. */
    public int find(double x, double y, double z) {
        return numberIn(table[slotOf(x, y, z, hash(x, y, z))]);
    }

    private int add(double x, double y, double z, int hash) {
        int slot = slotOf(x, y, z, hash);
        if (table[slot] != 0) {
            return numberIn(table[slot]);
        }
        if (3 * count == coordinates.length) {
            grow();
            slot = slotOf(x, y, z, hash);
        }
        coordinates[3 * count] = x;
        coordinates[3 * count + 1] = y;
        coordinates[3 * count + 2] = z;
        table[slot] = entry(count, hash);
        return count++;
    }

    /** Returns the slot that holds a point, or else the free one where it belongs. */
    private int slotOf(double x, double y, double z, int hash) {
        int mask = table.length - 1;
        int slot = hash & mask;
        for (int entry = table[slot]; entry != 0; entry = table[slot]) {
            int at = 3 * numberIn(entry);
            boolean sameHash = ((entry ^ hash) & ~mask) == 0;
            if (sameHash && coordinates[at] == x && coordinates[at + 1] == y && coordinates[at + 2] == z) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private int entry(int number, int hash) {
        return (hash & ~(table.length - 1)) | (number + 1);
    }

    private int numberIn(int entry) {
        return (entry & (table.length - 1)) - 1;
    }

    private void grow() {
        if (count == MOST_POINTS) {
            throw new BadInputException("there are more than " + MOST_POINTS + " distinct points");
        }
        int capacity = Math.min(MOST_POINTS, 2 * count);
        coordinates = Arrays.copyOf(coordinates, 3 * capacity);
        table = new int[2 * HashCommon.nextPowerOfTwo(capacity)];
        for (int number = 0; number < count; number++) {
            double x = coordinates[3 * number];
            double y = coordinates[3 * number + 1];
            double z = coordinates[3 * number + 2];
            int hash = hash(x, y, z);
            table[slotOf(x, y, z, hash)] = entry(number, hash);
        }
    }

    /** Mixes the bits of a point, so that points on a regular grid spread evenly. */
    public static int hash(double x, double y, double z) {
        return (int) HashCommon.mix(HashCommon.mix(HashCommon.mix(folded(x)) + folded(y)) + folded(z));
    }

    /** Round numbers differ only in their high bits, which a multiplication would lose. Adding 0 turns -0 into 0. */
    private static long folded(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ (bits >>> Integer.SIZE);
    }
}
