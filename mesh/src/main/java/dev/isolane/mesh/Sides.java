package dev.isolane.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * Which elements meet at each {@linkplain ElementType#sideCount() side} of each element.
 *
 * <p>Sides meet when they have the same set of corner nodes, so only elements of one dimension do. The sides that meet
 * form a ring: stepping to {@link #neighbour} and {@link #neighbourSide} again and again visits them all, however many
 * they are. A side that repeated nodes shrink to a lower dimension is collapsed: it has no neighbour and is not open.
 */
public final class Sides {
    /** The neighbour across an open or a collapsed side. */
    public static final int NONE = -1;

    private final Elements elements;
    private final int stride;
    // For the slot element * stride + side: the next slot of its ascending ring, itself if open, NONE if collapsed.
    private final int[] next;

    Sides(Elements elements, int stride, int[] next) {
        this.elements = elements;
        this.stride = stride;
        this.next = next;
    }

    /** Returns the element across a side, or {@link #NONE}. */
    public int neighbour(int element, int side) {
        int slot = element * stride + side;
        return hasNeighbour(slot) ? next[slot] / stride : NONE;
    }

    /** Returns the number that a side has in the element across it, or {@link #NONE}. */
    public int neighbourSide(int element, int side) {
        int slot = element * stride + side;
        return hasNeighbour(slot) ? next[slot] % stride : NONE;
    }

    /** Tells whether a side meets no other, and so lies on the boundary. */
    public boolean isOpen(int element, int side) {
        int slot = element * stride + side;
        return next[slot] == slot;
    }

    /** Tells whether more than two sides meet here. */
    public boolean isNonManifold(int element, int side) {
        int slot = element * stride + side;
        return hasNeighbour(slot) && next[next[slot]] != slot;
    }

    /** Is true for exactly one of the sides that meet, the one of the highest element, and for no collapsed side. */
    public boolean isRepresentative(int element, int side) {
        return closesRing(element * stride + side);
    }

    private boolean hasNeighbour(int slot) {
        return next[slot] != NONE && next[slot] != slot;
    }

    private boolean closesRing(int slot) {
        return next[slot] != NONE && next[slot] <= slot;
    }

    FaceSet distinctFaces() {
        return faces(this::closesRing);
    }

    FaceSet openFaces() {
        return faces(slot -> next[slot] == slot);
    }

    private FaceSet faces(IntPredicate wanted) {
        IntArrayList slots = new IntArrayList();
        for (int slot = 0; slot < next.length; slot++) {
            if (wanted.test(slot) && elements.type(slot / stride).dimension() == 3) {
                slots.add(slot);
            }
        }
        int[] owners = new int[slots.size()];
        byte[] faces = new byte[slots.size()];
        for (int index = 0; index < owners.length; index++) {
            owners[index] = slots.getInt(index) / stride;
            faces[index] = (byte) (slots.getInt(index) % stride);
        }
        return FaceSet.of(owners, faces);
    }

    int[] openEdges() {
        IntArrayList ends = new IntArrayList();
        for (int element = 0; element < elements.count; element++) {
            ElementType type = elements.type(element);
            for (int side = 0; type.dimension() == 2 && side < type.sideCount(); side++) {
                if (isOpen(element, side)) {
                    ends.add(elements.nodes[elements.offset(element) + type.sideCorner(side, 0)]);
                    ends.add(elements.nodes[elements.offset(element) + type.sideCorner(side, 1)]);
                }
            }
        }
        return ends.toIntArray();
    }
}
