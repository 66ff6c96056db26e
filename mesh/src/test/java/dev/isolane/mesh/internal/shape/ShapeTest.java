package dev.isolane.mesh.internal.shape;

import static dev.isolane.mesh.smooth.RoughMeshes.boxPlanesAt;
import static dev.isolane.mesh.smooth.RoughMeshes.centre;
import static dev.isolane.mesh.smooth.RoughMeshes.plus;
import static dev.isolane.mesh.smooth.RoughMeshes.plusNodes;
import static dev.isolane.mesh.smooth.RoughMeshes.sheet;
import static dev.isolane.mesh.smooth.RoughMeshes.tetBlock;
import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.convert.BoundaryExtractor;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapeTest {
    private static final List<NodeKind> BY_PLANES =
            List.of(NodeKind.INNER, NodeKind.SURFACE, NodeKind.EDGE, NodeKind.CORNER);

    @Test
    void aCubeHasItsFacesEdgesAndCornersInAnyElements() {
        Mesh mixed = SampleMeshes.mixedBlock(4, 1);
        Mesh surface = BoundaryExtractor.defaults().extract(tetBlock(3));
        for (Mesh mesh : List.of(tetBlock(3), mixed, surface, everyOtherTurned(surface))) {
            Shape shape = shapeOf(mesh, Labels.NONE);
            for (int node = 0; node < mesh.nodeCount(); node++) {
                assertThat(shape.kind(node)).isEqualTo(BY_PLANES.get(boxPlanesAt(mesh.point(node))));
            }
        }
    }

    @Test
    void interfacesAreSurfacesAndTheirJunctionsAreFeatures() {
        Mesh mesh = tetBlock(4);
        Shape shape = shapeOf(mesh, labels(mesh, at -> at.x() < 0.5 ? 0 : at.y() < 0.5 ? 1 : 2));
        assertThat(shape.kind(nodeAt(mesh, 0.25, 0.5, 0.5))).isEqualTo(NodeKind.INNER);
        assertThat(shape.kind(nodeAt(mesh, 0.5, 0.25, 0.5))).isEqualTo(NodeKind.SURFACE);
        assertThat(shape.kind(nodeAt(mesh, 0.5, 0.5, 0.5))).isEqualTo(NodeKind.EDGE);
        assertThat(shape.kind(nodeAt(mesh, 0.5, 0.25, 0))).isEqualTo(NodeKind.EDGE);
        assertThat(shape.kind(nodeAt(mesh, 0.5, 0.5, 0))).isEqualTo(NodeKind.CORNER);
    }

    @Test
    void aFoldIsAFeatureFromTheFeatureAngleOn() {
        for (double degrees : new double[] {24, 26}) {
            Mesh mesh = sheet(4, cell -> cell % 3 == 0);
            double[] xyz = mesh.coordinates();
            for (int at = 0; at < xyz.length; at += 3) {
                xyz[at + 2] = Math.max(0, xyz[at] - 0.5) * Math.tan(Math.toRadians(degrees));
            }
            Shape shape = shapeOf(mesh, Labels.NONE);
            assertThat(shape.kind(12)).isEqualTo(degrees > 25 ? NodeKind.EDGE : NodeKind.SURFACE);
            assertThat(shape.kind(2)).isEqualTo(NodeKind.BORDER);
        }
    }

    @Test
    void aLineThatTurnsOrEndsHasCorners() {
        Shape shape = shapeOf(plus(sheet(4, cell -> true), ElementType.LINE, 6, 7, 7, 8, 8, 13), Labels.NONE);
        assertThat(IntStream.of(6, 7, 8, 13, 12).mapToObj(shape::kind))
                .containsExactly(NodeKind.CORNER, NodeKind.EDGE, NodeKind.CORNER, NodeKind.CORNER, NodeKind.SURFACE);
    }

    @Test
    void surfacesThatTouchInAPointHaveACornerThere() {
        Mesh crossing = plusNodes(sheet(2, cell -> true), 0.5, 0, 1, 0.5, 1, 1, 0.5, 1, -1, 0.5, 0, -1);
        crossing = plus(crossing, ElementType.TRIANGLE, 4, 9, 10, 4, 10, 11, 4, 11, 12, 4, 12, 9);
        assertThat(shapeOf(crossing, Labels.NONE).kind(4)).isEqualTo(NodeKind.CORNER);
    }

    @Test
    void markersKeepTheirOutlineAndFreeElementsHoldTheirNodes() {
        int[] patch = {6, 7, 12, 11, 7, 8, 13, 12, 11, 12, 17, 16, 12, 13, 18, 17};
        Mesh mesh = plus(plus(SampleMeshes.hexBlock(4), ElementType.QUAD, patch), ElementType.QUAD, patch);
        mesh = plus(plusNodes(mesh, 0.5, 0.5, 2), ElementType.LINE, 112, 125);
        Shape shape = shapeOf(mesh, Labels.NONE);
        assertThat(IntStream.of(12, 7, 6, 112).mapToObj(shape::kind))
                .containsExactly(NodeKind.SURFACE, NodeKind.EDGE, NodeKind.CORNER, NodeKind.BORDER);
        assertThat(IntStream.range(0, mesh.elementCount()).filter(shape::isMarker))
                .hasSize(9);
    }

    private static Shape shapeOf(Mesh mesh, Labels labels) {
        try (Job job = Job.start(Execution.onThreads(1))) {
            return Shape.withEveryBend(mesh, labels, Shape.DEFAULT_ANGLE, job);
        }
    }

    private static Labels labels(Mesh mesh, ToLongFunction<Vec3> byCentre) {
        return Labels.of(
                mesh,
                IntStream.range(0, mesh.elementCount())
                        .mapToLong(element -> byCentre.applyAsLong(centre(mesh, element)))
                        .toArray());
    }

    private static int nodeAt(Mesh mesh, double x, double y, double z) {
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> mesh.point(node).equals(new Vec3(x, y, z)))
                .findFirst()
                .orElseThrow();
    }

    private static Mesh everyOtherTurned(Mesh triangles) {
        int[] nodes = triangles.connectivity().clone();
        for (int at = 0; at < nodes.length; at += 6) {
            nodes[at] = triangles.connectivity()[at + 1];
            nodes[at + 1] = triangles.connectivity()[at];
        }
        return Mesh.of(triangles.coordinates(), ElementType.TRIANGLE, nodes);
    }
}
