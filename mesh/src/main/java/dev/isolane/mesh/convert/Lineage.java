package dev.isolane.mesh.convert;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which new nodes or elements come from which old ones, where the new ones keep the order of their parents. */
final class Lineage {
    private final int[] parents;
    private final int[] firstChildren;

    Lineage(int[] ascendingParents, int parentCount) {
        parents = ascendingParents;
        firstChildren = new int[parentCount + 1];
        for (int parent : parents) {
            firstChildren[parent + 1]++;
        }
        for (int parent = 0; parent < parentCount; parent++) {
            firstChildren[parent + 1] += firstChildren[parent];
        }
    }

    static Lineage keeping(int count, IntPredicate kept) {
        return new Lineage(IntStream.range(0, count).filter(kept).toArray(), count);
    }

    int[] parents() {
        return parents;
    }

    int firstChild(int parent) {
        return firstChildren[parent];
    }

    int childCount(int parent) {
        return firstChildren[parent + 1] - firstChildren[parent];
    }

    /** Gives the target the element data and element sets of the source. */
    Mesh carryElements(Mesh source, Mesh target) {
        Mesh result = target.withElementSets(childrenOfSets(source.elementSets()));
        for (Map.Entry<String, DataArray> data : source.elementData().entrySet()) {
            result = result.withElementData(data.getKey(), data.getValue().select(parents));
        }
        return result;
    }

    /** Returns a mesh of the kept nodes with their data and sets, and renumbers the connectivity in place. */
    Mesh carryNodes(Mesh source, MeshAssembly elements) {
        double[] coordinates =
                DataArray.of(3, source.coordinates()).select(parents).doubles();
        elements.renumber(firstChildren);
        Mesh result = elements.on(coordinates).withNodeSets(childrenOfSets(source.nodeSets()));
        for (Map.Entry<String, DataArray> data : source.nodeData().entrySet()) {
            result = result.withNodeData(data.getKey(), data.getValue().select(parents));
        }
        return result;
    }

    private Map<String, int[]> childrenOfSets(Map<String, int[]> sets) {
        Map<String, int[]> carried = new LinkedHashMap<>();
        sets.forEach((name, members) -> carried.put(name, childrenOf(members)));
        return carried;
    }

    private int[] childrenOf(int[] members) {
        int[] children = new int[Arrays.stream(members).map(this::childCount).sum()];
        int filled = 0;
        for (int member : members) {
            for (int child = firstChildren[member]; child < firstChildren[member + 1]; child++) {
                children[filled++] = child;
            }
        }
        return children;
    }
}
