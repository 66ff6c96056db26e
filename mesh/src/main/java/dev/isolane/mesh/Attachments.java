package dev.isolane.mesh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The named data and sets of a mesh, each in the order of its arrival. */
record Attachments(
        Map<String, DataArray> nodeData,
        Map<String, DataArray> elementData,
        Map<String, int[]> nodeSets,
        Map<String, int[]> elementSets,
        Map<String, FaceSet> faceSets) {
    static final Attachments NONE = new Attachments(Map.of(), Map.of(), Map.of(), Map.of(), Map.of());

    Attachments plusNodeData(String name, DataArray data) {
        return new Attachments(joined(nodeData, Map.of(name, data)), elementData, nodeSets, elementSets, faceSets);
    }

    Attachments plusElementData(String name, DataArray data) {
        return new Attachments(nodeData, joined(elementData, Map.of(name, data)), nodeSets, elementSets, faceSets);
    }

    Attachments plusNodeSets(Map<String, int[]> sets) {
        return new Attachments(nodeData, elementData, joined(nodeSets, sets), elementSets, faceSets);
    }

    Attachments plusElementSets(Map<String, int[]> sets) {
        return new Attachments(nodeData, elementData, nodeSets, joined(elementSets, sets), faceSets);
    }

    Attachments plusFaceSets(Map<String, FaceSet> sets) {
        return new Attachments(nodeData, elementData, nodeSets, elementSets, joined(faceSets, sets));
    }

    private static <V> Map<String, V> joined(Map<String, V> old, Map<String, V> added) {
        Map<String, V> all = new LinkedHashMap<>(old);
        all.putAll(added);
        return Collections.unmodifiableMap(all);
    }
}
