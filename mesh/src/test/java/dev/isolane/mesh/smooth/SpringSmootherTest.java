package dev.isolane.mesh.smooth;

import static dev.isolane.mesh.smooth.SpringSamples.mapped;
import static dev.isolane.mesh.smooth.SpringSamples.randomForces;
import static dev.isolane.mesh.smooth.SpringSamples.sheet;
import static dev.isolane.mesh.smooth.SpringSamples.tets;
import static dev.isolane.mesh.smooth.SpringSamples.triples;
import static dev.isolane.mesh.smooth.SpringSamples.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.SampleMeshes;
import dev.isolane.mesh.convert.OrderConverter;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.simd.internal.KernelChoice;
import dev.isolane.simd.internal.SolverKernels;
import dev.isolane.sparse.NotConvergedException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpringSmootherTest {
    private static final SpringSmoother SPRINGS = SpringSmoother.defaults();
    private static final SpringSmoother UNHELD = SPRINGS.fixSurface(false);
    private static final Vec3 SHIFT = new Vec3(0.3, -0.2, 0.1);

    static Stream<Named<Mesh>> awkwardMeshes() {
        Mesh tets = tets(16);
        return Stream.of(
                named("tets", tets),
                named("mixed, numbered at random", SampleMeshes.mixedBlock(18, 1)),
                named("quadratic", OrderConverter.toQuadratic().convert(tets(7))),
                named("surface", sheet(60)),
                named("tangled", SpringSamples.jittered(tets, 0.06)),
                named("flat", mapped(tets, p -> new Vec3(p.x(), p.y(), p.z() / 1000))),
                named("graded", mapped(tets, p -> new Vec3(StrictMath.pow(p.x(), 4), p.y() * p.y(), p.z()))));
    }

    @ParameterizedTest
    @MethodSource("awkwardMeshes")
    void carriesATranslationInFewIterations(Mesh mesh) {
        SpringResult result = UNHELD.smooth(mesh, moving(where(mesh, p -> p.x() == 0, SHIFT)));

        assertThat(SpringSamples.largestDifference(result.mesh().coordinates(), triples(mesh, SHIFT::plus)))
                .isLessThan(1e-8);
        assertThat(result.iterations()).isBetween(2, 20);
    }

    @Test
    void springsInSeriesStretchByForceTimesLength() {
        Mesh chain = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 4, 0, 0}, ElementType.LINE, new int[] {0, 1, 1, 2});
        SpringLoads pull = SpringLoads.none().forces(where(chain, p -> p.x() == 4, new Vec3(0, 6, 0)));

        SpringResult result = SPRINGS.cellSprings(false)
                .stiffness(2)
                .fixedNodes(new int[] {0})
                .smooth(chain, pull);

        assertThat(result.displacements()).containsExactly(new double[] {0, 0, 0, 0, 3, 0, 0, 12, 0}, within(1e-13));
    }

    @Test
    void withoutLoadsNoBitChanges() {
        Mesh mesh = mapped(tets(8), p -> p.times(-1));

        assertThat(SPRINGS.smooth(mesh).mesh().coordinates()).isEqualTo(mesh.coordinates());
        assertThat(UNHELD.smooth(mesh).mesh().coordinates()).isEqualTo(mesh.coordinates());
        assertThat(SPRINGS.relax(true)
                        .smooth(Mesh.of(new double[0], ElementType.TET, new int[0]))
                        .displacements())
                .isEmpty();
    }

    @Test
    void relaxingEvensOutTheNodesAndKeepsTheSurface() {
        Mesh mesh = tets(8);

        SpringResult result = SPRINGS.relax(true).smooth(mesh);

        assertThat(MeshSummary.of(result.mesh()).worstQuality())
                .isGreaterThan(MeshSummary.of(mesh).worstQuality() + 0.05);
        assertThat(MeshSummary.of(result.mesh()).size()).isCloseTo(1, within(1e-12));
        assertThat(result.freeNodes()).isEqualTo(7 * 7 * 7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-600, 0x1p-20, 0x1p600})
    void unitsDoNotMatter(double unit) {
        Mesh mesh = tets(8);
        double[] moves = where(mesh, p -> p.z() == 1, SHIFT);
        Mesh moved = SPRINGS.relax(true).smooth(mesh, moving(moves)).mesh();

        SpringLoads scaledMoves =
                moving(Arrays.stream(moves).map(move -> move * unit).toArray());
        Mesh scaled = SPRINGS.relax(true)
                .smooth(mapped(mesh, p -> p.times(unit)), scaledMoves)
                .mesh();

        assertThat(scaled.coordinates()).isEqualTo(triples(moved, p -> p.times(unit)));
    }

    @Test
    void theBytesAreTheSameForAnyThreadsKernelsAndJdk() {
        Mesh mesh = tets(22);
        SpringLoads loads = SpringLoads.none().forces(randomForces(mesh));
        // Claims enough work for the vector kernels to take over.
        SolverKernels.TWINS.select(KernelChoice.FASTEST, Long.MAX_VALUE / 2);

        for (Execution execution : new Execution[] {Execution.onThreads(1).scalar(true), Execution.onThreads(3)}) {
            SpringResult result = SPRINGS.execution(execution).smooth(mesh, loads);
            assertThat(Arrays.hashCode(result.displacements())).isEqualTo(273282253);
        }
    }

    @Test
    void aPreparedSystemGivesTheSameAsSingleCallsFromAnyThread() {
        Mesh mesh = tets(8);
        SpringSystem system = SPRINGS.prepare(mesh);

        IntStream.range(0, 6).parallel().forEach(step -> {
            SpringLoads loads =
                    moving(where(mesh, p -> p.z() == 1, SHIFT.times(step))).forces(randomForces(mesh));
            assertThat(system.solve(loads).mesh().coordinates())
                    .isEqualTo(SPRINGS.smooth(mesh, loads).mesh().coordinates());
        });
    }

    @Test
    void aPreparedSystemDrivesOnlyItsHeldNodes() {
        Mesh mesh = SampleMeshes.hexBlock(2);
        SpringLoads centre = moving(where(mesh, mesh.point(13)::equals, SHIFT));

        assertThatThrownBy(() -> SPRINGS.prepare(mesh).solve(centre)).hasMessageContainingAll("node 13", "fixed nodes");
        assertThat(SPRINGS.fixedNodes(new int[] {13})
                        .prepare(mesh)
                        .solve(centre)
                        .mesh()
                        .point(13))
                .isEqualTo(mesh.point(13).plus(SHIFT));
    }

    @Test
    void aPartThatNothingHoldsStaysUnlessItIsLoaded() {
        double[] points = {0, 0, 0, 1, 0, 0, 5, 0, 0, 6, 0, 0, 9, 9, 9};
        Mesh mesh = Mesh.of(points, ElementType.LINE, new int[] {0, 1, 2, 3});
        SpringSmoother springs = SPRINGS.fixedNodes(new int[] {0});

        SpringResult result = springs.smooth(mesh, SpringLoads.none().forces(where(mesh, p -> p.x() % 8 == 1, SHIFT)));

        assertThat(Arrays.copyOfRange(result.displacements(), 3, 6)).doesNotContain(0);
        assertThat(Arrays.copyOfRange(result.displacements(), 6, 15)).containsOnly(0);
        assertThatThrownBy(() -> springs.smooth(mesh, SpringLoads.none().forces(where(mesh, p -> p.x() == 6, SHIFT))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("node 3", "nothing holds");
        assertThatThrownBy(() -> springs.relax(true).smooth(mesh)).hasMessageContainingAll("node 2", "nothing holds");
    }

    @Test
    void quadraticElementsDeformLikeTheirLinearForms() {
        Mesh linear = tets(4);
        Mesh quadratic = OrderConverter.toQuadratic().convert(linear);

        Mesh moved = SPRINGS.smooth(quadratic, moving(where(quadratic, p -> p.z() == 1, SHIFT)))
                .mesh();

        Mesh expected = SPRINGS.smooth(linear, moving(where(linear, p -> p.z() == 1, SHIFT)))
                .mesh();
        assertThat(moved.coordinates())
                .containsExactly(OrderConverter.toQuadratic().convert(expected).coordinates(), within(1e-10));
    }

    @Test
    void aForceOnAMidEdgeNodeGoesToTheEnds() {
        Mesh edge = SampleMeshes.single(ElementType.LINE3);
        SpringLoads loads = SpringLoads.none().forces(new double[] {0, 0, 0, 0, 0, 0, 8, 0, 0});

        SpringResult result =
                SPRINGS.cellSprings(false).fixedNodes(new int[] {0}).smooth(edge, loads);

        assertThat(result.displacements()).containsExactly(0, 0, 0, 4, 0, 0, 2, 0, 0);
    }

    @Test
    void aSurfaceMeshIsHeldWhollyOrByItsBorder() {
        assertThat(SPRINGS.smooth(sheet(5)).freeNodes()).isZero();
        assertThat(UNHELD.fixBorder(true).smooth(sheet(5)).freeNodes()).isEqualTo(16);
    }

    @Test
    void countsInvertedElements() {
        Mesh block = SampleMeshes.hexBlock(2);
        Mesh square = sheet(2);
        SpringLoads crush = moving(where(block, p -> p.z() == 1, new Vec3(0, 0, -0.7)));
        SpringLoads fold = moving(where(square, p -> p.x() == 1, new Vec3(-0.7, 0, 0)));
        SpringLoads halfTurn = moving(triples(square, p -> new Vec3(-2 * p.x(), 0, 0)));

        assertThat(SPRINGS.smooth(block, crush).invertedElements()).isEqualTo(4);
        assertThat(SPRINGS.smooth(square, fold).invertedElements()).isEqualTo(4);
        assertThat(SPRINGS.smooth(square, halfTurn).invertedElements()).isZero();
    }

    @Test
    void errorsNameTheNodeOrTheArray() {
        Mesh mesh = SampleMeshes.hexBlock(1).withNodeData("heat", DataArray.of(1, new double[8]));
        double[] broken = mesh.coordinates().clone();
        broken[3 * 5 + 1] = Double.NaN;

        assertRefused(mesh, SpringLoads.none().forces("weight"), "'weight'", "heat");
        assertRefused(mesh, SpringLoads.none().displacements("heat"), "'heat'", "3 components");
        assertRefused(mesh, SpringLoads.none().forces(new double[5]), "forces", "8 nodes");
        assertRefused(mesh, moving(broken), "displacements", "node 5");
        assertRefused(mesh.withCoordinates(broken), SpringLoads.none(), "coordinates", "node 5");
        assertThatThrownBy(() -> SPRINGS.fixedNodes(new int[] {8}).smooth(mesh)).hasMessageContaining("node 8");
        assertThatThrownBy(() -> SPRINGS.fixedSets("TOP").smooth(mesh)).hasMessageContaining("'TOP'");
        assertThatThrownBy(() -> SPRINGS.stiffness(0)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> ZeroLength.of(-1)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> SPRINGS.relax(true).maxIterations(1).smooth(tets(9)))
                .isInstanceOf(NotConvergedException.class);
    }

    private static SpringLoads moving(double[] displacements) {
        return SpringLoads.none().displacements(displacements);
    }

    private static void assertRefused(Mesh mesh, SpringLoads loads, String... words) {
        assertThatThrownBy(() -> SPRINGS.smooth(mesh, loads))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }
}
