package dev.isolane.mesh.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.PieceSizes;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.tet.RandomSolids;
import dev.isolane.mesh.tet.TetChecks;
import dev.isolane.mesh.tet.TetInterpolation;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.run.Execution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImprovementGuaranteeTest {
    private static final Bounds CUBE = Bounds.of(-1, 1, -1, 1, -1, 1);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void nothingCrossesOrLeavesTheBoundsAndBadTetsDoNotMultiply(int seed) {
        assertThat(check(seed)).isLessThan(1);
    }

    /** Returns the share of the bad tets that is left. */
    static double check(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Grid grid = RandomSolids.grid(random, 3, 2, 2);
        Solid solid = seed % 2 == 0
                ? RandomSolids.formula(random).below(0)
                : RandomSolids.integers(random, grid).below(2);
        TetMesher mesher = RandomSolids.withOptions(random, TetMesher.on(grid));
        Mesh plain = mesher.mesh(solid);
        boolean onField = seed % 4 < 2;
        Mesh improved = onField
                ? mesher.improve(true).mesh(solid)
                : TetImprover.defaults().improve(plain).mesh();

        assertThat(TetChecks.valid(improved).euler).isEqualTo(TetChecks.valid(plain).euler);
        Embedding.assertEmbedded(improved, "seed " + seed);
        for (int at = 0; grid.frame().isAxisAligned() && at < improved.coordinates().length; at++) {
            assertThat(improved.coordinates()[at]).isBetween(0.0, (double) grid.cells(at % 3));
        }
        assertThat(countOutside(improved, 10, 170)).isLessThanOrEqualTo(countOutside(plain, 10, 170));
        assertThat(countOutside(improved, 28, 136)).isLessThanOrEqualTo(countOutside(plain, 28, 136));
        double[] before = PieceSizes.of(plain);
        double[] after = PieceSizes.of(improved);
        for (int piece = 0; piece < before.length; piece++) {
            assertThat(after[piece]).isCloseTo(before[piece], withinPercentage(onField ? 10.0001 : 5.0001));
        }
        return (double) countOutside(improved, 28, 136) / Math.max(1, countOutside(plain, 28, 136));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.02, 0.06, 0.1, 0.2})
    void aThinLayerStaysThin(double thickness) {
        TetMesher mesher = TetMesher.on(Grid.of(CUBE, 0.5));
        for (String bend : List.of("1", "(1 + 0.3*sin(2*x + y))")) {
            Field layer = Field.parse("z + 1 - " + thickness + "*" + bend);
            Mesh plain = mesher.mesh(layer);
            double volume = TetChecks.valid(plain).volume;

            assertThat(TetChecks.valid(mesher.improve(true).mesh(layer)).volume)
                    .isCloseTo(volume, withinPercentage(bend.equals("1") ? 1e-6 : 3));
            assertThat(TetChecks.valid(TetImprover.defaults().improve(plain).mesh()).volume)
                    .isCloseTo(volume, withinPercentage(bend.equals("1") ? 1e-6 : 3));
        }
    }

    @Test
    void aPlaneWithAGentleRimKeepsItsArea() {
        Mesh cut = TetMesher.on(Grid.of(Bounds.of(-1.2, 1.2, -1.2, 1.2, 0.5, 0.97), 0.08))
                .lattice(TetLattice.CUBIC)
                .snap(0)
                .mesh(Field.parse("sphere(1)"));
        Mesh bare = Mesh.of(cut.coordinates(), ElementType.TET, cut.connectivity());

        assertThat(areaAt(TetImprover.defaults().improve(bare).mesh(), 0.97))
                .isCloseTo(areaAt(bare, 0.97), withinPercentage(2));
    }

    private static double areaAt(Mesh mesh, double height) {
        return Embedding.triangles(mesh).stream()
                .map(nodes -> Arrays.stream(nodes).mapToObj(mesh::point).toList())
                .filter(corners -> corners.stream().allMatch(corner -> corner.z() == height))
                .mapToDouble(corners -> corners.get(1)
                                .minus(corners.get(0))
                                .cross(corners.get(2).minus(corners.get(0)))
                                .length()
                        / 2)
                .sum();
    }

    @Test
    void trianglesWithANodeTwiceAreCarriedAlong() {
        Mesh ball = TetMesher.on(Grid.of(CUBE, 0.5))
                .lattice(TetLattice.CUBIC)
                .snap(0)
                .mesh(Field.parse("sphere(0.9)"));
        IntArrayList nodes = new IntArrayList(ball.connectivity());
        List<ElementType> types = new ArrayList<>(Collections.nCopies(ball.elementCount(), ElementType.TET));
        for (int tet = 0; tet < ball.elementCount(); tet += 20) {
            int from = ball.node(tet, 0);
            int to = ball.node(tet, 1);
            nodes.addAll(IntArrayList.of(from, from, to, to, from, from));
            types.addAll(List.of(ElementType.TRIANGLE, ElementType.TRIANGLE));
        }
        Mesh mixed = Mesh.of(ball.coordinates(), types.toArray(ElementType[]::new), nodes.toIntArray());
        ImprovementResult result = TetImprover.defaults().improve(mixed);

        assertThat(result.badTetsAfter()).isLessThan(result.badTetsBefore());
        assertThat(MeshReport.of(result.mesh()).elementCounts())
                .containsEntry(ElementType.TRIANGLE, types.size() - ball.elementCount());
    }

    @Test
    void nodesStayInTheirBackground() {
        Mesh cube = VoxelMesher.on(Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 0.2)).mesh(Field.constant(-1));
        Mesh improved = TetMesher.on(cube).improve(true).mesh(Field.parse("abs(fischer_koch_s(2)) - 0.5"));

        assertThat(Arrays.stream(improved.coordinates())).allMatch(value -> value >= 0 && value <= 1);
        Embedding.assertEmbedded(improved, "the cell");
    }

    @Test
    void aUnionOfManyBallsGetsTheSameTetsOnAnyThreads() {
        SplittableRandom random = new SplittableRandom(1);
        Field balls = Field.parse(IntStream.range(0, 40)
                .mapToObj(ball -> "translate(sphere(0.25), " + random.nextDouble(-1, 1) + ", "
                        + random.nextDouble(-1, 1) + ", " + random.nextDouble(-1, 1) + ")")
                .collect(Collectors.joining(", ", "union(", ")")));
        TetMesher mesher = TetMesher.on(Grid.of(CUBE, 0.09))
                .interpolation(TetInterpolation.EXACT)
                .improve(true);
        Mesh one = mesher.execution(Execution.onThreads(1)).mesh(balls);
        Mesh many = mesher.execution(Execution.onThreads(4)).mesh(balls);

        assertThat(one.elementCount()).isGreaterThan(24_000);
        assertThat(many.connectivity()).isEqualTo(one.connectivity());
        assertThat(many.coordinates()).isEqualTo(one.coordinates());
        assertThat(countOutside(one, 28, 136))
                .isLessThan(countOutside(mesher.improve(false).mesh(balls), 28, 136) / 4);
        assertThat(nodesOff(balls, one))
                .isSubsetOf(nodesOff(balls, mesher.improve(false).mesh(balls)));
    }

    /** Those are the nodes of notches, where the solid would touch itself. */
    private static List<Vec3> nodesOff(Field field, Mesh mesh) {
        return Arrays.stream(mesh.nodeSets().get("SURFACE"))
                .mapToObj(mesh::point)
                .filter(point -> Math.abs(field.valueAt(point.x(), point.y(), point.z())) > 1e-8)
                .toList();
    }

    private static long countOutside(Mesh mesh, double least, double most) {
        return IntStream.range(0, mesh.elementCount())
                .filter(tet -> IntStream.range(0, 16)
                        .filter(pair -> pair / 4 < pair % 4)
                        .mapToDouble(pair -> angle(mesh, tet, pair / 4, pair % 4))
                        .anyMatch(angle -> angle < least || angle > most))
                .count();
    }

    private static double angle(Mesh mesh, int tet, int from, int to) {
        Vec3 start = mesh.point(mesh.node(tet, from));
        Vec3 edge = mesh.point(mesh.node(tet, to)).minus(start);
        List<Vec3> normals = IntStream.range(0, 4)
                .filter(corner -> corner != from && corner != to)
                .mapToObj(
                        corner -> edge.cross(mesh.point(mesh.node(tet, corner)).minus(start)))
                .toList();
        return Math.toDegrees(StrictMath.atan2(
                normals.get(0).cross(normals.get(1)).length(), normals.get(0).dot(normals.get(1))));
    }
}
