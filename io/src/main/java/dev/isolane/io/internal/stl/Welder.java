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

    /** Open addressing over node numbers counted from 1, at most half full. */
    private int[] table;

    Welder(int expectedNodes, Input input) {
        this.input = input;
        int capacity = Math.min(MOST_NODES, expectedNodes + expectedNodes / 8 + 16);
        this.coordinates = new double[3 * capacity];
        this.table = new int[2 * HashCommon.nextPowerOfTwo(capacity)];
    }

    int node(double x, double y, double z) {
        int mask = table.length - 1;
        int slot = hash(x, y, z) & mask;
        for (int entry = table[slot]; entry != 0; entry = table[slot]) {
            int at = 3 * (entry - 1);
            if (coordinates[at] == x && coordinates[at + 1] == y && coordinates[at + 2] == z) {
                return entry - 1;
            }
            slot = (slot + 1) & mask;
        }
        if (3 * count == coordinates.length) {
            grow();
            return node(x, y, z);
        }
        coordinates[3 * count] = Coordinates.finite(x, input);
        coordinates[3 * count + 1] = Coordinates.finite(y, input);
        coordinates[3 * count + 2] = Coordinates.finite(z, input);
        table[slot] = ++count;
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
            int slot = hash(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]) & mask;
            while (table[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            table[slot] = node + 1;
        }
    }

    /** Adding zero turns -0 into 0, which it equals. */
    private static int hash(double x, double y, double z) {
        return (int) PointHash.of(x + 0.0, y + 0.0, z + 0.0);
    }
}
