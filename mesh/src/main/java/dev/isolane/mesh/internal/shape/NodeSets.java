package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a mesh's node sets mean. Where a set covers facets it stands for that area, and follows its changes. Its other
 * members stand for points, and are pinned. A set of all nodes stays one.
 */
public final class NodeSets {
    final BitSet pinned = new BitSet();

    private final Mesh facets;

    /** The facets of each set but those of all nodes. */
    private final Map<String, BitSet> facetsOfSets = new LinkedHashMap<>();

    private record Area(BitSet facets, BitSet nodes) {}

    /** A mesher's sets stand for areas even where they hold all nodes, as that of a thin wall's surface does. */
    NodeSets(Map<String, int[]> sets, Skin skin, boolean ofMesher) {
        this.facets = skin.facets();
        List<Area> faceSets = new ArrayList<>();
        for (int[] sides : skin.faceSets().values()) {
            faceSets.add(areaOf(Arrays.stream(sides).map(side -> side / 2)));
        }
        sets.forEach((name, members) -> {
            BitSet nodes = new BitSet();
            Arrays.stream(members).forEach(nodes::set);
            if (ofMesher || nodes.cardinality() < facets.nodeCount()) {
                Area area = faceSets.stream()
                        .filter(faceSet -> faceSet.nodes.equals(nodes))
                        .findFirst()
                        .orElseGet(() -> areaWithin(nodes));
                facetsOfSets.put(name, area.facets);
                nodes.andNot(area.nodes);
                pinned.or(nodes);
            }
        });
    }

    /** Tells whether a new node among these facets belongs to a set. */
    public boolean takesIn(String name, IntStream facetsAround) {
        BitSet area = facetsOfSets.get(name);
        return area == null || facetsAround.anyMatch(area::get);
    }

    /** Returns the facets that each set stands for. */
    List<int[]> areas() {
        return facetsOfSets.values().stream()
                .map(area -> area.stream().toArray())
                .toList();
    }

    private Area areaWithin(BitSet nodes) {
        return areaOf(IntStream.range(0, nodes.isEmpty() ? 0 : facets.elementCount())
                .filter(facet -> nodes.get(facets.node(facet, 0))
                        && nodes.get(facets.node(facet, 1))
                        && nodes.get(facets.node(facet, 2))));
    }

    private Area areaOf(IntStream members) {
        Area area = new Area(new BitSet(), new BitSet());
        members.forEach(facet -> {
            area.facets.set(facet);
            for (int corner = 0; corner < 3; corner++) {
                area.nodes.set(facets.node(facet, corner));
            }
        });
        return area;
    }
}
