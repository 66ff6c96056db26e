package dev.isolane.mesh.internal.cut;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A few sheets for each node, in rising order. */
final class NodeSheets {
    private static final int[] EMPTY = {};

    private int[] @Nullable [] lists = new int[0][];

    /** Do not change the array. */
    int[] of(int node) {
        int[] list = node < lists.length ? lists[node] : null;
        return list == null ? EMPTY : list;
    }

    boolean has(int node, int sheet) {
        for (int own : of(node)) {
            if (own == sheet) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the sheet is new to the node. */
    boolean add(int node, int sheet) {
        if (has(node, sheet)) {
            return false;
        }
        int[] list = Arrays.copyOf(of(node), of(node).length + 1);
        list[list.length - 1] = sheet;
        Arrays.sort(list);
        set(node, list);
        return true;
    }

    void set(int node, int[] sheets) {
        lists = ObjectArrays.grow(lists, node + 1);
        lists[node] = sheets;
    }

    /** Returns those of some sheets that a node has. */
    int[] among(int[] sheets, int node) {
        int[] common = new int[sheets.length];
        int count = 0;
        for (int sheet : sheets) {
            if (has(node, sheet)) {
                common[count++] = sheet;
            }
        }
        return count == sheets.length ? sheets : Arrays.copyOf(common, count);
    }

    int[] common(int node, int other) {
        return among(of(node), other);
    }
}
