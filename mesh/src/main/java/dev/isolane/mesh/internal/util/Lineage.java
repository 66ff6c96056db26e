package dev.isolane.mesh.internal.util;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.collect.Buckets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which new nodes or elements come from which old ones, where the new ones keep the order of their parents. */
public final class Lineage {
    private final int[] parents;
    private final int[] firstChildren;

    public Lineage(int[] ascendingParents, int parentCount) {
        parents = ascendingParents;
        firstChildren = Buckets.startsOf(parents, parentCount);
    }

    public static Lineage keeping(int count, IntPredicate kept) {
        int[] parents = new int[count];
        int filled = 0;
        for (int parent = 0; parent < count; parent++) {
            if (kept.test(parent)) {
                parents[filled++] = parent;
            }
        }
        return new Lineage(filled == count ? parents : Arrays.copyOf(parents, filled), count);
    }

    public int[] parents() {
        return parents;
    }

    public int firstChild(int parent) {
        return firstChildren[parent];
    }

    public int childCount(int parent) {
        return firstChildren[parent + 1] - firstChildren[parent];
    }

    /** Gives the target the element data and element sets of the source. */
    public Mesh carryElements(Mesh source, Mesh target) {
        Mesh result = target.withElementSets(childrenOfSets(source.elementSets()));
        for (Map.Entry<String, DataArray> data : source.elementData().entrySet()) {
            result = result.withElementData(data.getKey(), data.getValue().select(parents));
        }
        return result;
    }

    /** Gives the target the node data and node sets of the source. */
    public Mesh carryNodes(Mesh source, Mesh target) {
        Mesh result = target.withNodeSets(childrenOfSets(source.nodeSets()));
        for (Map.Entry<String, DataArray> data : source.nodeData().entrySet()) {
            result = result.withNodeData(data.getKey(), data.getValue().select(parents));
        }
        return result;
    }

    /** Gives the target the face sets of the source, where an element has at most one child, of its own shape. */
    public Mesh carryFaces(Mesh source, Mesh target) {
        Map<String, FaceSet> carried = new LinkedHashMap<>();
        source.faceSets().forEach((name, faces) -> carried.put(name, keptFaces(faces)));
        return target.withFaceSets(carried);
    }

    private FaceSet keptFaces(FaceSet set) {
        int[] kept = IntStream.range(0, set.count())
                .filter(index -> childCount(set.element(index)) > 0)
                .toArray();
        int[] elements = new int[kept.length];
        byte[] faces = new byte[kept.length];
        for (int index = 0; index < kept.length; index++) {
            elements[index] = firstChild(set.element(kept[index]));
            faces[index] = (byte) set.face(kept[index]);
        }
        return FaceSet.of(elements, faces);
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
