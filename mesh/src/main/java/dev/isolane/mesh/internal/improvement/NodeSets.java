package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Keeps what node sets mean. Where a set covers facets it stands for that patch of surface, and follows its changes. Its
 * other members stand for points, and are pinned. A set of all nodes stays one.
 */
final class NodeSets {
    final BitSet pinned = new BitSet();

    private final Mesh mesh;
    private final Mesh facets;
    /** The facets of each set but those of all nodes. */
    private final Map<String, BitSet> facetsOfSets = new LinkedHashMap<>();

    private record Patch(BitSet facets, BitSet nodes) {}

    /** Also divides the surfaces' patches along the outlines of the sets. */
    NodeSets(Mesh mesh, Surfaces surfaces) {
        this.mesh = mesh;
        this.facets = surfaces.facets;
        List<Patch> faceSets = new ArrayList<>();
        for (int[] sides : surfaces.faceSetSides.values()) {
            faceSets.add(patchOf(Arrays.stream(sides).map(side -> side / 2)));
        }
        mesh.nodeSets().forEach((name, members) -> {
            BitSet nodes = new BitSet();
            Arrays.stream(members).forEach(nodes::set);
            if (nodes.cardinality() < mesh.nodeCount()) {
                Patch patch = faceSets.stream()
                        .filter(faceSet -> faceSet.nodes.equals(nodes))
                        .findFirst()
                        .orElseGet(() -> patchWithin(nodes));
                surfaces.patches.divide(patch.facets.stream().toArray());
                facetsOfSets.put(name, patch.facets);
                nodes.andNot(patch.nodes);
                pinned.or(nodes);
            }
        });
    }

    /** Returns the sets on the nodes of a draft, which have the given new numbers, or -1 if they are gone. */
    Map<String, int[]> carry(Draft draft, int[] numbers) {
        Map<String, int[]> carried = new LinkedHashMap<>();
        mesh.nodeSets().forEach((name, members) -> {
            BitSet patch = facetsOfSets.get(name);
            IntStream added = IntStream.range(draft.firstNodeCount, draft.nodeCount())
                    .filter(node -> patch == null
                            || Arrays.stream(draft.facets.around(node))
                                    .map(draft.facets::origin)
                                    .anyMatch(patch::get));
            carried.put(
                    name,
                    IntStream.concat(Arrays.stream(members), added)
                            .map(node -> numbers[node])
                            .filter(number -> number >= 0)
                            .toArray());
        });
        return carried;
    }

    private Patch patchWithin(BitSet nodes) {
        return patchOf(IntStream.range(0, facets.elementCount())
                .filter(facet -> nodes.get(facets.node(facet, 0))
                        && nodes.get(facets.node(facet, 1))
                        && nodes.get(facets.node(facet, 2))));
    }

    private Patch patchOf(IntStream members) {
        Patch patch = new Patch(new BitSet(), new BitSet());
        members.forEach(facet -> {
            patch.facets.set(facet);
            for (int corner = 0; corner < 3; corner++) {
                patch.nodes.set(facets.node(facet, corner));
            }
        });
        return patch;
    }
}
