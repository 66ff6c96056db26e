package dev.isolane.mesh.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.quality.MeshSummary;
import org.junit.jupiter.api.Test;

class BoundaryExtractorTest {
    private final BoundaryExtractor extractor = BoundaryExtractor.defaults();

    @Test
    void givesAClosedOutwardSurfaceWithDataAndSets() {
        Mesh linear = Marked.of(SampleMeshes.mixedBlock(4, 1));
        for (Mesh source : new Mesh[] {linear, OrderConverter.toQuadratic().convert(linear)}) {
            Mesh boundary = extractor.extract(source);
            MeshReport report = MeshReport.of(boundary);

            assertThat(report.isValid()).isTrue();
            assertThat(report.openEdges() + report.unusedNodes()).isZero();
            assertThat(report.summary().size()).isCloseTo(6, within(1e-12));
            assertThat(boundary.nodeData().get("place").doubles()).isEqualTo(boundary.coordinates());
            assertThat(boundary.nodeSets().get("OUTER")).hasSize(boundary.nodeCount());
            assertThat(boundary.elementSets().get("EVEN")).isEqualTo(Marked.evenElements(boundary));
            assertThat(Marked.floorArea(boundary)).isCloseTo(1, within(1e-12));
            for (int face = 0; face < boundary.elementCount(); face++) {
                Vec3 a = boundary.point(boundary.node(face, 0));
                Vec3 b = boundary.point(boundary.node(face, 1));
                Vec3 c = boundary.point(boundary.node(face, 2));
                assertThat(b.minus(a).cross(c.minus(a)).dot(a.minus(new Vec3(0.5, 0.5, 0.5))))
                        .isPositive();
            }
        }
    }

    @Test
    void aSurfaceGivesItsBorder() {
        Mesh border = extractor.extract(SampleMeshes.single(ElementType.QUAD8));

        assertThat(border.types()).containsExactly(ElementType.LINE3);
        assertThat(MeshSummary.of(border).size()).isCloseTo(4, within(1e-12));
        assertThat(extractor
                        .extract(extractor.extract(SampleMeshes.hexBlock(2)))
                        .nodeCount())
                .isZero();
    }

    @Test
    void collapsedFacesBecomeTrianglesOrVanish() {
        Mesh wedge =
                Mesh.of(SampleMeshes.regular(ElementType.WEDGE), ElementType.HEX, new int[] {0, 1, 2, 2, 3, 4, 5, 5});
        MeshReport report = MeshReport.of(extractor.extract(wedge));

        assertThat(report.elementCounts())
                .containsEntry(ElementType.TRIANGLE, 2)
                .containsEntry(ElementType.QUAD, 3);
        assertThat(report.isValid()).isTrue();
    }
}
