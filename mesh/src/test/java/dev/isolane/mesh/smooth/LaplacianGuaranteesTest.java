package dev.isolane.mesh.smooth;

import static dev.isolane.mesh.smooth.RoughMeshes.jittered;
import static dev.isolane.mesh.smooth.RoughMeshes.movedNodes;
import static dev.isolane.mesh.smooth.RoughMeshes.scaled;
import static dev.isolane.mesh.smooth.RoughMeshes.sheet;
import static dev.isolane.mesh.smooth.RoughMeshes.tetBlock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.convert.BoundaryExtractor;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.quality.ElementMeasure;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.KernelChoice;
import dev.isolane.simd.internal.QualityKernels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LaplacianGuaranteesTest {
    static Stream<Arguments> targetsAndMethods() {
        return Arrays.stream(LaplacianTarget.values())
                .flatMap(target -> Arrays.stream(LaplacianMethod.values()).map(method -> Arguments.of(target, method)));
    }

    @ParameterizedTest
    @MethodSource("targetsAndMethods")
    void qualityNeverDropsAndNothingInverts(LaplacianTarget target, LaplacianMethod method) {
        for (int seed = 0; seed < 12; seed++) {
            // The largest jitter tangles the mesh.
            double jitter = 0.04 * (1 + seed % 4);
            ElementMeasure measure = seed % 3 == 0 ? Measure.SCALED_JACOBIAN : Measure.MEAN_RATIO;
            LaplacianSmoother smoother = LaplacianSmoother.defaults()
                    .target(target)
                    .method(method)
                    .quality(measure)
                    .tangential(seed % 5 != 0)
                    .execution(Execution.onThreads(1))
                    .iterations(1);
            Mesh mixed = SampleMeshes.mixedBlock(4, seed);
            Mesh surface = BoundaryExtractor.defaults().extract(mixed);
            for (Mesh regular : List.of(tetBlock(4), mixed, surface, sheet(5, cell -> cell % 3 == 0))) {
                Mesh mesh = jittered(regular, jitter, seed);
                for (int sweep = 0; sweep < 3; sweep++) {
                    LaplacianResult result = smoother.smooth(mesh);
                    assertNoWorse(mesh, result, measure, target);
                    assertNoneInverts(mesh, result.mesh());
                    mesh = result.mesh();
                }
            }
        }
    }

    private static void assertNoWorse(
            Mesh mesh, LaplacianResult result, ElementMeasure measure, LaplacianTarget target) {
        var before = Arrays.stream(measure.ofEach(mesh)).summaryStatistics();
        var after = Arrays.stream(measure.ofEach(result.mesh())).summaryStatistics();
        assertThat(result.worstQualityBefore()).isEqualTo(before.getMin());
        assertThat(result.worstQualityAfter()).isEqualTo(after.getMin());
        assertThat(result.meanQualityBefore()).isCloseTo(before.getAverage(), within(1e-13));
        assertThat(result.meanQualityAfter()).isCloseTo(after.getAverage(), within(1e-13));
        if (target == LaplacianTarget.MIN) {
            assertThat(after.getMin()).isGreaterThanOrEqualTo(before.getMin());
        } else {
            assertThat(after.getAverage()).isGreaterThanOrEqualTo(before.getAverage());
        }
    }

    private static void assertNoneInverts(Mesh before, Mesh after) {
        assertThat(IntStream.range(0, before.elementCount()))
                .noneMatch(element ->
                        Measure.MEAN_RATIO.of(before, element) > 0 && Measure.MEAN_RATIO.of(after, element) <= 0)
                .noneMatch(element ->
                        before.dimension() == 2 && normal(before, element).dot(normal(after, element)) < 0);
    }

    private static Vec3 normal(Mesh mesh, int element) {
        return FacetNormals.of(mesh, element, mesh.coordinates());
    }

    @ParameterizedTest
    @MethodSource("targetsAndMethods")
    void aNodeWhoseNeighboursCentreLiesOutsideStays(LaplacianTarget target, LaplacianMethod method) {
        double[] ell = {-1, -1, 0, 9, -1, 0, 9, 1, 0, 1, 1, 0, 1, 9, 0, -1, 9, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1};
        int[] triangles = IntStream.range(0, 6)
                .flatMap(i -> IntStream.of(6, i, (i + 1) % 6))
                .toArray();
        int[] tets = IntStream.range(0, 6)
                .flatMap(i -> IntStream.of(6, i, (i + 1) % 6, 7, 6, (i + 1) % 6, i, 8))
                .toArray();
        LaplacianSmoother indifferent =
                LaplacianSmoother.defaults().target(target).method(method).quality((type, points) -> 1);
        assertThat(indifferent
                        .smooth(Mesh.of(ell, ElementType.TRIANGLE, triangles))
                        .movedNodes())
                .isZero();
        assertThat(indifferent
                        .fixSurface(true)
                        .smooth(Mesh.of(ell, ElementType.TET, tets))
                        .movedNodes())
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("targetsAndMethods")
    void aJitteredBoxGetsBetterAndStaysABox(LaplacianTarget target, LaplacianMethod method) {
        Mesh mesh = jittered(tetBlock(6), 0.035, 1);
        LaplacianResult result =
                LaplacianSmoother.defaults().target(target).method(method).smooth(mesh);
        assertThat(result.meanQualityAfter()).isGreaterThan(result.meanQualityBefore() + 0.02);
        assertThat(result.worstQualityAfter()).isGreaterThan(result.worstQualityBefore() + 0.1);
        assertThat(Arrays.stream(Measure.VOLUME.ofEach(result.mesh())).sum()).isCloseTo(1, within(1e-13));
        assertThat(Arrays.stream(movedNodes(mesh, result.mesh()))
                        .map(node -> RoughMeshes.boxPlanesAt(mesh.point(node))))
                .contains(0, 1, 2)
                .doesNotContain(3);
    }

    @ParameterizedTest
    @EnumSource(LaplacianMethod.class)
    void threadsAndKernelsChangeNoBit(LaplacianMethod method) {
        QualityKernels.TWINS.select(KernelChoice.FASTEST, Integer.MAX_VALUE);
        LaplacianSmoother smoother = LaplacianSmoother.defaults().method(method).iterations(2);
        for (Mesh mesh : List.of(
                jittered(tetBlock(14), 0.02, 2),
                SampleMeshes.renumbered(RoughMeshes.torus(0.025), 2),
                jittered(SampleMeshes.mixedBlock(6, 3), 0.03, 3),
                RoughMeshes.torus(0.05))) {
            Mesh plain = smoother.execution(Execution.onThreads(1).scalar(true))
                    .smooth(mesh)
                    .mesh();
            Mesh fast = smoother.execution(Execution.onThreads(3)).smooth(mesh).mesh();
            assertThat(Arrays.mismatch(fast.coordinates(), plain.coordinates())).isEqualTo(-1);
        }
    }

    /** A pinned checksum, which has to hold on each supported JDK. */
    @Test
    void theBytesAreTheSameOnEveryJdk() {
        int hash = 0;
        for (LaplacianMethod method : LaplacianMethod.values()) {
            for (Mesh mesh : List.of(tetBlock(4), SampleMeshes.hexBlock(4), sheet(5, cell -> cell % 2 == 0))) {
                LaplacianResult result =
                        LaplacianSmoother.defaults().method(method).smooth(jittered(mesh, 0.04, 4));
                hash = 31 * hash + Arrays.hashCode(result.mesh().coordinates());
            }
        }
        assertThat(hash).isEqualTo(-1051905388);
    }

    @Test
    void unitsChangeNoBit() {
        Mesh mesh = jittered(SampleMeshes.mixedBlock(4, 5), 0.05, 5);
        LaplacianSmoother smoother = LaplacianSmoother.defaults();
        Mesh smoothed = smoother.smooth(mesh).mesh();
        for (double factor : new double[] {0x1p-20, 0x1p40, 0x1p-600, 0x1p1000}) {
            assertThat(smoother.smooth(scaled(mesh, factor)).mesh().coordinates())
                    .isEqualTo(scaled(smoothed, factor).coordinates());
        }
    }

    @ParameterizedTest
    @EnumSource(LaplacianTarget.class)
    void aSimultaneousSweepSeesOnlyOldPositionsAndIgnoresTheNumbering(LaplacianTarget target) {
        Mesh mesh = jittered(tetBlock(6), 0.05, 6);
        LaplacianSmoother smoother = LaplacianSmoother.defaults()
                .method(LaplacianMethod.SIMULTANEOUS)
                .target(target)
                .fixSurface(true)
                .iterations(1);
        Mesh after = smoother.smooth(mesh).mesh();
        assertThat(movedNodes(mesh, after)).hasSizeGreaterThan(50);
        for (int node : movedNodes(mesh, after)) {
            int[] neighbours = mesh.topology().nodeNeighbours().row(node);
            Vec3 sum = Arrays.stream(neighbours).mapToObj(mesh::point).reduce(Vec3.ZERO, Vec3::plus);
            assertThat(sum.times(1.0 / neighbours.length)
                            .minus(after.point(node))
                            .length())
                    .isLessThan(1e-15);
        }
        assertThat(smoother.smooth(SampleMeshes.renumbered(mesh, 7)).mesh().coordinates())
                .containsExactly(SampleMeshes.renumbered(after, 7).coordinates(), within(1e-15));
    }

    @Test
    void aCurvedSurfaceKeepsItsVolumeAndLosesItsSlivers() {
        Mesh torus = RoughMeshes.torus(0.05);
        LaplacianResult result = LaplacianSmoother.defaults().iterations(10).smooth(torus);
        assertThat(enclosedVolume(result.mesh()) / enclosedVolume(torus)).isCloseTo(1, within(1e-12));
        assertThat(result.worstQualityAfter()).isGreaterThan(0.4);
        assertNoneInverts(torus, result.mesh());
        Mesh shrunk = LaplacianSmoother.defaults()
                .iterations(10)
                .tangential(false)
                .smooth(torus)
                .mesh();
        assertThat(enclosedVolume(shrunk) / enclosedVolume(torus)).isLessThan(0.99);
    }

    private static double enclosedVolume(Mesh surface) {
        return IntStream.range(0, surface.elementCount())
                .mapToDouble(element -> normal(surface, element).dot(surface.point(surface.node(element, 0))) / 6)
                .sum();
    }
}
