package dev.isolane.mesh.internal.util;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Replaces nodes by others, which keep their own places and data and take over the sets.
 *
 * <p>An element that thereby loses its dimension is dropped, as are the nodes that only such elements used. A quad that
 * loses an edge becomes a triangle, and a volume element that does repeats a node. All else keeps its order, data and
 * sets.
 */
public final class NodeMerge {
    private final Mesh mesh;
    private final int[] targets;

    private NodeMerge(Mesh mesh, int[] targets) {
        this.mesh = mesh;
        this.targets = targets;
    }

    /** Replaces each node by its target, which must be its own target. Returns the same mesh if all nodes are. */
    public static Mesh apply(Mesh mesh, int[] targets) {
        boolean merges = IntStream.range(0, targets.length).anyMatch(node -> targets[node] != node);
        return merges ? new NodeMerge(mesh, targets).merged() : mesh;
    }

    private Mesh merged() {
        Lineage elements = Lineage.keeping(mesh.elementCount(), element -> !collapses(element));
        int[] connectivity = targetsOf(elements.parents());
        Lineage nodes = keptNodes(connectivity);
        Arrays.setAll(connectivity, index -> nodes.firstChild(connectivity[index]));
        ElementType[] types =
                Arrays.stream(elements.parents()).mapToObj(this::typeAfter).toArray(ElementType[]::new);
        double[] coordinates =
                DataArray.of(3, mesh.coordinates()).select(nodes.parents()).doubles();

        Mesh merged = nodes.carryNodes(mesh.withNodeSets(mergedNodeSets()), Mesh.of(coordinates, types, connectivity));
        return elements.carryFaces(mesh, elements.carryElements(mesh, merged));
    }

    private boolean collapses(int element) {
        return losesCorner(element) && outerSides(element) <= mesh.type(element).dimension();
    }

    private boolean losesCorner(int element) {
        for (int corner = 1; corner < mesh.type(element).cornerCount(); corner++) {
            int node = mesh.node(element, corner);
            for (int earlier = 0; earlier < corner; earlier++) {
                int other = mesh.node(element, earlier);
                if (node != other && targets[node] == targets[other]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Counts the sides that neither collapse nor fall onto each other. In n dimensions, a body needs n + 1. */
    private int outerSides(int element) {
        ElementType type = mesh.type(element);
        Set<IntSet> sides = new HashSet<>();
        for (int side = 0; side < type.sideCount(); side++) {
            IntSet corners = new IntOpenHashSet();
            for (int position = 0; position < type.sideCornerCount(side); position++) {
                corners.add(targets[mesh.node(element, type.sideCorner(side, position))]);
            }
            if (corners.size() >= type.dimension() && !sides.remove(corners)) {
                sides.add(corners);
            }
        }
        return sides.size();
    }

    private int[] targetsOf(int[] elements) {
        IntArrayList nodes = new IntArrayList(mesh.connectivity().length);
        for (int element : elements) {
            boolean shrinks = becomesTriangle(element);
            for (int position = 0; position < mesh.type(element).nodeCount(); position++) {
                if (!shrinks || !isOfLostEdge(element, position)) {
                    nodes.add(targets[mesh.node(element, position)]);
                }
            }
        }
        return nodes.toIntArray();
    }

    private ElementType typeAfter(int element) {
        ElementType type = mesh.type(element);
        if (!becomesTriangle(element)) {
            return type;
        }
        return type.isQuadratic() ? ElementType.TRIANGLE6 : ElementType.TRIANGLE;
    }

    private boolean becomesTriangle(int keptElement) {
        return mesh.type(keptElement).linear() == ElementType.QUAD && losesCorner(keptElement);
    }

    /** Edge {@code e} of a quad starts at position {@code e}, and has its middle at {@code 4 + e}. */
    private boolean isOfLostEdge(int quad, int position) {
        return targets[mesh.node(quad, position % 4)] == targets[mesh.node(quad, (position + 1) % 4)];
    }

    /** A node that no element used before stays, since a set may name it. */
    private Lineage keptNodes(int[] connectivity) {
        BitSet gone = new BitSet(targets.length);
        for (int node : mesh.connectivity()) {
            gone.set(node);
        }
        for (int node : connectivity) {
            gone.clear(node);
        }
        return Lineage.keeping(targets.length, node -> targets[node] == node && !gone.get(node));
    }

    private Map<String, int[]> mergedNodeSets() {
        Map<String, int[]> sets = new LinkedHashMap<>();
        mesh.nodeSets()
                .forEach((name, members) -> sets.put(
                        name,
                        Arrays.stream(members)
                                .map(node -> targets[node])
                                .distinct()
                                .toArray()));
        return sets;
    }
}
