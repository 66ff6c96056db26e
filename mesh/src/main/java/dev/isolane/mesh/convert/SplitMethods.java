package dev.isolane.mesh.convert;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.Patterns.Cut;
import org.jspecify.annotations.Nullable;

/** The pattern that the chosen methods give to each linear volume element. */
final class SplitMethods {
    // Numberings of a hex for which the lowest-node rule gives the fixed patterns.
    private static final int[] FIVE = {0, 4, 1, 5, 6, 2, 7, 3};
    private static final int[] SIX = {0, 2, 3, 4, 5, 6, 1, 7};

    private final Pattern tet = Patterns.numbered(ElementType.TET, 0, 1, 2, 3);
    private final Patterns conformingPyramids = new Patterns(ElementType.PYRAMID);
    private final Patterns conformingWedges = new Patterns(ElementType.WEDGE);
    private final Patterns conformingHexes = new Patterns(ElementType.HEX);
    private final @Nullable Pattern pyramid;
    private final @Nullable Pattern wedge;
    private final @Nullable Pattern hex;

    SplitMethods(WedgeSplit wedges, HexSplit hexes, PyramidSplit pyramids) {
        wedge = switch (wedges) {
            case CONFORMING -> null;
            case INTO_3 -> Patterns.numbered(ElementType.WEDGE, 0, 1, 2, 3, 4, 5);
            case INTO_14 -> aroundCentre(ElementType.WEDGE, Cut.QUAD_CENTRES);
            case INTO_36 -> aroundCentre(ElementType.WEDGE, Cut.ALL_CENTRES);
        };
        hex = switch (hexes) {
            case CONFORMING -> null;
            case INTO_5 -> Patterns.numbered(ElementType.HEX, FIVE);
            case INTO_6 -> Patterns.numbered(ElementType.HEX, SIX);
            case INTO_24 -> aroundCentre(ElementType.HEX, Cut.QUAD_CENTRES);
        };
        pyramid = switch (pyramids) {
            case CONFORMING -> null;
            case INTO_2 -> Patterns.numbered(ElementType.PYRAMID, 0, 1, 2, 3, 4);
            case INTO_4 ->
                Patterns.around(ElementType.PYRAMID, CornerSets.ofFace(ElementType.PYRAMID, 0), Cut.DIAGONALS);
        };
    }

    private static Pattern aroundCentre(ElementType type, Cut cut) {
        return Patterns.around(type, CornerSets.ofElement(type), cut);
    }

    /** Returns the pattern that all elements of a type share, if their node numbers do not decide it. */
    @Nullable
    Pattern fixed(ElementType type) {
        return switch (type) {
            case TET -> tet;
            case PYRAMID -> pyramid;
            case WEDGE -> wedge;
            case HEX -> hex;
            default -> null;
        };
    }

    Pattern of(Mesh mesh, int element) {
        ElementType type = mesh.type(element);
        Pattern fixed = fixed(type);
        if (fixed != null) {
            return fixed;
        }
        Patterns conforming = switch (type) {
            case PYRAMID -> conformingPyramids;
            case WEDGE -> conformingWedges;
            default -> conformingHexes;
        };
        return conforming.conforming(mesh.connectivity(), mesh.offset(element));
    }
}
