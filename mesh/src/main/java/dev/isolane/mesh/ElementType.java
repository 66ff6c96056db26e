package dev.isolane.mesh;

import java.util.Arrays;

/**
 * The shapes of elements, with Gmsh's node order.
 *
 * <p>A quadratic element has the corners of its linear form, and then one node for each edge, in the order of the
 * edges. Only volume elements have faces, and their corners run counter-clockwise seen from outside.
 */
public enum ElementType {
    LINE(Shape.LINE, false),
    TRIANGLE(Shape.TRIANGLE, false),
    QUAD(Shape.QUAD, false),
    TET(Shape.TET, false),
    PYRAMID(Shape.PYRAMID, false),
    WEDGE(Shape.WEDGE, false),
    HEX(Shape.HEX, false),
    LINE3(Shape.LINE, true),
    TRIANGLE6(Shape.TRIANGLE, true),
    QUAD8(Shape.QUAD, true),
    TET10(Shape.TET, true),
    PYRAMID13(Shape.PYRAMID, true),
    WEDGE15(Shape.WEDGE, true),
    HEX20(Shape.HEX, true);

    private final Shape shape;
    private final boolean quadratic;
    private final int nodeCount;

    ElementType(Shape shape, boolean quadratic) {
        this.shape = shape;
        this.quadratic = quadratic;
        this.nodeCount = shape.corners + (quadratic ? shape.edges.length : 0);
    }

    /** Returns 1 for a line, 2 for a surface element and 3 for a volume element. */
    public int dimension() {
        return shape.dimension;
    }

    /** Returns the number of corners and mid-edge nodes. */
    public int nodeCount() {
        return nodeCount;
    }

    public int cornerCount() {
        return shape.corners;
    }

    public int edgeCount() {
        return shape.edges.length;
    }

    /** Returns the corner at the end 0 or 1 of an edge. */
    public int edgeCorner(int edge, int end) {
        return shape.edges[edge][end];
    }

    /** Returns the number of faces, which is 0 for a line or a surface element. */
    public int faceCount() {
        return shape.faces.length;
    }

    public int faceCornerCount(int face) {
        return shape.faces[face].length;
    }

    /** Returns the element's corner at a position around a face. Face {@code f} of a tet lies opposite corner {@code f}. */
    public int faceCorner(int face, int position) {
        return shape.faces[face][position];
    }

    /** Returns the edge that joins two corners, in either order, or -1 if there is none. */
    public int edgeBetween(int corner, int otherCorner) {
        return shape.edgeBetween[corner * shape.corners + otherCorner];
    }

    /** Returns the number of sides: the faces of a volume element, the edges of a surface element, a line's ends. */
    public int sideCount() {
        return shape.sides.length;
    }

    public int sideCornerCount(int side) {
        return shape.sides[side].length;
    }

    /** Returns the element's corner at a position around a side. */
    public int sideCorner(int side, int position) {
        return shape.sides[side][position];
    }

    /** Returns the two corners of each edge. The caller only reads them. */
    int[][] edgeCorners() {
        return shape.edges;
    }

    /** Returns the corners of each side. The caller only reads them. */
    int[][] sideCorners() {
        return shape.sides;
    }

    public boolean isQuadratic() {
        return quadratic;
    }

    /** Returns the type of the same shape without mid-edge nodes. */
    public ElementType linear() {
        return switch (shape) {
            case LINE -> LINE;
            case TRIANGLE -> TRIANGLE;
            case QUAD -> QUAD;
            case TET -> TET;
            case PYRAMID -> PYRAMID;
            case WEDGE -> WEDGE;
            case HEX -> HEX;
        };
    }

    /** Returns the type of the same shape with mid-edge nodes. */
    public ElementType quadratic() {
        return switch (shape) {
            case LINE -> LINE3;
            case TRIANGLE -> TRIANGLE6;
            case QUAD -> QUAD8;
            case TET -> TET10;
            case PYRAMID -> PYRAMID13;
            case WEDGE -> WEDGE15;
            case HEX -> HEX20;
        };
    }

    /** Edges and faces are written as their corners' digits. */
    @SuppressWarnings("ImmutableEnumChecker") // The tables never leave this file.
    private enum Shape {
        LINE(1, 2, "01", ""),
        TRIANGLE(2, 3, "01 12 20", ""),
        QUAD(2, 4, "01 12 23 30", ""),
        TET(3, 4, "01 12 20 30 32 31", "123 032 013 021"),
        PYRAMID(3, 5, "01 03 04 12 14 23 24 34", "0321 014 124 234 304"),
        WEDGE(3, 6, "01 02 03 12 14 25 34 35 45", "021 345 0143 1254 2035"),
        HEX(3, 8, "01 03 04 12 15 23 26 37 45 47 56 67", "0473 1265 0154 3762 0321 4567");

        final int dimension;
        final int corners;
        final int[][] edges;
        final int[][] faces;
        final int[][] sides;
        final int[] edgeBetween;

        Shape(int dimension, int corners, String edges, String faces) {
            this.dimension = dimension;
            this.corners = corners;
            this.edges = cornerLists(edges);
            this.faces = cornerLists(faces);
            this.sides = switch (dimension) {
                case 1 -> cornerLists("0 1");
                case 2 -> this.edges;
                default -> this.faces;
            };
            this.edgeBetween = new int[corners * corners];
            Arrays.fill(edgeBetween, -1);
            for (int edge = 0; edge < this.edges.length; edge++) {
                int[] ends = this.edges[edge];
                edgeBetween[ends[0] * corners + ends[1]] = edge;
                edgeBetween[ends[1] * corners + ends[0]] = edge;
            }
        }

        private static int[][] cornerLists(String text) {
            String[] words = text.isEmpty() ? new String[0] : text.split(" ", -1);
            int[][] lists = new int[words.length][];
            for (int word = 0; word < words.length; word++) {
                lists[word] = new int[words[word].length()];
                for (int position = 0; position < lists[word].length; position++) {
                    lists[word][position] = words[word].charAt(position) - '0';
                }
            }
            return lists;
        }
    }
}
