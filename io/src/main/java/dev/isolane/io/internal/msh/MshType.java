package dev.isolane.io.internal.msh;

import dev.isolane.io.internal.Input;
import dev.isolane.mesh.ElementType;
import org.jspecify.annotations.Nullable;

/**
 * One of Gmsh's element types.
 *
 * @param element what its first nodes make, or null for a point
 */
record MshType(int nodeCount, @Nullable ElementType element) {
    static int code(ElementType type) {
        return switch (type) {
            case LINE -> 1;
            case TRIANGLE -> 2;
            case QUAD -> 3;
            case TET -> 4;
            case HEX -> 5;
            case WEDGE -> 6;
            case PYRAMID -> 7;
            case LINE3 -> 8;
            case TRIANGLE6 -> 9;
            case TET10 -> 11;
            case QUAD8 -> 16;
            case HEX20 -> 17;
            case WEDGE15 -> 18;
            case PYRAMID13 -> 19;
        };
    }

    static MshType of(int code, Input input) {
        for (ElementType type : ElementType.values()) {
            if (code(type) == code) {
                return new MshType(type.nodeCount(), type);
            }
        }
        return switch (code) {
            case 10 -> new MshType(9, ElementType.QUAD8);
            case 12 -> new MshType(27, ElementType.HEX20);
            case 13 -> new MshType(18, ElementType.WEDGE15);
            case 14 -> new MshType(14, ElementType.PYRAMID13);
            case 15 -> new MshType(1, null);
            default -> throw input.error("Gmsh's type " + code + " is no linear or quadratic element");
        };
    }

    int dimension() {
        return element == null ? 0 : element.dimension();
    }
}
