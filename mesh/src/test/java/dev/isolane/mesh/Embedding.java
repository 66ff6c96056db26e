package dev.isolane.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds triangles that pass through each other, by a sweep and Cramer's rule. It shares no code with the product. */
public final class Embedding {
    private static final double MARGIN = 1e-6;
    private static final int[][] TET_FACES = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}};

    private Embedding() {}

    public static void assertEmbedded(Mesh mesh, String what) {
        List<Vec3> found = crossings(mesh);
        assertEquals(0, found.size(), () -> what + ": triangles cross, as near " + found.get(0));
    }

    /** Returns a corner for each crossing pair among a mesh's triangles and quads, or the boundary faces of its tets. */
    public static List<Vec3> crossings(Mesh mesh) {
        List<Boxed> triangles = new ArrayList<>();
        for (int[] nodes : triangles(mesh)) {
            triangles.add(Boxed.of(mesh.point(nodes[0]), mesh.point(nodes[1]), mesh.point(nodes[2])));
        }
        triangles.sort(Comparator.comparingDouble(triangle -> triangle.low[0]));
        List<Vec3> found = new ArrayList<>();
        for (int one = 0; one < triangles.size(); one++) {
            Boxed first = triangles.get(one);
            for (int two = one + 1; two < triangles.size() && triangles.get(two).low[0] <= first.high[0]; two++) {
                Boxed second = triangles.get(two);
                if (first.overlaps(second) && cross(first.corners, second.corners)) {
                    found.add(first.corners[0]);
                }
            }
        }
        return found;
    }

    public static boolean cross(Vec3[] first, Vec3[] second) {
        for (int edge = 0; edge < 3; edge++) {
            if (pierces(first[edge], first[(edge + 1) % 3], second)
                    || pierces(second[edge], second[(edge + 1) % 3], first)) {
                return true;
            }
        }
        return false;
    }

    private static boolean pierces(Vec3 from, Vec3 to, Vec3[] triangle) {
        Vec3 u = triangle[1].minus(triangle[0]);
        Vec3 v = triangle[2].minus(triangle[0]);
        Vec3 back = from.minus(to);
        Vec3 right = from.minus(triangle[0]);
        double determinant = u.dot(v.cross(back));
        if (Math.abs(determinant) <= MARGIN * u.length() * v.length() * back.length()) {
            return false;
        }
        double alongU = right.dot(v.cross(back)) / determinant;
        double alongV = u.dot(right.cross(back)) / determinant;
        double alongEdge = u.dot(v.cross(right)) / determinant;
        return alongU > MARGIN
                && alongV > MARGIN
                && alongU + alongV < 1 - MARGIN
                && alongEdge > MARGIN
                && alongEdge < 1 - MARGIN;
    }

    /** Returns the corners of the triangles and halved quads of a surface, or of the boundary faces of tets. */
    public static List<int[]> triangles(Mesh mesh) {
        List<int[]> triangles = new ArrayList<>();
        Map<List<Integer>, int[]> unmatched = new HashMap<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element).linear();
            int[] nodes = Arrays.copyOfRange(
                    mesh.connectivity(), mesh.offset(element), mesh.offset(element) + type.cornerCount());
            for (int last = 2; mesh.dimension() == 2 && last < nodes.length; last++) {
                triangles.add(new int[] {nodes[0], nodes[last - 1], nodes[last]});
            }
            for (int face = 0; type == ElementType.TET && face < 4; face++) {
                int[] corners =
                        Arrays.stream(TET_FACES[face]).map(at -> nodes[at]).toArray();
                List<Integer> key = Arrays.stream(corners).sorted().boxed().toList();
                if (unmatched.remove(key) == null) {
                    unmatched.put(key, corners);
                }
            }
        }
        triangles.addAll(unmatched.values());
        return triangles;
    }

    private static final class Boxed {
        final double[] low = new double[3];
        final double[] high = new double[3];
        final Vec3[] corners;

        private Boxed(Vec3[] corners) {
            this.corners = corners;
        }

        static Boxed of(Vec3 a, Vec3 b, Vec3 c) {
            Boxed boxed = new Boxed(new Vec3[] {a, b, c});
            for (int axis = 0; axis < 3; axis++) {
                boxed.low[axis] = Math.min(a.get(axis), Math.min(b.get(axis), c.get(axis)));
                boxed.high[axis] = Math.max(a.get(axis), Math.max(b.get(axis), c.get(axis)));
            }
            return boxed;
        }

        boolean overlaps(Boxed other) {
            return low[1] <= other.high[1]
                    && other.low[1] <= high[1]
                    && low[2] <= other.high[2]
                    && other.low[2] <= high[2];
        }
    }
}
