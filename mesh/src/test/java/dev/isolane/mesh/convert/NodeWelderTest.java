package dev.isolane.mesh.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.internal.spatial.Welding;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeWelderTest {
    private static final NodeWelder WELDER = NodeWelder.defaults();

    /** Gives each element its own nodes, each shaken along every axis. */
    private static Mesh apart(Mesh mesh, double shake, Random random) {
        int[] nodes = mesh.connectivity();
        double[] xyz = IntStream.range(0, 3 * nodes.length)
                .mapToDouble(at -> mesh.point(nodes[at / 3]).get(at % 3) + shake * (random.nextDouble() - 0.5))
                .toArray();
        ElementType[] types =
                IntStream.range(0, mesh.elementCount()).mapToObj(mesh::type).toArray(ElementType[]::new);
        return Mesh.of(xyz, types, IntStream.range(0, nodes.length).toArray());
    }

    @Test
    void restoresAShakenMeshAtAnyScaleAndLeavesWiderGaps() {
        Random random = new Random(1);
        Mesh block = OrderConverter.toQuadratic().convert(SampleMeshes.mixedBlock(3, 1));
        for (double scale : new double[] {1e-20, 1, 1e20}) {
            Mesh shaken = apart(block, 9e-7, random);
            double[] xyz = shaken.coordinates();
            Mesh welded = WELDER.weld(shaken.withCoordinates(IntStream.range(0, xyz.length)
                    .mapToDouble(at -> scale * (xyz[at] + 50))
                    .toArray()));

            assertThat(welded.nodeCount()).isEqualTo(block.nodeCount());
            assertThat(welded.elementCount()).isEqualTo(block.elementCount());
            assertThat(welded.topology().boundaryFaces().count())
                    .isEqualTo(block.topology().boundaryFaces().count());
        }
        Mesh cracked = apart(block, 1e-2, random);
        assertThat(WELDER.weld(cracked)).isSameAs(cracked);
    }

    @Test
    void carriesDataAndSets() {
        Mesh marked = Marked.of(apart(SampleMeshes.hexBlock(3), 0, new Random(2)));
        int last = marked.nodeCount() - 8;
        Mesh welded = WELDER.weld(marked.withNodeSets(Map.of("LATE", new int[] {last})));

        assertThat(welded.nodeCount()).isEqualTo(64);
        assertThat(welded.nodeData().get("place").doubles()).isEqualTo(welded.coordinates());
        assertThat(welded.nodeSets().get("FLOOR")).isEqualTo(Marked.floorNodes(welded));
        assertThat(welded.point(welded.nodeSets().get("LATE")[0])).isEqualTo(marked.point(last));
        assertThat(welded.elementSets().get("EVEN")).isEqualTo(Marked.evenElements(welded));
        assertThat(Marked.floorArea(BoundaryExtractor.defaults().extract(welded)))
                .isCloseTo(1, within(1e-12));
    }

    /** Each node of a dense cloud has a line to node 0, far away, so that the lines tell where it has gone. */
    @Test
    void movesNoNodeFartherThanTheGapAndLeavesNoneWithinIt() {
        Random random = new Random(3);
        for (int trial = 0; trial < 10; trial++) {
            int count = 400;
            double[] xyz = new double[3 * (count + 1)];
            for (int node = 1; node <= count; node++) {
                Vec3 step = new Vec3(60 * random.nextDouble(), 3 * random.nextDouble(), trial * random.nextDouble());
                Xyz.put(xyz, node, new Vec3(1, 0, 0).plus(step.times(1e-6)));
            }
            int[] lines = IntStream.rangeClosed(1, count)
                    .flatMap(node -> IntStream.of(0, node))
                    .toArray();
            Mesh cloud = Mesh.of(xyz, ElementType.LINE, lines);
            Mesh welded = WELDER.weld(cloud);

            assertThat(welded.nodeCount()).isBetween(50, count - 1);
            for (int line = 0; line < count; line++) {
                assertThat(welded.point(welded.node(line, 1))
                                .minus(cloud.point(line + 1))
                                .length())
                        .isLessThan(1.001e-6);
            }
            double least = 1;
            for (int node = 0; node < welded.nodeCount(); node++) {
                for (int other = 0; other < node; other++) {
                    least = Math.min(
                            least, welded.point(node).minus(welded.point(other)).length());
                }
            }
            assertThat(least).isGreaterThan(1e-6);
        }
    }

    @Test
    void dropsElementsThatCollapse() {
        for (ElementType type : ElementType.values()) {
            double[] xyz = SampleMeshes.regular(type);
            for (int at = type.dimension() - 1; at < xyz.length; at += 3) {
                xyz[at] = 0;
            }
            Mesh flattened = SampleMeshes.single(type).withCoordinates(xyz);
            Mesh welded = WELDER.weld(flattened);
            boolean cornersMeet = IntStream.range(0, type.cornerCount())
                            .mapToObj(flattened::point)
                            .distinct()
                            .count()
                    < type.cornerCount();
            assertThat(welded.elementCount()).as("%s", type).isEqualTo(cornersMeet ? 0 : 1);
        }
    }

    @Test
    void aQuadThatLosesAnEdgeIsATriangleAndAStrayNodeStays() {
        double[] xyz = {0, 0, 0, 1, 0, 0, 1, 1e-9, 0, 0, 1, 0, 0, 0, 0};
        Mesh quad = Mesh.of(xyz, ElementType.QUAD, new int[] {0, 1, 2, 3});
        for (Mesh mesh : new Mesh[] {quad, OrderConverter.toQuadratic().convert(quad)}) {
            Mesh welded = WELDER.weld(mesh);
            MeshReport report = MeshReport.of(welded);

            assertThat(welded.type(0).linear()).isEqualTo(ElementType.TRIANGLE);
            assertThat(report.isValid()).isTrue();
            assertThat(report.summary().size()).isCloseTo(0.5, within(1e-8));
            assertThat(report.unusedNodes()).isEqualTo(1);
        }
    }

    @Test
    void aHexThatLosesAnEdgeKeepsItsVolume() {
        double[] xyz = SampleMeshes.hexBlock(1).coordinates();
        Xyz.put(xyz, 1, Xyz.point(xyz, 0));
        Mesh hex = SampleMeshes.hexBlock(1).withCoordinates(xyz);
        Mesh welded = WELDER.weld(hex);

        assertThat(welded.nodeCount()).isEqualTo(7);
        assertThat(MeshReport.of(welded).summary().size())
                .isEqualTo(MeshReport.of(hex).summary().size());
    }

    @Test
    void closingGapsLeavesTheSmallDetailOfAClosedSurface() {
        Mesh surface = BoundaryExtractor.defaults().extract(SampleMeshes.hexBlock(2));
        double[] pinched = surface.coordinates().clone();
        Xyz.put(pinched, 1, surface.point(0));
        Mesh detailed = surface.withCoordinates(pinched);
        Mesh cracked = apart(surface, 5e-7, new Random(4));
        try (Job job = Job.start(Execution.onThreads(1))) {
            assertThat(Welding.closeGaps(detailed, job)).isSameAs(detailed);
            assertThat(Welding.closeGaps(cracked, job).topology().borderEdges()).isEmpty();
        }
        assertThat(WELDER.weld(detailed).nodeCount()).isEqualTo(surface.nodeCount() - 1);
        assertThat(Part.of(cracked).isClosed()).isTrue();
    }

    @Test
    void takesAnEmptyMeshAndRefusesANodeThatIsNotFinite() {
        assertThat(WELDER.weld(Mesh.of(new double[0], ElementType.TET, new int[0]))
                        .nodeCount())
                .isZero();
        Mesh bad = Mesh.of(new double[] {0, 0, 0, 1, Double.NaN, 0}, ElementType.LINE, new int[] {0, 1});
        assertThatThrownBy(() -> WELDER.weld(bad)).hasMessageContaining("node 1");
    }
}
