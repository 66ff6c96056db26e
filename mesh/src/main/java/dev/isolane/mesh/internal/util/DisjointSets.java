package dev.isolane.mesh.internal.util;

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

    public void join(int item, int other) {
        int first = root(item);
        int second = root(other);
        if (first != second) {
            parents[second] = first;
            sizes[first] += sizes[second];
        }
    }
}
