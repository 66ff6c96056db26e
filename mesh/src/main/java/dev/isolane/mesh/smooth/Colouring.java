package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The free nodes in groups, within which no two share an element. So the nodes of a group can move in any order, or
 * all at once, with the same result.
 */
record Colouring(List<int[]> groups) {
    private static final int POLL_MASK = (1 << 16) - 1;

    /** Gives each free node in turn the first colour that no node of its elements has. */
    static Colouring of(Body body, IntPredicate isFree, Job job) {
        Mesh mesh = body.mesh();
        boolean simplices = List.of(ElementType.TRIANGLE, ElementType.TET).containsAll(mesh.types());
        // Colours count from 1, so that 0 is none.
        int[] colours = new int[mesh.nodeCount()];
        int[] takenAround = {-1, -1};
        List<IntArrayList> groups = new ArrayList<>();
        for (int node = 0; node < colours.length; node++) {
            if ((node & POLL_MASK) == 0) {
                job.checkCancelled(LaplacianRun.STAGE);
            }
            if (!isFree.test(node)) {
                continue;
            }
            if (simplices) {
                markNeighbours(body.nodeNeighbours(), node, colours, takenAround);
            } else {
                markElementNodes(body, node, colours, takenAround);
            }
            int colour = 1;
            while (colour <= groups.size() && takenAround[colour] == node) {
                colour++;
            }
            if (colour > groups.size()) {
                groups.add(new IntArrayList());
                takenAround = IntArrays.grow(takenAround, colour + 1);
            }
            colours[node] = colour;
            groups.get(colour - 1).add(node);
        }
        return new Colouring(groups.stream().map(IntArrayList::toIntArray).toList());
    }

    /** The short way for triangles and tets, whose nodes are all joined by edges. */
    private static void markNeighbours(Adjacency neighbours, int node, int[] colours, int[] takenAround) {
        for (int index = neighbours.start(node); index < neighbours.end(node); index++) {
            takenAround[colours[neighbours.item(index)]] = node;
        }
    }

    private static void markElementNodes(Body body, int node, int[] colours, int[] takenAround) {
        Mesh mesh = body.mesh();
        Adjacency nodeElements = body.nodeElements();
        for (int index = nodeElements.start(node); index < nodeElements.end(node); index++) {
            int element = nodeElements.item(index);
            for (int at = mesh.offset(element), end = mesh.offset(element + 1); at < end; at++) {
                takenAround[colours[mesh.connectivity()[at]]] = node;
            }
        }
    }
}
