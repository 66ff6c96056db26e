package dev.isolane.mesh.internal.contour;

import dev.isolane.field.Vec3;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A convex cell, over whose faces a contour is traced.
 *
 * <p>What is drawn on a face depends only on that face's corners and on whether it is joined, so two cells that share
 * a face and agree on that meet without a crack. Sets of corners and of faces are given as bits.
 */
public final class CellShape {
    /** Corner {@code c} lies at the bits 0, 1 and 2 of {@code c}. The faces are the low and high one of each axis. */
    public static final CellShape CUBE = new CellShape(
            List.of(
                    new Vec3(0, 0, 0),
                    new Vec3(1, 0, 0),
                    new Vec3(0, 1, 0),
                    new Vec3(1, 1, 0),
                    new Vec3(0, 0, 1),
                    new Vec3(1, 0, 1),
                    new Vec3(0, 1, 1),
                    new Vec3(1, 1, 1)),
            List.of(
                    new int[] {0, 4, 6, 2},
                    new int[] {1, 3, 7, 5},
                    new int[] {0, 1, 5, 4},
                    new int[] {2, 6, 7, 3},
                    new int[] {0, 2, 3, 1},
                    new int[] {4, 5, 7, 6}));

    private static final int USED = -1;

    private final List<Vec3> corners;
    private final List<int[]> faces;

    /** The set of each face's corners. */
    private final int[] faceCorners;

    /** Takes the places of the corners, and each face's corners counter-clockwise seen from outside. */
    public CellShape(List<Vec3> corners, List<int[]> faces) {
        this.corners = corners;
        this.faces = faces;
        this.faceCorners = new int[faces.size()];
        for (int face = 0; face < faceCorners.length; face++) {
            for (int corner : faces.get(face)) {
                faceCorners[face] |= 1 << corner;
            }
        }
    }

    public List<Vec3> corners() {
        return corners;
    }

    public List<int[]> faces() {
        return faces;
    }

    public int cornersOfFace(int face) {
        return faceCorners[face];
    }

    /**
     * Returns the closed loops of crossings around the inside corners.
     *
     * @param joinedFaces the faces on which inside corners that are not neighbours connect across the middle
     */
    public List<int[]> loops(int inside, int joinedFaces) {
        IntArrayList segments = new IntArrayList();
        for (int face = 0; face < faces.size(); face++) {
            int insideFace = inside & faceCorners[face];
            if (insideFace != 0 && insideFace != faceCorners[face]) {
                addSegments(faces.get(face), inside, has(joinedFaces, face), segments);
            }
        }
        return chained(segments.elements(), segments.size());
    }

    /** Adds each segment's start and end. They run against those sides of an inside polygon that join two crossings. */
    private static void addSegments(int[] face, int inside, boolean joined, IntArrayList segments) {
        for (int[] polygon : insidePolygons(face, inside, joined)) {
            for (int position = 0; position < polygon.length; position++) {
                int node = polygon[position];
                int next = polygon[(position + 1) % polygon.length];
                if (CellNode.isCrossing(node) && CellNode.isCrossing(next)) {
                    segments.add(next);
                    segments.add(node);
                }
            }
        }
    }

    /** Joins segments into loops, and uses them up. A cell has so few that searching beats a map. */
    private static List<int[]> chained(int[] segments, int size) {
        List<int[]> loops = new ArrayList<>();
        int[] loop = new int[size / 2];
        for (int first = 0; first < size; first += 2) {
            int length = 0;
            for (int at = first; at < size && segments[at] != USED; at = startingAt(segments[at + 1], segments, size)) {
                loop[length++] = segments[at];
                segments[at] = USED;
            }
            if (length > 0) {
                loops.add(Arrays.copyOf(loop, length));
            }
        }
        return loops;
    }

    private static int startingAt(int node, int[] segments, int size) {
        int at = 0;
        while (at < size && segments[at] != node) {
            at += 2;
        }
        return at;
    }

    /** Returns the parts of a face that lie in the solid, as convex polygons of {@link CellNode}s wound like the face. */
    public static List<int[]> insidePolygons(int[] face, int inside, boolean joined) {
        int start = 0;
        while (start < face.length && has(inside, face[start])) {
            start++;
        }
        List<int[]> polygons = new ArrayList<>();
        IntArrayList polygon = new IntArrayList();
        for (int step = 0; step < face.length; step++) {
            int corner = face[(start + step) % face.length];
            int next = face[(start + step + 1) % face.length];
            if (has(inside, corner)) {
                polygon.add(CellNode.corner(corner));
            }
            if (has(inside, corner) != has(inside, next)) {
                polygon.add(CellNode.between(corner, next));
            }
            boolean ends = step == face.length - 1 || (!joined && !has(inside, next));
            if (ends && !polygon.isEmpty()) {
                polygons.add(polygon.toIntArray());
                polygon.clear();
            }
        }
        return polygons;
    }

    public Vec3 midpoint(int node) {
        return corners.get(CellNode.lowCorner(node))
                .plus(corners.get(CellNode.highCorner(node)))
                .times(0.5);
    }

    boolean isOnFace(int corner) {
        return shareFace(CellNode.corner(corner), CellNode.corner(corner));
    }

    boolean shareFace(int node, int other) {
        int needed = CellNode.cornersOf(node) | CellNode.cornersOf(other);
        for (int present : faceCorners) {
            if ((needed & ~present) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a set of corners or faces holds one. */
    public static boolean has(int set, int member) {
        return (set >>> member & 1) != 0;
    }
}
