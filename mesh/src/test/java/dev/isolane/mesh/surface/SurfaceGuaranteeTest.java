package dev.isolane.mesh.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Shapes;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The guarantee of a manifold that does not cross itself, over random fields and random combinations of options. */
class SurfaceGuaranteeTest {
    private static final double[] ODD_VALUES = {
        0,
        0,
        1,
        -1,
        2,
        -3,
        1e-12,
        -1e-12,
        1e-4,
        -1e-4,
        1e300,
        -1e300,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };
    private static final String[] TERMS = {
        "gyroid(N)",
        "diamond(N)",
        "translate(box(N, N, 4), N, 4, 2)",
        "translate(sphere(N), 4, N, 1)",
        "x - y",
        "z - 2",
        "floor(3*noise(x/2, y/2, z/2, N))",
        "sqrt(x - N) - 1",
        "1/(y - N) - 1",
        "abs(x - N) + abs(y - 3) + abs(z - 1) - N"
    };

    /** Sizes that often reach into a second tile. */
    private static Grid randomGrid(SplittableRandom random) {
        int longAxis = random.nextInt(4);
        int[] cells = {random.nextInt(1, 7), random.nextInt(1, 7), random.nextInt(1, 7), 0};
        cells[longAxis] += new int[] {Tiling.WIDTH, Tiling.ROWS, Tiling.LAYERS, 0}[longAxis] - 2;
        return Grid.of(Bounds.of(0, cells[0], 0, cells[1], 0, cells[2]), 1);
    }

    private static <T> T pick(SplittableRandom random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static void assertGuarantee(SplittableRandom random, Grid grid, Solid solid) {
        SurfaceMethod method = pick(random, SurfaceMethod.values());
        SurfaceInterpolation interpolation =
                random.nextBoolean() ? SurfaceInterpolation.LINEAR : pick(random, SurfaceInterpolation.values());
        boolean cap = random.nextBoolean();
        Mesh mesh = SurfaceMesher.on(grid)
                .method(method)
                .interpolation(interpolation)
                .snap(new double[] {0, 0.2, 0.5}[random.nextInt(3)])
                .mixed(method == SurfaceMethod.MT
                        && interpolation != SurfaceInterpolation.CUBIC
                        && random.nextBoolean())
                .cap(cap)
                .normals(true)
                .execution(Execution.onThreads(1))
                .mesh(solid);
        Surface surface = new Surface(mesh).openOnlyOn(grid.bounds());
        Embedding.assertEmbedded(mesh, method + " with " + interpolation);
        if (cap && mesh.elementCount() > 0) {
            assertThat(surface.closed().volume).isPositive();
        }
        assertThat(MeshSummary.of(mesh, Execution.onThreads(1)).invertedElements())
                .as("concave quads")
                .isZero();
        double[] normals = mesh.nodeData().get("normal").doubles();
        for (int at = 0; at < normals.length; at += 3) {
            if (!(Math.abs(new Vec3(normals[at], normals[at + 1], normals[at + 2]).length() - 1) < 1e-12)) {
                throw new AssertionError("normal " + at / 3 + " is no unit vector");
            }
        }
    }

    @Test
    void holdsForIntegerVolumesAndOddValues() {
        for (int seed = 0; seed < Integer.getInteger("trials", 150); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Grid grid = randomGrid(random);
            int kinds = random.nextInt(3, ODD_VALUES.length + 1);
            Volume volume = Volume.of(
                    grid,
                    random.ints(grid.nodeCount(), 0, kinds)
                            .mapToDouble(kind -> ODD_VALUES[kind])
                            .toArray());
            assertGuarantee(random, grid, random.nextBoolean() ? volume.above(0) : volume.below(0));
        }
    }

    /** Sizes over several orders put crossings near the ends of their edges, where triangles are most likely to cross. */
    @Test
    void holdsForNoiseOfManySizes() {
        for (int seed = 0; seed < Integer.getInteger("trials", 60); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Grid grid = randomGrid(random);
            double orders = random.nextDouble(1, 8);
            double[] samples = random.doubles(grid.nodeCount(), -orders, orders)
                    .map(power -> Math.copySign(StrictMath.exp(-Math.abs(power)), power))
                    .toArray();
            assertGuarantee(random, grid, Volume.of(grid, samples).below(0));
        }
    }

    @Test
    void holdsForFormulasAlignedWithTheGrid() {
        for (int seed = 0; seed < Integer.getInteger("trials", 150); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Field field = randomTerm(random);
            for (int more = random.nextInt(3); more > 0; more--) {
                field = Field.call(
                        new String[] {"union", "intersection", "difference"}[random.nextInt(3)],
                        field,
                        randomTerm(random));
            }
            assertGuarantee(random, randomGrid(random), random.nextBoolean() ? field.above(0) : field.below(0));
        }
    }

    @Test
    void holdsWhereEightTilesMeetOnTheLevelAndOnAnyThreads() {
        Grid grid = eightTiles();
        for (int seed = 0; seed < 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] samples = new int[(int) grid.nodeCount()];
            for (int sample = 0; sample < samples.length; sample++) {
                // Noise only next to the seams keeps the mesh small.
                boolean nearCorner = sample % grid.nodes(0) >= Tiling.WIDTH - 2;
                samples[sample] = nearCorner ? random.nextInt(-1, 2) : seed % 3 - 1;
            }
            Solid solid = Volume.of(grid, samples).above(0);
            SurfaceMesher mesher = SurfaceMesher.on(grid).cap(seed < 3);

            Mesh mesh = mesher.execution(Execution.onThreads(1)).mesh(solid);
            Mesh threaded = mesher.execution(Execution.onThreads(4)).mesh(solid);

            new Surface(mesh).openOnlyOn(grid.bounds());
            assertThat(threaded.coordinates()).isEqualTo(mesh.coordinates());
            assertThat(threaded.connectivity()).isEqualTo(mesh.connectivity());
        }
    }

    @Test
    void signsMergeAsPlacesDo() {
        Field steps = Field.parse("floor(12*gyroid(40))");
        SurfaceMesher mesher =
                SurfaceMesher.on(eightTiles()).method(SurfaceMethod.MC33).cap(true);

        Mesh bySigns = mesher.snap(0).mesh(steps);
        // So small a snap reaches no crossing, but needs their places.
        Mesh byPlaces = mesher.snap(1e-6).mesh(steps);

        assertThat(nodesAtSamples(bySigns)).hasSizeGreaterThan(1000).isEqualTo(nodesAtSamples(byPlaces));
        assertThat(bySigns.elementCount()).isEqualTo(byPlaces.elementCount());
        new Surface(bySigns).closed();
    }

    /** Around most samples of a slope the signs are monotone, and then a merge is taken to be safe without a test. */
    @Test
    void holdsForSlopesWithManySamplesOnTheLevel() {
        for (int seed = 0; seed < Integer.getInteger("trials", 150); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Grid grid = randomGrid(random);
            Vec3 slope = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            double[] samples = new double[(int) grid.nodeCount()];
            for (int index = 0; index < samples.length; index++) {
                int row = index / grid.nodes(0);
                int layer = row / grid.nodes(1);
                Vec3 fromFarCorner = new Vec3(
                        grid.cells(0) - index % grid.nodes(0),
                        grid.cells(1) - row % grid.nodes(1),
                        grid.cells(2) - layer);
                double value = slope.dot(fromFarCorner.minus(new Vec3(2, 2, 2))) + random.nextDouble(0.5);
                samples[index] = value * new double[] {1, 1, 1e-13, Math.abs(value) < 1 ? 0 : 1}[random.nextInt(4)];
            }
            assertGuarantee(random, grid, Volume.of(grid, samples).below(0));
        }
    }

    @Test
    void boxesOffByRoundingAreExactNextToSeams() {
        Vec3 seams = new Vec3(Tiling.WIDTH, Tiling.ROWS, Tiling.LAYERS);
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 60; trial++) {
            double cell = trial % 2 == 0 ? 0.1 : 1.0 / 3;
            Vec3 far = seams.plus(new Vec3(6, 6, 6)).times(cell);
            Vec3 low = seams.plus(new Vec3(random.nextInt(-2, 1), random.nextInt(-2, 1), random.nextInt(-2, 1)));
            Vec3 sides = new Vec3(random.nextInt(2, 5), random.nextInt(2, 5), random.nextInt(2, 5)).times(cell);
            Vec3 centre = low.times(cell).plus(sides.times(0.5));
            Field box = Shapes.box(sides.x(), sides.y(), sides.z()).translate(centre.x(), centre.y(), centre.z());

            Mesh mesh = SurfaceMesher.on(Grid.of(Bounds.of(0, far.x(), 0, far.y(), 0, far.z()), cell))
                    .method(trial % 3 == 0 ? SurfaceMethod.MC33 : SurfaceMethod.MC)
                    .mesh(box);

            assertThat(new Surface(mesh).closed().volume / (sides.x() * sides.y() * sides.z()))
                    .isCloseTo(1, within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource
    void planesThroughSamplesHalveACappedBoxExactly(SurfaceMethod method) {
        SurfaceMesher mesher = SurfaceMesher.on(Grid.of(Bounds.of(-3, 3, -3, 3, -3, 3), 1))
                .method(method)
                .snap(0)
                .cap(true);
        for (int x = -2; x <= 2; x++) {
            for (int y = -2; y <= 2; y++) {
                for (int z = -3; z <= 3; z += 2) {
                    Field plane = Field.parse(x + "*x + " + y + "*y + " + z + "*z");
                    assertThat(new Surface(mesher.mesh(plane)).closed().volume)
                            .as("%s", plane)
                            .isCloseTo(108, within(1e-9));
                }
            }
        }
    }

    /** A skin without thickness would have triangles that face into the box. */
    @ParameterizedTest
    @EnumSource
    void mergesLayNoSkinOntoACap(SurfaceMethod method) {
        Grid grid = Grid.of(Bounds.of(-7, 7, -7, 7, -7, 7), 1);
        int[] samples = new SplittableRandom(1).ints(grid.nodeCount(), -2, 3).toArray();
        Surface surface =
                new Surface(SurfaceMesher.on(grid).method(method).cap(true).mesh(Volume.of(grid, samples)));

        int inCaps = 0;
        for (int[] triangle : surface.triangles) {
            Vec3 sum = surface.node(triangle[0]).plus(surface.node(triangle[1])).plus(surface.node(triangle[2]));
            for (int axis = 0; axis < 3; axis++) {
                if (Math.abs(sum.get(axis)) == 3 * 7) {
                    assertThat(surface.normal(triangle).get(axis) * sum.get(axis))
                            .isPositive();
                    inCaps++;
                }
            }
        }
        assertThat(inCaps).isGreaterThan(1000);
    }

    @Test
    void mergesDrawOnlyOneDiagonalOfAFace() {
        Grid grid = Grid.of(Bounds.of(0, 30, 0, 30, 0, 30), 1);
        int[] samples = new SplittableRandom(1).ints(grid.nodeCount(), -1, 2).toArray();
        Surface surface = new Surface(SurfaceMesher.on(grid).mesh(Volume.of(grid, samples)));

        Map<Vec3, Set<Integer>> edgesByMiddle = new HashMap<>();
        for (int[] triangle : surface.triangles) {
            for (int corner = 0; corner < 3; corner++) {
                int from = triangle[corner];
                int to = triangle[(corner + 1) % 3];
                edgesByMiddle
                        .computeIfAbsent(surface.node(from).plus(surface.node(to)), middle -> new HashSet<>())
                        .add(Math.min(from, to));
            }
        }
        assertThat(edgesByMiddle).isNotEmpty();
        assertThat(edgesByMiddle.values().stream().filter(edges -> edges.size() > 1))
                .isEmpty();
    }

    @Test
    void aMarkFromAnotherTileRemovesTheCrossingsAtIt() {
        Grid grid = Grid.of(Bounds.of(0, 4, 0, Tiling.ROWS + 2, 0, 1), 1);
        double[] samples = new double[(int) grid.nodeCount()];
        Arrays.fill(samples, -1);
        // Next to so large a value, the 1 beyond the seam counts as on the level.
        samples[5 * (Tiling.ROWS - 1) + 1] = 1e30;
        samples[5 * (Tiling.ROWS + 1) + 2] = 1;

        Mesh mesh = SurfaceMesher.on(grid).cap(true).mesh(Volume.of(grid, samples));

        assertThat(new Surface(mesh).closed().volume).isPositive();
    }

    private static Grid eightTiles() {
        return Grid.of(Bounds.of(0, Tiling.WIDTH + 2, 0, Tiling.ROWS + 2, 0, Tiling.LAYERS + 2), 1);
    }

    private static Set<Vec3> nodesAtSamples(Mesh mesh) {
        Set<Vec3> nodes = new HashSet<>();
        double[] all = mesh.coordinates();
        for (int at = 0; at < all.length; at += 3) {
            Vec3 sample = new Vec3(Math.rint(all[at]), Math.rint(all[at + 1]), Math.rint(all[at + 2]));
            if (sample.minus(new Vec3(all[at], all[at + 1], all[at + 2])).length() < 1e-9) {
                nodes.add(sample);
            }
        }
        return nodes;
    }

    @Test
    void pruningChangesNoBit() {
        SurfaceMesher mesher = SurfaceMesher.on(Grid.of(Bounds.of(0, 70, 0, 20, 0, 20), 1));
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 40; trial++) {
            Field field = randomTerm(random);
            for (int more = 0; more < 6; more++) {
                // Shapes of very different slopes make the guess at the values near the level fail.
                Field shape = Shapes.sphere(random.nextDouble(2, 9))
                        .translate(random.nextInt(70), random.nextInt(20), random.nextInt(20))
                        .times(Math.scalb(1.0, random.nextInt(-6, 7)));
                field = random.nextInt(3) == 0 ? field.difference(shape) : field.union(shape);
            }
            Field whole = field;
            Field opaque = Field.of((points, values) -> whole.evaluate(points.xs(), points.ys(), points.zs(), values));
            double level = trial % 2 == 0 ? 0 : 0.3;
            assertThat(mesher.mesh(field.below(level)).coordinates())
                    .isEqualTo(mesher.mesh(opaque.below(level)).coordinates());
        }
    }

    @Test
    void pruningKeepsTheOrderOfCaps() {
        SurfaceMesher mesher = SurfaceMesher.on(eightTiles()).cap(true);
        Field ball = Shapes.sphere(5.5).translate(Tiling.WIDTH, 5, Tiling.LAYERS);
        Field opaque = Field.of((points, values) -> ball.evaluate(points.xs(), points.ys(), points.zs(), values));

        Mesh pruned = mesher.mesh(ball.above(0));
        Mesh sampled = mesher.mesh(opaque.above(0));

        assertThat(pruned.coordinates()).isEqualTo(sampled.coordinates());
        assertThat(pruned.connectivity()).isEqualTo(sampled.connectivity());
    }

    private static Field randomTerm(SplittableRandom random) {
        return Field.parse(TERMS[random.nextInt(TERMS.length)].replace("N", Integer.toString(random.nextInt(2, 9))));
    }

    /** Each pattern of two cells stands in a frame of outside samples, with sizes that vary the ambiguities. */
    @ParameterizedTest
    @EnumSource
    void holdsForEveryPairOfCellsAndSoAll256Patterns(SurfaceMethod method) {
        SplittableRandom random = new SplittableRandom(1);
        Grid grid = Grid.of(4 * 4096 + 1, 4, 4, Frame.of(Vec3.ZERO, new Vec3(1, 1, 1)));
        float[] samples = new float[(int) grid.nodeCount()];
        Arrays.fill(samples, 1);
        for (int pattern = 0; pattern < 4096; pattern++) {
            for (int corner = 0; corner < 12; corner++) {
                int row = (1 + (corner >> 1 & 1)) * 4 + 1 + (corner & 1);
                samples[row * grid.nodes(0) + 4 * pattern + 1 + corner / 4] =
                        random.nextInt(1, 7) * ((pattern >> corner & 1) == 0 ? 1 : -1);
            }
        }
        assertThat(new Surface(SurfaceMesher.on(grid).method(method).snap(0).mesh(Volume.of(grid, samples)))
                        .closed()
                        .volume)
                .isPositive();
    }
}
