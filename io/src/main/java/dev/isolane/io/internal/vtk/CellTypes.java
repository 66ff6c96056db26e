package dev.isolane.io.internal.vtk;

import dev.isolane.io.internal.NodeOrder;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.ElementType;
import org.jspecify.annotations.Nullable;

/** VTK's numbers for the types of cell. */
final class CellTypes {
    static final int POLYVERTEX = 2;
    static final int POLYLINE = 4;
    static final int STRIP = 6;
    static final int POLYGON = 7;
    static final int PIXEL = 8;
    static final int VOXEL = 11;

    private static final int CODE_LIMIT = 128;
    private static final int SIZE_LIMIT = 32;
    private static final @Nullable ElementType[] BY_CODE_AND_SIZE = new ElementType[CODE_LIMIT * SIZE_LIMIT];

    static {
        for (ElementType type : ElementType.values()) {
            enter(code(type), type.nodeCount(), type);
        }
        enter(POLYGON, 3, ElementType.TRIANGLE);
        enter(POLYGON, 4, ElementType.QUAD);
        // Cells with further nodes in their faces, which come last.
        enter(28, 9, ElementType.QUAD8);
        enter(29, 27, ElementType.HEX20);
        enter(32, 18, ElementType.WEDGE15);
        enter(33, 24, ElementType.HEX20);
        enter(34, 7, ElementType.TRIANGLE6);
        enter(37, 19, ElementType.PYRAMID13);
        // Lagrange cells, at the orders at which they equal ordinary ones.
        enter(68, 2, ElementType.LINE);
        enter(68, 3, ElementType.LINE3);
        enter(69, 3, ElementType.TRIANGLE);
        enter(69, 6, ElementType.TRIANGLE6);
        enter(70, 4, ElementType.QUAD);
        enter(70, 9, ElementType.QUAD8);
        enter(71, 4, ElementType.TET);
        enter(71, 10, ElementType.TET10);
        enter(72, 8, ElementType.HEX);
        enter(73, 6, ElementType.WEDGE);
    }

    private CellTypes() {}

    private static void enter(int code, int size, ElementType type) {
        BY_CODE_AND_SIZE[code * SIZE_LIMIT + size] = type;
    }

    /** Returns the element that the first nodes of such a cell make, if there is one. */
    static @Nullable ElementType typeOf(int code, int size) {
        return code < CODE_LIMIT && size < SIZE_LIMIT ? BY_CODE_AND_SIZE[code * SIZE_LIMIT + size] : null;
    }

    static int code(ElementType type) {
        return switch (type) {
            case LINE -> 3;
            case TRIANGLE -> 5;
            case QUAD -> 9;
            case TET -> 10;
            case HEX -> 12;
            case WEDGE -> 13;
            case PYRAMID -> 14;
            case LINE3 -> 21;
            case TRIANGLE6 -> 22;
            case QUAD8 -> 23;
            case TET10 -> 24;
            case HEX20 -> 25;
            case WEDGE15 -> 26;
            case PYRAMID13 -> 27;
        };
    }

    static NodeOrder nodeOrder(Writing writing) {
        return writing.mirrorWedges() ? NodeOrder.VTK_MIRRORED_WEDGES : NodeOrder.VTK;
    }
}
