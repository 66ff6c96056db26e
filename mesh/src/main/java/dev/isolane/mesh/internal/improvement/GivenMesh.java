package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.shape.Labels;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The mesh to improve, with its elements sorted by type and by region: equal labels and the same element sets. */
final class GivenMesh {
    final Mesh mesh;
    /** The tets alone, on all nodes. */
    final Mesh tets;

    final int[] tetElements;
    final int[] triangleElements;
    final int[] lineElements;

    private final Partition regions;

    GivenMesh(Mesh mesh, List<String> labels) {
        this.mesh = mesh;
        tetElements = elementsOf(ElementType.TET);
        triangleElements = elementsOf(ElementType.TRIANGLE);
        lineElements = elementsOf(ElementType.LINE);
        tets = tetElements.length == mesh.elementCount() ? mesh : onlyTets();
        regions = new Partition(mesh.elementCount());
        mesh.elementSets().values().forEach(regions::divide);
        labels.forEach(this::divideByLabel);
    }

    int regionOfElement(int element) {
        return regions.classOf(element);
    }

    int regionOfTet(int tet) {
        return regions.classOf(tetElements[tet]);
    }

    int tetOf(int element) {
        return tetElements.length == mesh.elementCount() ? element : Arrays.binarySearch(tetElements, element);
    }

    private int[] elementsOf(ElementType type) {
        IntStream all = IntStream.range(0, mesh.types().contains(type) ? mesh.elementCount() : 0);
        return (mesh.types().size() == 1 ? all : all.filter(element -> mesh.type(element) == type)).toArray();
    }

    private Mesh onlyTets() {
        int[] nodes = new int[4 * tetElements.length];
        Arrays.setAll(nodes, at -> mesh.node(tetElements[at / 4], at % 4));
        return TrustedMesh.of(mesh.coordinates(), ElementType.TET, nodes);
    }

    private void divideByLabel(String name) {
        Labels labels = Labels.of(mesh, name);
        Long2IntMap numbers = new Long2IntOpenHashMap();
        regions.divide(
                mesh.elementCount(),
                element -> element,
                element -> numbers.computeIfAbsent(labels.valueOf(element), absent -> numbers.size()));
    }
}
