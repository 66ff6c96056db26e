package dev.isolane.mesh.lod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.Surface;
import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The blocks of any balanced tree join to a closed manifold that does not cross itself, whatever the field does with the spacing. */
class SeamTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("lod.seeds", 18));
    }

    private static Surface closedSurface(LodWorld world) {
        Mesh welded = Worlds.welded(world.blocks().values());
        Embedding.assertEmbedded(welded, "the welded blocks");
        return new Surface(welded).closed();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whiteNoiseCloses(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int levels = 2 + seed % 4;
        BlockLayout layout = Worlds.layout(levels > 3 ? 2 : 2 * random.nextInt(1, 4), levels);
        Field field = Worlds.enclosed(Worlds.whiteNoise(seed, random.nextDouble(0.1, 0.9)), layout);
        LodWorld world = LodMesher.on(layout).mesh(field, Worlds.randomTree(layout, random));

        assertThat(closedSurface(world).volume).isPositive();
        world.blocks().forEach((block, mesh) -> new Surface(mesh).openOnlyOn(layout.boundsOf(block)));
    }

    /** Unlike a lambda, a formula is bounded, pruned and evaluated axis by axis. */
    @ParameterizedTest
    @MethodSource("seeds")
    void formulasThatJumpWithTheSpacingClose(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BlockLayout layout = Worlds.layout(4, 3 + seed % 3);
        List<String> formulas = List.of(
                "z - 1000 - s*(0.5 + 0.4*sin(77*h + a))",
                "min(noise(5*x/s, 5*y/s + a, 5*z/s + 31*h), x - s*h) + 0.2*cos(50*h)",
                "floor(2*sin(9*x/s + h)*cos(7*y/s + a) + sin(8*z/s*h))",
                "sqrt(sin(6*(x + y)/s + 20*h)) - 0.5 - 0.4*sin(z + a)");
        Map<String, Double> parameters = Map.of("s", layout.bounds().extent().x(), "a", random.nextDouble(7));
        Field field = Worlds.enclosed(Field.parse(formulas.get(seed % 4), parameters), layout);
        Octree tree = Worlds.randomTree(layout, random);
        LodWorld world = LodMesher.on(layout).mesh(field.negate().above(0), tree);

        assertThat(closedSurface(world).volume).isPositive();
        Field opaque = Field.of((points, values) -> {
            double[] all = new double[points.count()];
            field.evaluate(
                    first(points.xs(), all.length),
                    first(points.ys(), all.length),
                    first(points.zs(), all.length),
                    points.spacing(),
                    all);
            System.arraycopy(all, 0, values, 0, all.length);
        });
        Worlds.assertSame(
                world.toMesh(), LodMesher.on(layout).mesh(opaque, tree).toMesh());
    }

    private static double[] first(double[] values, int count) {
        return Arrays.copyOf(values, count);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 34})
    void largeBlocksCloseAcrossTheirTiles(int blockSize) {
        Bounds bounds = Bounds.of(0, 4 * blockSize, 0, 4 * blockSize, 0, 4 * blockSize);
        BlockLayout layout = BlockLayout.of(bounds, 1, blockSize, 2);
        Field ball = Field.parse("sphere(13) + 2*sin(x + h)*sin(y*h)*sin(z)").translate(65, 65, 65);
        for (int corner : new int[] {0, 3, 7}) {
            BlockId split = new BlockId(1, corner & 1, corner >> 1 & 1, corner >> 2);
            LodWorld world = LodMesher.on(layout).mesh(ball, Octree.of(layout, split::equals));
            assertThat(closedSurface(world).volume).isCloseTo(4 * Math.PI / 3 * 13 * 13 * 13, within(500.0));
            world.blocks().values().forEach(Surface::new);
        }
    }

    @Test
    void everySampleIsTakenAtTheFinestSpacingThatTouchesIt() {
        BlockLayout layout = Worlds.layout(2, 4);
        Octree tree = Worlds.randomTree(layout, new SplittableRandom(5));
        Field field = Worlds.whiteNoise(3, 0.5);
        Mesh mesh = LodMesher.on(layout).provenance(true).mesh(field, tree).toWeldedMesh();
        int towardsCentres = 0;
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 from = Worlds.vector(mesh, LodMesher.SAMPLE_FROM, node);
            Vec3 to = Worlds.vector(mesh, LodMesher.SAMPLE_TO, node);
            double fraction = mesh.nodeData().get(LodMesher.FRACTION).doubles()[node];
            assertThat(from.plus(to.minus(from).times(fraction))
                            .minus(mesh.point(node))
                            .length())
                    .isLessThan(1e-11);
            double inside = valueByTheRule(field, tree, from);
            double outside = valueByTheRule(field, tree, to);
            assertThat(inside).isNotPositive();
            assertThat(outside).isPositive();
            assertThat(fraction)
                    .isCloseTo(Math.min(0.999, Math.max(0.001, inside / (inside - outside))), within(1e-12));
            towardsCentres += from.x() != to.x() && from.y() != to.y() ? 1 : 0;
        }
        assertThat(mesh.nodeCount()).isGreaterThan(500);
        assertThat(towardsCentres).isPositive();
    }

    private static double valueByTheRule(Field field, Octree tree, Vec3 point) {
        int level = tree.blocks().stream()
                .filter(block -> OctreeTest.gap(tree.layout().boundsOf(block), new Bounds(point, point)) == 0)
                .mapToInt(BlockId::level)
                .min()
                .orElseThrow();
        double[] value = new double[1];
        field.evaluate(
                new double[] {point.x()},
                new double[] {point.y()},
                new double[] {point.z()},
                tree.layout().spacing(level),
                value);
        return value[0];
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"noise(3*x + h, 3*y, 3*z*h)", "floor(3*noise(2*x, 2*y + h, 2*z))", "sqrt(sin(4*x + y*h)) - 2"})
    void blocksAgreeOnTheNormalAndTheSamplesOfASharedNode(String formula) {
        BlockLayout layout = Worlds.layout(4, 4);
        Octree tree = Worlds.randomTree(layout, new SplittableRandom(2));
        Mesh mesh = LodMesher.on(layout)
                .normals(true)
                .provenance(true)
                .mesh(Field.parse(formula), tree)
                .toMesh();
        Map<Vec3, Integer> firsts = new HashMap<>();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            firsts.putIfAbsent(mesh.point(node), node);
            assertThat(Worlds.vector(mesh, "normal", node).length()).isCloseTo(1, within(1e-12));
            for (String name : List.of("normal", LodMesher.SAMPLE_FROM, LodMesher.SAMPLE_TO)) {
                assertThat(Worlds.vector(mesh, name, node))
                        .isEqualTo(Worlds.vector(mesh, name, firsts.get(mesh.point(node))));
            }
        }
        assertThat(mesh.nodeCount() - firsts.size()).isGreaterThan(100);
    }

    @Test
    void aScanWithAMipPyramidClosesAndLosesItsGrainFarAway() {
        Grid grid = Grid.of(Bounds.of(0, 63, 0, 63, 0, 63), 1);
        SplittableRandom random = new SplittableRandom(4);
        float[] samples = new float[(int) grid.nodeCount()];
        for (int index = 0; index < samples.length; index++) {
            Vec3 point = new Vec3(index & 63, index >> 6 & 63, index >> 12).minus(new Vec3(32, 32, 32));
            samples[index] = (float) (24 - point.length() + random.nextDouble(-3, 3));
        }
        Volume scan = Volume.of(grid, samples);
        BlockLayout layout = BlockLayout.of(grid.bounds(), 1, 4, 5);
        Octree tree = Octree.around(layout, new Vec3(56, 32, 32), 1);
        Surface raw = closedSurface(LodMesher.on(layout).mesh(scan.above(0), tree));
        Surface filtered = closedSurface(
                LodMesher.on(layout).mesh(scan.mipmapped(Execution.onThreads(1)).above(0), tree));

        assertThat(filtered.area).isLessThan(0.95 * raw.area);
        assertThat(filtered.volume / (4 * Math.PI / 3 * 24 * 24 * 24)).isCloseTo(1, within(0.1));
    }
}
