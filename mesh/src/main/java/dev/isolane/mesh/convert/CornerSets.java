package dev.isolane.mesh.convert;

import dev.isolane.mesh.ElementType;

/** Sets of an element's corners, as bits. A set stands for the point at their mean: a corner, or some centre. */
final class CornerSets {
    private CornerSets() {}

    static int ofEdge(ElementType type, int edge) {
        return (1 << type.edgeCorner(edge, 0)) | (1 << type.edgeCorner(edge, 1));
    }

    static int ofFace(ElementType type, int face) {
        int set = 0;
        for (int position = 0; position < type.faceCornerCount(face); position++) {
            set |= 1 << type.faceCorner(face, position);
        }
        return set;
    }

    static int ofElement(ElementType type) {
        return (1 << type.cornerCount()) - 1;
    }

    /** Returns the first face that has all of these corners, or -1. */
    static int faceWith(ElementType type, int corners) {
        for (int face = 0; face < type.faceCount(); face++) {
            if ((corners & ~ofFace(type, face)) == 0) {
                return face;
            }
        }
        return -1;
    }

    static int first(int corners) {
        return Integer.numberOfTrailingZeros(corners);
    }

    static int withoutFirst(int corners) {
        return corners & (corners - 1);
    }
}
