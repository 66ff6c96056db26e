package dev.isolane.mesh.internal.util.collect;

import java.util.Arrays;

/** Items that are joined into groups: union and find. */
public final class DisjointSets {
    private final int[] parents;
    private final int[] sizes;

    public DisjointSets(int count) {
        parents = new int[count];
        sizes = new int[count];
        Arrays.setAll(parents, item -> item);
        Arrays.fill(sizes, 1);
    }

    /** Returns the item that stands for an item's group. */
    public int root(int item) {
        int root = item;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    public int size(int item) {
        return sizes[root(item)];
    }

    /** Returns the number of each item's group, where groups count from 0 in the order of their first items. */
    public int[] groupNumbers() {
        int[] numbers = new int[parents.length];
        Arrays.fill(numbers, -1);
        int count = 0;
        for (int item = 0; item < numbers.length; item++) {
            int root = root(item);
            if (numbers[root] < 0) {
                numbers[root] = count++;
            }
            numbers[item] = numbers[root];
        }
        return numbers;
    }

    public void join(int item, int other) {
        int first = root(item);
        int second = root(other);
        if (first != second) {
            parents[second] = first;
            sizes[first] += sizes[second];
        }
    }
}
