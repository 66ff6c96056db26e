package dev.isolane.mesh.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Shapes;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SurfaceMesherTest {
    private static final Bounds AROUND = Bounds.of(-1.2, 1.2, -1.2, 1.2, -1.2, 1.2);
    private static final Field TORUS = Shapes.torus(0.7, 0.3).translate(0.013, 0, 0.021);

    private static SurfaceMesher mesher(double cell) {
        return SurfaceMesher.on(Grid.of(AROUND, cell));
    }

    @ParameterizedTest
    @EnumSource
    void volumeConvergesWithSecondOrder(SurfaceMethod method) {
        double exact = 2 * Math.PI * Math.PI * 0.7 * 0.09;
        Surface coarse = new Surface(mesher(0.1).method(method).snap(0).mesh(TORUS)).closed();
        Surface fine = new Surface(mesher(0.025)
                        .method(method)
                        .snap(0)
                        .mesh(TORUS.negate().plus(3).above(3)))
                .closed();
        assertThat(fine.euler()).isZero();
        assertThat(Math.log((exact - coarse.volume) / (exact - fine.volume)) / Math.log(4))
                .isBetween(1.9, 2.1);
    }

    @ParameterizedTest
    @EnumSource
    void boxesOnTheGridAreExactAlsoWhenRoundingMissesTheLevel(SurfaceMethod method) {
        for (int cells = 2; cells <= 20; cells += 2) {
            double side = 0.1 * cells;
            Surface box = new Surface(mesher(0.1)
                            .method(method)
                            .mesh(Shapes.box(side, side, 0.6).translate(0.1, 0, 0)))
                    .closed();
            assertThat(box.volume).as("side %s", side).isCloseTo(side * side * 0.6, within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource
    void exactRootsStayOffSamplesThatOnlyASteepNeighbourDwarfs(SurfaceMethod method) {
        SurfaceMesher exact = mesher(0.1).method(method).snap(0).interpolation(SurfaceInterpolation.EXACT);
        for (String formula : new String[] {"exp(400*D) - 1", "1 - exp(-400*D)", "D^9"}) {
            Mesh sphere = exact.mesh(Field.parse(formula.replace("D", "(sqrt(x*x + y*y + z*z) - 0.53)")));

            assertThat(new Surface(sphere).closed().euler()).isEqualTo(2);
            for (int node = 0; node < sphere.nodeCount(); node++) {
                assertThat(sphere.point(node).length()).as(formula).isCloseTo(0.53, within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void exactRootsMergeAtSamplesThatRoundingTakesOffTheLevel(SurfaceMethod method) {
        SurfaceMesher exact = SurfaceMesher.on(Grid.of(Bounds.of(-7, 7, -7, 7, -7, 7), 1))
                .method(method)
                .snap(0)
                .interpolation(SurfaceInterpolation.EXACT);
        int onLevel = exact.mesh(Shapes.sphere(5)).nodeCount();

        assertThat(exact.mesh(Shapes.sphere(5 + 1e-14)).nodeCount()).isEqualTo(onLevel);
        assertThat(exact.mesh(Shapes.sphere(5 - 1e-14)).nodeCount()).isEqualTo(onLevel);
    }

    @Test
    void oneCornerOfOneCellGivesOneTriangle() {
        Mesh mesh = SurfaceMesher.on(Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 1)).mesh(Field.parse("x + y + z - 0.5"));

        assertThat(mesh.elementCount()).isEqualTo(1);
        assertThat(mesh.coordinates()).containsExactly(0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5);
    }

    @Test
    void anOctahedronOnTheGridHasSixNodes() {
        Mesh mesh = SurfaceMesher.on(Grid.of(Bounds.of(-2, 2, -2, 2, -2, 2), 1))
                .mesh(Field.parse("abs(x) + abs(y) + abs(z) - 1"));
        assertThat(new Surface(mesh).closed().triangles).hasSize(8);
    }

    @ParameterizedTest
    @EnumSource
    void aFlushCutLeavesNoSkin(SurfaceMethod method) {
        Field tube = Shapes.cylinder(1, 0.8)
                .difference(Shapes.cylinder(0.5, 0.8).translate(0, 0, 0.1).translate(0, 0, -0.1));
        Surface surface = new Surface(mesher(0.05).method(method).mesh(tube)).closed();
        assertThat(surface.euler()).isZero();
        assertThat(surface.volume).isCloseTo(0.6 * Math.PI, withinPercentage(1.5));
    }

    @ParameterizedTest
    @CsvSource({"MIDPOINT, MC, 0.02, 0.05", "LINEAR, MC, 1e-4, 3e-3", "CUBIC, MT, 0, 1e-9", "EXACT, MT, 0, 1e-9"})
    void interpolationsHaveTheirAccuracy(
            SurfaceInterpolation interpolation, SurfaceMethod method, double least, double most) {
        Mesh mesh =
                mesher(0.1).method(method).interpolation(interpolation).mesh(Field.parse("x^2 + y^2 + z^2 - 1.1637^2"));
        Surface ball = new Surface(mesh).closed();
        double[] errors = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> Math.abs(ball.node(node).length() - 1.1637))
                .sorted()
                .toArray();
        assertThat(errors[errors.length * 9 / 10]).isBetween(least, most);
    }

    @ParameterizedTest
    @EnumSource(names = {"MC33", "MT"})
    void snappingRemovesThinTriangles(SurfaceMethod method) {
        for (double cell : new double[] {0.05, 0.037, 0.08}) {
            Surface raw = new Surface(mesher(cell).method(method).snap(0).mesh(TORUS));
            Surface snapped = new Surface(mesher(cell).method(method).mesh(TORUS)).closed();
            assertThat(snapped.euler()).isZero();
            assertThat(snapped.triangles.size()).isLessThan(raw.triangles.size() * 85 / 100);
            assertThat(snapped.leastArea / (cell * cell)).isGreaterThan(1e-3);
            assertThat(snapped.volume).isCloseTo(raw.volume, withinPercentage(1));
        }
    }

    @ParameterizedTest
    @EnumSource
    void capsGiveTheSolidInsideTheBox(SurfaceMethod method) {
        SurfaceMesher capped = SurfaceMesher.on(Grid.of(Bounds.of(0, 7, 0, 4, 0, 4), 0.1))
                .method(method)
                .cap(true);
        Surface slab = new Surface(capped.mesh(Field.z().minus(3.33))).closed();
        assertThat(slab.volume).isCloseTo(28 * 3.33, within(1e-9));
        assertThat(slab.area).isCloseTo(56 + 22 * 3.33, within(1e-8));
        assertThat(new Surface(capped.mesh(Field.constant(-1))).closed().volume).isCloseTo(112, within(1e-9));
    }

    @Test
    void mixedElementsCoverTheSameSurface() {
        SurfaceMesher tets = mesher(0.1).method(SurfaceMethod.MT);
        Mesh mixed = tets.mixed(true).mesh(TORUS);
        assertThat(mixed.types()).containsExactly(ElementType.TRIANGLE, ElementType.QUAD);
        assertThat(new Surface(mixed).closed().volume).isCloseTo(new Surface(tets.mesh(TORUS)).volume, within(1e-12));
        assertThatThrownBy(() -> mesher(0.1).mixed(true).mesh(TORUS)).hasMessageContainingAll("mixed", "method mc");
    }

    @ParameterizedTest
    @EnumSource
    void aMirroredObliqueGridGivesOutwardTrianglesAndNormals(SurfaceMethod method) {
        Frame frame = new Frame(
                new Vec3(1.1, -1.5, -1.2), new Vec3(-0.1, 0.02, 0), new Vec3(0.02, 0.1, 0), new Vec3(0, 0, 0.07));
        Mesh mesh = SurfaceMesher.on(Grid.of(32, 32, 36, frame))
                .method(method)
                .normals(true)
                .mesh(Shapes.sphere(0.8).negate().above(0));
        Surface ball = new Surface(mesh).closed();
        assertThat(ball.volume).isCloseTo(4 * Math.PI * 0.512 / 3, withinPercentage(1.5));
        double[] normals = mesh.nodeData().get("normal").doubles();
        assertThat(IntStream.range(0, normals.length))
                .allMatch(at -> Math.abs(normals[at]
                                - mesh.coordinates()[at] / ball.node(at / 3).length())
                        < 1e-12);
    }

    @Test
    void aVolumeMeshesLikeTheFieldThatItSamples() {
        Grid grid = Grid.of(Bounds.of(0, 69, 0, 19, 0, 19), 1);
        Field steps = Field.parse("floor(9*gyroid(17))");
        short[] samples = new short[70 * 400];
        for (int index = 0; index < samples.length; index++) {
            int row = index / 70;
            int layer = row / 20;
            samples[index] = (short) steps.valueAt(index % 70, row % 20, layer);
        }
        Surface fromVolume =
                new Surface(SurfaceMesher.on(grid).mesh(Volume.of(grid, samples).above(2)));
        Surface fromField =
                new Surface(SurfaceMesher.on(grid).mesh(Field.of(steps::valueAt).above(2)));
        assertThat(fromVolume.triangles).hasSameSizeAs(fromField.triangles);
        assertThat(fromVolume.area).isCloseTo(fromField.area, withinPercentage(1e-9));
    }

    @Test
    void theResultDependsOnNeitherThreadsNorPruningNorTheScaleOfTheValues() {
        Field field = TORUS.union(Shapes.box(1, 0.6, 1.8));
        SurfaceMesher mesher = mesher(0.03).method(SurfaceMethod.MC33);
        Mesh expected = mesher.execution(Execution.onThreads(1).scalar(true)).mesh(field);
        Field opaque = Field.of((points, values) -> field.evaluate(points.xs(), points.ys(), points.zs(), values));
        for (Field same : new Field[] {opaque, field.times(0x1p40), field.times(0x1p-600)}) {
            Mesh mesh = mesher.execution(Execution.onThreads(5)).mesh(same);
            assertThat(mesh.coordinates()).isEqualTo(expected.coordinates());
            assertThat(mesh.connectivity()).isEqualTo(expected.connectivity());
        }
    }

    @Test
    void aHugeGridCostsOnlyItsSurfaceUnlessThatIsTooLarge() {
        SurfaceMesher huge = mesher(1e-5);
        assertThat(new Surface(huge.mesh(Shapes.sphere(3.03e-4))).closed().euler())
                .isEqualTo(2);
        assertThatThrownBy(() -> huge.mesh(Shapes.sphere(1))).hasMessageContaining("cell size");
    }
}
