package dev.isolane.mesh.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.convert.BoundaryExtractor;
import dev.isolane.mesh.convert.OrderConverter;
import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeshReportTest {
    @Test
    void aMixedBlockIsValid() {
        Mesh mesh = SampleMeshes.mixedBlock(4, 1);
        MeshReport report = MeshReport.of(mesh);

        assertThat(report.isValid()).isTrue();
        assertThat(report.bounds()).contains(Bounds.of(0, 1, 0, 1, 0, 1));
        assertThat(report.elementCounts()).containsEntry(ElementType.WEDGE, 64);
        assertThat(report.openEdges()).isZero();
        assertThat(report.smallestAngle()).isCloseTo(45, within(1e-9));
        assertThat(report.largestAngle()).isCloseTo(120, within(1e-9));
        assertThat(report.summary().size()).isCloseTo(1, within(1e-12));
        assertThat(report.summary().histogram().stream()
                        .mapToInt(count -> count)
                        .sum())
                .isEqualTo(mesh.elementCount());
    }

    @Test
    void theSummaryAgreesWithTheMeasuresOnAnyThreads() {
        Mesh mesh = SampleMeshes.mixedBlock(22, 2);
        mesh.coordinates()[0] += 3;
        double[] ratios = Measure.MEAN_RATIO.ofEach(mesh);
        MeshSummary summary = MeshSummary.of(mesh, Execution.onThreads(3));

        assertThat(summary.invertedElements())
                .isPositive()
                .isEqualTo(Arrays.stream(ratios).filter(q -> q < 0).count());
        assertThat(summary.worstQuality())
                .isEqualTo(Arrays.stream(ratios).min().orElseThrow())
                .isEqualTo(Measure.MEAN_RATIO.of(mesh, summary.worstElement()));
        assertThat(summary.meanQuality())
                .isEqualTo(MeshSummary.of(mesh, Execution.onThreads(1)).meanQuality());
    }

    @Test
    void aHingeMakesTwoPiecesAndANonManifoldEdge() {
        Mesh block = SampleMeshes.hexBlock(2);
        int[] diagonal = IntStream.concat(IntStream.range(0, 8), IntStream.range(24, 32))
                .map(at -> block.connectivity()[at])
                .toArray();
        MeshReport report = MeshReport.of(Mesh.of(block.coordinates(), ElementType.HEX, diagonal));

        assertThat(report.elementCounts()).isEqualTo(Map.of(ElementType.HEX, 2));
        assertThat(report.pieces()).isEqualTo(2);
        assertThat(report.nonManifoldEdges()).isEqualTo(1);
        assertThat(report.unusedNodes()).isEqualTo(27 - 14);
        assertThat(report.isValid()).isFalse();
    }

    @Test
    void findsOpenAndMisorientedEdgesOfASurface() {
        double[] square = SampleMeshes.regular(ElementType.QUAD);
        MeshReport report = MeshReport.of(Mesh.of(square, ElementType.TRIANGLE, new int[] {0, 1, 2, 0, 3, 2}));

        assertThat(report.openEdges()).isEqualTo(4);
        assertThat(report.misorientedEdges()).isEqualTo(1);
        assertThat(report.summary().size()).isEqualTo(1);
    }

    @Test
    void simplicesOfAnySizeAreSummarisedAlike() {
        for (ElementType type : new ElementType[] {ElementType.TET, ElementType.TRIANGLE}) {
            Mesh unit = SampleMeshes.single(type);
            unit.coordinates()[0] = 0.3;
            for (int exponent = -1000; exponent <= 1000; exponent += 20) {
                double factor = Math.scalb(1.0, exponent);
                Mesh scaled = unit.withCoordinates(
                        Arrays.stream(unit.coordinates()).map(x -> x * factor).toArray());
                assertThat(MeshSummary.of(scaled).worstQuality()).isEqualTo(Measure.MEAN_RATIO.of(unit, 0));
                assertThat(MeshSummary.of(scaled).size()).isEqualTo(Measure.SIZE.of(scaled, 0));
            }
        }
    }

    @Test
    void anEmptyMeshIsOrdinary() {
        MeshReport report = MeshReport.of(Mesh.of(new double[0], ElementType.TET, new int[0]));

        assertThat(report.isValid()).isTrue();
        assertThat(report.pieces()).isZero();
        assertThat(report.bounds()).isEmpty();
        assertThat(report.summary().worstQuality()).isNaN();
    }

    /** A corner of one cube reaches into the other, so that three faces of each cross. */
    @Test
    void countsTheFacesThatCrossInVolumesAndSurfacesOfEitherOrder() {
        Mesh linear = twoCubes(0.35, 0.45, 0.6);
        for (Mesh volume : new Mesh[] {linear, OrderConverter.toQuadratic().convert(linear)}) {
            for (Mesh mesh : new Mesh[] {volume, BoundaryExtractor.defaults().extract(volume)}) {
                assertThat(MeshReport.of(mesh).crossingFaces()).isEqualTo(6);
                assertThat(MeshReport.of(mesh).isValid()).isFalse();
            }
        }
        assertThat(MeshReport.of(twoCubes(1, 0.45, 0.6)).isValid()).isTrue();
    }

    @Test
    void findsACurvedFaceThatBulgesIntoAnother() {
        Mesh mesh = OrderConverter.toQuadratic().convert(twoCubes(1.1, 0.45, 0.2));
        assertThat(MeshReport.of(mesh).crossingFaces()).isZero();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            if (mesh.point(node).equals(new Vec3(1, 1, 0.5))) {
                mesh.coordinates()[3 * node] = 1.2;
            }
        }
        assertThat(MeshReport.of(mesh).crossingFaces()).isEqualTo(3);
    }

    private static Mesh twoCubes(double... shift) {
        Mesh cube = SampleMeshes.hexBlock(1);
        double[] xyz = IntStream.range(0, 48)
                .mapToDouble(at -> cube.coordinates()[at % 24] + (at < 24 ? 0 : shift[at % 3]))
                .toArray();
        int[] nodes = IntStream.range(0, 16)
                .map(at -> cube.connectivity()[at % 8] + (at < 8 ? 0 : 8))
                .toArray();
        return Mesh.of(xyz, ElementType.HEX, nodes);
    }
}
