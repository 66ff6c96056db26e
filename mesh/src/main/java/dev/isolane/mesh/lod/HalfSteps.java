package dev.isolane.mesh.lod;

/**
 * Packs a sample of a tile into one int, counted in half cells so that the finer samples of seams have numbers too.
 * Samples add like vectors, and so do their slots.
 */
final class HalfSteps {
    /** The most cells along a tile's side. The even samples of a row fit one long, and so do a seam's half cells. */
    static final int TILE_CELLS = 32;

    /** The most samples along a seam's side. */
    static final int SIDE = 2 * TILE_CELLS + 1;

    /** A sample has one of these bits if it lies between the cells' corners. */
    static final int ODD = of(1, 1, 1);

    private HalfSteps() {}

    static int of(int x, int y, int z) {
        return x | (y << Byte.SIZE) | (z << (2 * Byte.SIZE));
    }

    /** Returns the step from a cell's low corner to the middle of one of its {@link BoxParts}. */
    static int ofPart(int part) {
        return of(BoxParts.place(part, 0), BoxParts.place(part, 1), BoxParts.place(part, 2));
    }

    static int along(int sample, int axis) {
        return (sample >> (axis * Byte.SIZE)) & 0xFF;
    }

    /** Returns a dense number for the edge that starts at a sample and runs along an axis. */
    static int slot(int sample, int axis) {
        return 3 * ((along(sample, 2) * SIDE + along(sample, 1)) * SIDE + along(sample, 0)) + axis;
    }

    /** Tells whether a sample lies at the centre of a cell. */
    static boolean isCentre(int sample) {
        return (sample & ODD) == ODD;
    }

    /** Tells whether the two samples of a node are the ends of a whole or a half edge, which other cells have too. */
    static boolean isEdge(int start, int end) {
        return !isCentre(start) && !isCentre(end);
    }

    static boolean isHalfEdge(int start, int end) {
        return isEdge(start, end) && ((end - start) & ODD) != 0;
    }

    static int axisOfEdge(int start, int end) {
        return Integer.numberOfTrailingZeros(end - start) / Byte.SIZE;
    }
}
