package dev.isolane.io.internal.inp;

import dev.isolane.mesh.ElementType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The shape of one of Abaqus's element types, whatever its physics.
 *
 * @param nodeCount how many nodes the file lists, of which the first make the element
 */
record InpType(ElementType element, int nodeCount) {
    private static final Pattern SOLID = Pattern.compile("(?:[A-Z]*C3D|COH3D|GK3D|Q3D|SC|CSS)(\\d{1,2})[A-Z]*");
    private static final Pattern SURFACE = Pattern.compile(
            "(?:CPS|CPEG?|CG?AX|[DA]C+AX|[DA]C+2D|COH2D|COHAX|(?:SF)?M3D|R3D|STRI|D?S)([34689])[A-Z]*5?");
    private static final Pattern LINE = Pattern.compile("(?:T[23]D|DC+1D|R2D|RB[23]D)([23])[A-Z]*");
    private static final Pattern BEAM = Pattern.compile("(?:B|PIPE)[23]([123])[A-Z]*");

    /** Returns nothing for springs, masses, connectors and the like. */
    static Optional<InpType> of(String name) {
        Matcher beam = BEAM.matcher(name);
        if (beam.matches()) {
            return shaped(1, beam.group(1).equals("2") ? 3 : 2);
        }
        List<Pattern> byDimension = List.of(LINE, SURFACE, SOLID);
        for (int dimension = 1; dimension <= 3; dimension++) {
            Matcher matcher = byDimension.get(dimension - 1).matcher(name);
            if (matcher.matches()) {
                return shaped(dimension, Integer.parseInt(matcher.group(1)));
            }
        }
        return Optional.empty();
    }

    private static Optional<InpType> shaped(int dimension, int nodeCount) {
        int used = nodeCount == 27 ? 20 : nodeCount == 9 ? 8 : nodeCount;
        return Arrays.stream(ElementType.values())
                .filter(type -> type.dimension() == dimension && type.nodeCount() == used)
                .findFirst()
                .map(type -> new InpType(type, nodeCount));
    }

    static String name(ElementType type) {
        return switch (type.dimension()) {
            case 1 -> "T3D" + type.nodeCount();
            case 2 -> type == ElementType.QUAD8 ? "S8R" : "S" + type.nodeCount();
            default -> "C3D" + type.nodeCount();
        };
    }

    /** Returns, for each face of a type in turn, the digit of its name in Abaqus, such as the 3 of S3. */
    static String faceDigits(ElementType type) {
        return switch (type.linear()) {
            case TET -> "3421";
            case PYRAMID, WEDGE -> "12345";
            case HEX -> "643512";
            default -> "";
        };
    }
}
