package dev.isolane.io.internal.vtk;

import dev.isolane.io.internal.NodeOrder;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.ElementType;

/** VTK's numbers for the types of cell. */
final class CellTypes {
    private CellTypes() {}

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
