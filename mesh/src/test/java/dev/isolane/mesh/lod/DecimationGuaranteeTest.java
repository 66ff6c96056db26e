package dev.isolane.mesh.lod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.PieceSizes;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.surface.Surface;
import dev.isolane.mesh.surface.SurfaceInterpolation;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.RandomSolids;
import dev.isolane.run.Execution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimationGuaranteeTest {
    private static final Grid GRID = Grid.of(Bounds.of(-1, 1, -1, 1, -1, 1), 0.0625);

    @Test
    void anySurfaceStaysEmbeddedInItsBoxWithItsVolumes() {
        double kept = IntStream.concat(IntStream.range(0, 12), IntStream.of(108, 120, 302))
                .mapToDouble(DecimationGuaranteeTest::check)
                .average()
                .orElseThrow();
        assertThat(kept).isLessThan(0.7);
    }

    /** Returns the share of the triangles that was kept. */
    static double check(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Grid grid = RandomSolids.grid(random, 5, 4, 4);
        Solid solid = seed % 2 == 0
                ? RandomSolids.formula(random).below(0)
                : RandomSolids.integers(random, grid).below(1.5);
        Mesh fine = SurfaceMesher.on(random.nextBoolean() ? grid : grid.resampled(0.45))
                .cap(true)
                .mesh(solid);
        if (fine.elementCount() == 0) {
            return 0;
        }
        double tolerance = random.nextInt(3) == 0 ? random.nextDouble(0.01, 0.3) : Double.POSITIVE_INFINITY;
        Decimator decimator = Decimator.keeping(random.nextDouble(0.02, 0.5)).moveNodes(random.nextInt(4) > 0);
        Mesh coarse = (Double.isFinite(tolerance) ? decimator.tolerance(tolerance) : decimator).decimate(fine);

        assertThat(new Surface(coarse).closed().euler()).isEqualTo(new Surface(fine).euler());
        if (Embedding.crossings(fine).isEmpty()) {
            Embedding.assertEmbedded(coarse, "seed " + seed);
        }
        double[] before = PieceSizes.of(fine);
        double[] after = PieceSizes.of(coarse);
        for (int piece = 0; piece < before.length; piece++) {
            assertThat(after[piece]).isCloseTo(before[piece], withinPercentage(2.0001));
        }
        Bounds box = MeshReport.of(fine).bounds().orElseThrow();
        for (int at = 0; at < coarse.coordinates().length; at++) {
            assertThat(coarse.coordinates()[at])
                    .isBetween(box.min().get(at % 3), box.max().get(at % 3));
        }
        if (Double.isFinite(tolerance)) {
            assertThat(farthest(fine, coarse)).isLessThan(1.1 * tolerance);
            assertThat(farthest(coarse, fine)).isLessThan(1.1 * tolerance);
        }
        return (double) coarse.elementCount() / fine.elementCount();
    }

    @Test
    void theWallsOfAThinShellDoNotCross() {
        Mesh fine = surface("shell(sphere(0.7), 0.13)");
        DecimationResult result = Decimator.keeping(0.004).simplify(fine);

        assertThat(result.mesh().elementCount()).isLessThan(fine.elementCount() / 50);
        Embedding.assertEmbedded(result.mesh(), "the shell");
        assertThat(result.volumeChange())
                .isCloseTo(new Surface(result.mesh()).volume / new Surface(fine).volume - 1, within(1e-12));
    }

    @Test
    void aToleranceIsUsedUpAndFourTimesAsMuchNeedsAboutAQuarter() {
        Mesh fine = surface("torus(0.6, 0.3)");
        DecimationResult close = Decimator.within(0.005).simplify(fine);
        DecimationResult rough = Decimator.within(0.02).simplify(fine);

        assertThat(close.deviation()).isBetween(0.004, 0.005);
        assertThat(rough.deviation())
                .isBetween(0.016, 0.02)
                .isCloseTo(farthest(fine, rough.mesh()), withinPercentage(15));
        assertThat(close.mesh().elementCount())
                .isGreaterThan(3 * rough.mesh().elementCount())
                .isLessThan(fine.elementCount() / 3);
        assertThat(close.reachedShare()).isTrue();
        assertThat(Decimator.keeping(0.01).tolerance(0.005).simplify(fine).reachedShare())
                .isFalse();
        assertThat(Decimator.keeping(0.5).tolerance(0.02).decimate(fine).elementCount())
                .isCloseTo(fine.elementCount() / 2, within(2));
        OctreeTest.assertRefused(() -> Decimator.within(0), "tolerance");
    }

    @Test
    void aPinKeepsItsCapsItsRimsAndItsVolume() {
        Mesh fine = SurfaceMesher.on(GRID).cap(true).mesh(Field.parse("hypot(x, y) - 0.71"));
        Mesh coarse = Decimator.keeping(0.02).decimate(fine);
        Surface surface = new Surface(coarse).closed();

        assertThat(coarse.elementCount()).isLessThanOrEqualTo(fine.elementCount() / 49);
        assertThat(surface.volume).isCloseTo(new Surface(fine).volume, withinPercentage(0.1));
        for (int[] triangle : surface.triangles) {
            Vec3 normal = surface.normal(triangle);
            double upward = Math.abs(normal.z()) / normal.length();
            assertThat(upward == 1 ? Math.abs(surface.node(triangle[0]).z()) - 1 : upward)
                    .isCloseTo(0, within(0.1));
        }
    }

    @Test
    void labelsAndSetsKeepTheirOutlines() {
        Mesh ball = surface("sphere(0.83)");
        long[] labels = IntStream.range(0, ball.elementCount())
                .mapToLong(triangle -> centroid(ball, triangle).z() > 0 ? 1 : 2)
                .toArray();
        int[] east = IntStream.range(0, ball.elementCount())
                .filter(triangle -> centroid(ball, triangle).x() > 0)
                .toArray();
        Mesh fine = ball.withElementData("part", DataArray.of(1, labels))
                .withElementSets(Map.of("EAST", east))
                .withNodeSets(Map.of("LOAD", new int[] {100}));
        Mesh coarse = Decimator.keeping(0.05).decimate(fine);

        assertThat(coarse.elementCount()).isLessThan(fine.elementCount() / 19);
        assertThat(coarse.point(coarse.nodeSets().get("LOAD")[0])).isEqualTo(fine.point(100));
        IntArrayList inEast = IntArrayList.wrap(coarse.elementSets().get("EAST"));
        for (int at = 0; at < coarse.connectivity().length; at++) {
            Vec3 corner = coarse.point(coarse.connectivity()[at]);
            assertThat(coarse.elementData().get("part").longs()[at / 3] == 1 ? corner.z() : -corner.z())
                    .isGreaterThan(-0.01);
            assertThat(inEast.contains(at / 3) ? corner.x() : -corner.x()).isGreaterThan(-0.01);
        }
    }

    @Test
    void theStairsOfAMaskAreNoCreases() {
        Mesh stairs = SurfaceMesher.on(GRID)
                .interpolation(SurfaceInterpolation.MIDPOINT)
                .mesh(Field.parse("sphere(0.83)"));
        assertThat(Decimator.keeping(0.03).simplify(stairs).reachedShare()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0x1p-150, 0x1p150})
    void specksAndSpeckledDataHoldNothingBackAtAnyScale(double scale) {
        Mesh ball = SurfaceMesher.on(Grid.of(Bounds.of(-1.3, 1.3, -1.3, 1.3, -1.3, 1.3), 0.15))
                .mesh(Field.parse("sphere(1)"));
        long[] greys = new SplittableRandom(1).longs(ball.elementCount(), 0, 8).toArray();
        Mesh fine = ball.withCoordinates(
                        Arrays.stream(ball.coordinates()).map(x -> x * scale).toArray())
                .withElementData("grey", DataArray.of(1, greys));
        DecimationResult result = Decimator.keeping(0.03).simplify(fine);

        assertThat(result.reachedShare()).isTrue();
        assertThat(result.deviation()).isLessThan(0.15 * scale);
        assertThat(Decimator.keeping(0.03).labels("grey").simplify(fine).reachedShare())
                .isFalse();
    }

    @Test
    void aToleranceHoldsOverDimplesAndConcaveCorners() {
        Mesh fine = SurfaceMesher.on(GRID.resampled(0.1)).mesh(Field.parse("max(sphere(0.8), abs(gyroid(1)) - 0.4)"));
        for (double tolerance : new double[] {0.01, 0.04}) {
            assertThat(Decimator.within(tolerance).simplify(fine).deviation()).isBetween(0.8 * tolerance, tolerance);
        }
    }

    @Test
    void aTinyEdgeOfABorderIsNoGap() {
        double[] xyz = {0, 0, 0, 1, 0, 0, 1, 1e-7, 0, 0, 1, 0};
        Mesh sheet = Mesh.of(xyz, ElementType.TRIANGLE, new int[] {0, 1, 2, 0, 2, 3});
        Worlds.assertSame(Decimator.keeping(0.5).decimate(sheet), sheet);
    }

    @Test
    void closesGapsOfRounding() {
        Mesh ball = surface("sphere(0.3)");
        SplittableRandom random = new SplittableRandom(1);
        double[] xyz = new double[3 * ball.connectivity().length];
        Arrays.setAll(xyz, at -> ball.point(ball.connectivity()[at / 3]).get(at % 3) + 1e-8 * random.nextDouble());
        Mesh soup = Mesh.of(
                xyz, ElementType.TRIANGLE, IntStream.range(0, xyz.length / 3).toArray());

        assertThat(new Surface(Decimator.keeping(0.2).decimate(soup)).closed().euler())
                .isEqualTo(2);
    }

    @Test
    void theThreadsChangeNothing() {
        for (String formula : List.of("gyroid(0.9)", "noise(9*x, 9*y, 9*z)")) {
            Mesh fine = SurfaceMesher.on(GRID.resampled(0.04)).mesh(Field.parse(formula));
            Decimator decimator = Decimator.keeping(0.4);
            assertThat(fine.nodeCount()).isGreaterThan(24_000);
            Worlds.assertSame(
                    decimator.execution(Execution.onThreads(1)).decimate(fine),
                    decimator.execution(Execution.onThreads(4)).decimate(fine));
        }
    }

    private static Mesh surface(String formula) {
        return SurfaceMesher.on(GRID).mesh(Field.parse(formula));
    }

    private static Vec3 centroid(Mesh mesh, int triangle) {
        return pointIn(mesh, triangle, 1.0 / 3, 1.0 / 3);
    }

    private static Vec3 pointIn(Mesh mesh, int triangle, double first, double second) {
        return mesh.point(mesh.node(triangle, 0))
                .times(1 - first - second)
                .plus(mesh.point(mesh.node(triangle, 1)).times(first))
                .plus(mesh.point(mesh.node(triangle, 2)).times(second));
    }

    /** Returns the greatest distance of a corner or a random point of each triangle from the other surface. */
    private static double farthest(Mesh from, Mesh to) {

        SplittableRandom random = new SplittableRandom(0);
        double farthest = 0;
        for (int sample = 0; sample < 4 * from.elementCount(); sample++) {
            double first = sample % 4 == 0 ? 0 : random.nextDouble();
            Vec3 point = pointIn(from, sample / 4, first, sample % 4 < 2 ? 0 : random.nextDouble(1 - first));
            double nearest = Double.POSITIVE_INFINITY;
            for (int triangle = 0; triangle < to.elementCount() && nearest > farthest; triangle++) {
                nearest = Math.min(nearest, distance(point, to, triangle));
            }
            farthest = Math.max(farthest, nearest);
        }
        return farthest;
    }

    private static double distance(Vec3 point, Mesh mesh, int triangle) {
        Vec3 a = mesh.point(mesh.node(triangle, 0));
        Vec3 normal = mesh.point(mesh.node(triangle, 1))
                .minus(a)
                .cross(mesh.point(mesh.node(triangle, 2)).minus(a));
        boolean above = true;
        double toSides = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 start = mesh.point(mesh.node(triangle, corner));
            Vec3 side = mesh.point(mesh.node(triangle, (corner + 1) % 3)).minus(start);
            Vec3 offset = point.minus(start);
            above &= side.cross(offset).dot(normal) >= 0;
            double share = Math.max(0, Math.min(1, offset.dot(side) / side.dot(side)));
            toSides = Math.min(toSides, offset.minus(side.times(share)).length());
        }
        return above ? Math.abs(point.minus(a).dot(normal)) / normal.length() : toSides;
    }
}
