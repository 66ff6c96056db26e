package dev.isolane.mesh.tet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Asserts that the opposite sides of a periodic mesh match bit for bit. */
public final class PeriodicChecks {
    private PeriodicChecks() {}

    public static void assertSidesMatch(Mesh mesh, Bounds bounds) {
        for (int axis = 0; axis < 3; axis++) {
            String name = "XYZ".substring(axis, axis + 1);
            assertThat(triangles(mesh, name + "MIN_FACES", axis).equals(triangles(mesh, name + "MAX_FACES", axis)))
                    .as("the triangles match")
                    .isTrue();
            Set<Vec3> low = nodesInPlane(mesh, axis, bounds.min().get(axis));
            Set<Vec3> high = nodesInPlane(mesh, axis, bounds.max().get(axis));
            assertThat(low.equals(high)).as("all nodes in the planes match").isTrue();
            PeriodicPairs pairs = PeriodicPairs.of(mesh, axis);
            for (int pair = 0; pair < pairs.count(); pair++) {
                assertThat(flattened(mesh, pairs.highNode(pair), axis))
                        .isEqualTo(flattened(mesh, pairs.lowNode(pair), axis));
                assertThat(mesh.nodeSets().get(name + "MAX")[pair]).isEqualTo(pairs.highNode(pair));
            }
        }
    }

    private static Set<Vec3> nodesInPlane(Mesh mesh, int axis, double plane) {
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> mesh.point(node).get(axis) == plane)
                .mapToObj(node -> flattened(mesh, node, axis))
                .collect(Collectors.toSet());
    }

    private static Set<Set<Vec3>> triangles(Mesh mesh, String name, int axis) {
        FaceSet faces = mesh.faceSets().get(name);
        Set<Set<Vec3>> triangles = new HashSet<>();
        for (int index = 0; index < faces.count(); index++) {
            Set<Vec3> corners = new HashSet<>();
            for (int position = 0; position < 3; position++) {
                corners.add(flattened(mesh, TetChecks.corner(mesh, faces, index, position), axis));
            }
            triangles.add(corners);
        }
        return triangles;
    }

    private static Vec3 flattened(Mesh mesh, int node, int axis) {
        return new Vec3(mesh.point(node).get((axis + 1) % 3), mesh.point(node).get((axis + 2) % 3), 0);
    }
}
