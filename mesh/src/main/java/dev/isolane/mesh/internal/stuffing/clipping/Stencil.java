package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The elements that fill the kept part of a background tet with given signs. They are positive wherever the cuts lie
 * on their edges.
 *
 * <p>Each face of the tet is clipped and triangulated by its own signs and diagonal alone, so neighbours conform. The
 * elements are the cone from one cut over those triangles. A point is {@code 4 * inner + outer} for the cut on the edge
 * between two corners, or with both the same for a corner.
 */
public final class Stencil {
    public static final int SIGN_PATTERNS = 1 << (4 * Sign.BITS);
    static final int ALL_FACES = 0b1111;

    private static final Vec3[] UNIT_TET = {Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)};

    /** Splits the quad that is left of a face. For one outer corner, it must put the other three in an order. */
    public interface Diagonals {
        /** Tells whether the diagonal runs from a corner to the cut between the other two, and not from {@code other}. */
        boolean startsAt(int corner, int other, int outer);
    }

    /** The four points of each element in turn. */
    public final int[] points;

    /** The elements' faces on the cut, each as four times its element plus its number. */
    final int[] cutFaces;

    /** The elements' faces within each face of the tet. */
    final int[][] facesIn = new int[4][];

    /** A bit for each face of the tet that has a kept part but no inside corner, and so may be on the boundary. */
    final int facesOnSurface;

    public Stencil(int signs, Diagonals diagonals) {
        List<IntList> triangles = new ArrayList<>();
        int onSurface = 0;
        for (int face = 0; face < 4; face++) {
            IntList polygon = clip(face, signs);
            triangles.addAll(triangulate(polygon, diagonals));
            boolean inside = polygon.intStream().anyMatch(point -> Sign.unpack(signs, inner(point)) == Sign.INSIDE);
            onSurface |= polygon.size() >= 3 && !inside ? 1 << face : 0;
        }
        facesOnSurface = onSurface;
        points = fill(triangles);
        for (int face = 0; face < 4; face++) {
            int corners = ALL_FACES & ~(1 << face);
            facesIn[face] = IntStream.range(0, points.length)
                    .filter(at -> cornersUnder(faceOpposite(at)) == corners)
                    .toArray();
        }
        cutFaces = IntStream.range(0, points.length)
                .filter(at ->
                        cornersUnder(faceOpposite(at)) == ALL_FACES && elementsWith(faceOpposite(at), points) == 1)
                .toArray();
    }

    public int elementCount() {
        return points.length / 4;
    }

    public static int inner(int point) {
        return point >> 2;
    }

    public static int outer(int point) {
        return point & 3;
    }

    private static int point(int inner, int outer) {
        return 4 * inner + outer;
    }

    private static IntList clip(int face, int signs) {
        IntList polygon = new IntArrayList();
        for (int position = 0; position < 3; position++) {
            int tail = ElementType.TET.faceCorner(face, position);
            int head = ElementType.TET.faceCorner(face, (position + 1) % 3);
            if (Sign.isKept(Sign.unpack(signs, tail))) {
                polygon.add(point(tail, tail));
            }
            if (Sign.isCut(Sign.unpack(signs, tail), Sign.unpack(signs, head))) {
                polygon.add(point(tail, head));
            } else if (Sign.isCut(Sign.unpack(signs, head), Sign.unpack(signs, tail))) {
                polygon.add(point(head, tail));
            }
        }
        return polygon;
    }

    private static List<IntList> triangulate(IntList polygon, Diagonals diagonals) {
        if (polygon.size() < 4) {
            return polygon.size() == 3 ? List.of(polygon) : List.of();
        }
        int[] cuts = polygon.intStream()
                .filter(point -> inner(point) != outer(point))
                .toArray();
        int outer = outer(cuts[0]);
        boolean fromFirst = diagonals.startsAt(inner(cuts[0]), inner(cuts[1]), outer);
        int start = inner(cuts[fromFirst ? 0 : 1]);
        int other = inner(cuts[fromFirst ? 1 : 0]);
        return List.of(
                IntList.of(point(start, start), point(other, other), point(other, outer)),
                IntList.of(point(start, start), point(start, outer), point(other, outer)));
    }

    /** Returns the first cone that has every triangle as a face. */
    private static int[] fill(List<IntList> triangles) {
        if (triangles.isEmpty()) {
            return new int[0];
        }
        int[] cuts = triangles.stream()
                .flatMapToInt(IntList::intStream)
                .filter(point -> inner(point) != outer(point))
                .toArray();
        for (int apex : cuts.length == 0 ? new int[] {point(0, 0)} : cuts) {
            int[] cone = cone(apex, triangles);
            if (triangles.stream().allMatch(triangle -> elementsWith(triangle, cone) == 1)) {
                return cone;
            }
        }
        throw new IllegalStateException("the diagonals run in a circle");
    }

    private static int[] cone(int apex, List<IntList> triangles) {
        IntList cone = new IntArrayList();
        for (IntList base : triangles) {
            double volume =
                    edge(apex, base.getInt(0)).cross(edge(apex, base.getInt(1))).dot(edge(apex, base.getInt(2)));
            if (volume != 0) {
                cone.addAll(IntList.of(
                        apex, base.getInt(0), base.getInt(volume > 0 ? 1 : 2), base.getInt(volume > 0 ? 2 : 1)));
            }
        }
        return cone.toIntArray();
    }

    /** Returns twice the way between two points of the unit tet, with the cuts in the middle of their edges. */
    private static Vec3 edge(int from, int to) {
        return UNIT_TET[inner(to)]
                .plus(UNIT_TET[outer(to)])
                .minus(UNIT_TET[inner(from)])
                .minus(UNIT_TET[outer(from)]);
    }

    private static int elementsWith(IntList triangle, int[] elements) {
        int count = 0;
        for (int at = 0; at < elements.length; at += 4) {
            count += new IntArrayList(elements, at, 4).containsAll(triangle) ? 1 : 0;
        }
        return count;
    }

    private IntList faceOpposite(int at) {
        return IntList.of(points[at ^ 1], points[at ^ 2], points[at ^ 3]);
    }

    /** Returns a bit for each corner of the smallest face of the tet that holds a triangle. */
    private static int cornersUnder(IntList triangle) {
        return triangle.intStream().reduce(0, (corners, point) -> corners | 1 << inner(point) | 1 << outer(point));
    }
}
