package dev.isolane.mesh.internal.util;

import dev.isolane.mesh.ElementType;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The range of the angles that the tangents of elements' edges span at their corners: the dihedral angle at both ends of each
 * edge of a volume element, and the angle at each corner of a surface element. One thread fills an instance.
 */
public final class CurvedAngles {
    /**
     * For each type, triples of directed edges that leave one corner: an edge, and its neighbours in its two faces. Edge
     * {@code e} is {@code 2e} from its first corner and {@code 2e + 1} from its second.
     */
    private static final Map<ElementType, int[]> FANS = new EnumMap<>(ElementType.class);

    static {
        for (ElementType type : ElementType.values()) {
            FANS.put(type, fansOf(type));
        }
    }

    private final double[] tangents = new double[6 * ElementType.HEX20.edgeCount()];
    private double largestCotangent = Double.NEGATIVE_INFINITY;
    private double smallestCotangent = Double.POSITIVE_INFINITY;
    private boolean folded;

    /** Takes in an element, whose nodes are listed from an offset on. */
    public void include(ElementType type, double[] xyz, int[] nodes, int offset) {
        findTangents(type, xyz, nodes, offset);
        int[] fans = Objects.requireNonNull(FANS.get(type));
        for (int at = 0; at < fans.length; at += 3) {
            if (type.dimension() == 2) {
                includeCorner(fans[at], fans[at + 1]);
            } else {
                includeDihedral(3 * fans[at], 3 * fans[at + 1], 3 * fans[at + 2]);
            }
        }
    }

    public double largestCotangent() {
        return largestCotangent;
    }

    public double smallestCotangent() {
        return smallestCotangent;
    }

    /** Tells whether some corner of a volume element is flat or inverted. */
    public boolean isFolded() {
        return folded;
    }

    private void findTangents(ElementType type, double[] xyz, int[] nodes, int offset) {
        double reach = 0;
        for (int edge = 0; edge < type.edgeCount(); edge++) {
            int from = 3 * nodes[offset + type.edgeCorner(edge, 0)];
            int to = 3 * nodes[offset + type.edgeCorner(edge, 1)];
            int middle = type.isQuadratic() ? 3 * nodes[offset + type.cornerCount() + edge] : -1;
            for (int axis = 0; axis < 3; axis++) {
                double chord = xyz[to + axis] - xyz[from + axis];
                double bulge = middle < 0 ? 0 : xyz[middle + axis] - xyz[from + axis] - chord / 2;
                // A quarter of the derivative, which cannot overflow.
                tangents[6 * edge + axis] = bulge + chord / 4;
                tangents[6 * edge + 3 + axis] = bulge - chord / 4;
                reach = Math.max(reach, Math.abs(chord));
            }
        }
        // A power of two rounds nothing, and keeps the products below in range at any scale.
        double unit = Math.scalb(1.0, -Math.getExponent(reach));
        for (int at = 0; at < 6 * type.edgeCount(); at++) {
            tangents[at] *= unit;
        }
    }

    private void includeCorner(int one, int other) {
        double sine = Xyz.point(tangents, one).cross(Xyz.point(tangents, other)).length();
        includeCotangent(dot(3 * one, 3 * other) / sine);
    }

    private void includeDihedral(int edge, int left, int right) {
        double[] t = tangents;
        double determinant = t[edge] * (t[left + 1] * t[right + 2] - t[left + 2] * t[right + 1])
                + t[edge + 1] * (t[left + 2] * t[right] - t[left] * t[right + 2])
                + t[edge + 2] * (t[left] * t[right + 1] - t[left + 1] * t[right]);
        double square = dot(edge, edge);
        folded |= !(determinant > 0);
        includeCotangent((square * dot(left, right) - dot(edge, left) * dot(edge, right))
                / (Math.sqrt(square) * Math.abs(determinant)));
    }

    /** An angle with a side of no length counts as 0. */
    private void includeCotangent(double cotangent) {
        double known = Double.isNaN(cotangent) ? Double.POSITIVE_INFINITY : cotangent;
        largestCotangent = Math.max(largestCotangent, known);
        smallestCotangent = Math.min(smallestCotangent, known);
    }

    private double dot(int one, int other) {
        double[] t = tangents;
        return t[one] * t[other] + t[one + 1] * t[other + 1] + t[one + 2] * t[other + 2];
    }

    private static int[] fansOf(ElementType type) {
        int corners = type.cornerCount();
        if (type.dimension() < 3) {
            return IntStream.range(0, type.dimension() == 2 ? corners : 0)
                    .flatMap(corner -> IntStream.of(
                            directed(type, corner, (corner + 1) % corners),
                            directed(type, corner, (corner + corners - 1) % corners),
                            0))
                    .toArray();
        }
        int[] fans = new int[6 * type.edgeCount()];
        for (int face = 0; face < type.faceCount(); face++) {
            int sides = type.faceCornerCount(face);
            for (int position = 0; position < sides; position++) {
                int corner = type.faceCorner(face, position);
                int forward = directed(type, corner, type.faceCorner(face, (position + 1) % sides));
                int backward = directed(type, corner, type.faceCorner(face, (position + sides - 1) % sides));
                fans[3 * forward] = forward;
                fans[3 * forward + 2] = backward;
                fans[3 * backward + 1] = forward;
            }
        }
        return fans;
    }

    private static int directed(ElementType type, int from, int to) {
        int edge = type.edgeBetween(from, to);
        return 2 * edge + (type.edgeCorner(edge, 0) == from ? 0 : 1);
    }
}
