package dev.isolane.mesh;

import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The groups of elements that are joined across {@link Sides}, numbered in the order of their first elements.
 *
 * <p>Volume elements that share just an edge or a node are in different pieces, as are elements of different
 * dimensions.
 */
public final class Pieces {
    private final int[] pieceOfElement;
    private final IntArrayList firstElements = new IntArrayList();

    Pieces(Elements elements, Sides sides, Job job) {
        DisjointSets pieces = new DisjointSets(elements.count);
        for (int element = 0; element < elements.count; element++) {
            job.poll(Topology.STAGE, element);
            for (int side = 0; side < elements.type(element).sideCount(); side++) {
                int neighbour = sides.neighbour(element, side);
                if (neighbour > element) {
                    pieces.join(element, neighbour);
                }
            }
        }
        pieceOfElement = pieces.groupNumbers();
        for (int element = 0; element < elements.count; element++) {
            if (pieceOfElement[element] == firstElements.size()) {
                firstElements.add(element);
            }
        }
    }

    public int count() {
        return firstElements.size();
    }

    /** Returns the number of an element's piece, below {@link #count()}. */
    public int pieceOf(int element) {
        return pieceOfElement[element];
    }

    /** Returns the lowest element of a piece. */
    public int firstElement(int piece) {
        return firstElements.getInt(piece);
    }
}
