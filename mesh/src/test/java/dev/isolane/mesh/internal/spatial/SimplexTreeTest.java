package dev.isolane.mesh.internal.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.simd.internal.BoxKernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimplexTreeTest {
    private static final double ROUNDING = 1e-9;

    /** Triangles or tets of their own nodes, scattered over a unit cube. */
    private record Soup(int corners, double[] xyz) {
        static Soup of(int corners, int count, double size, Random random) {
            double[] xyz = new double[3 * corners * count];
            for (int item = 0; item < count; item++) {
                Vec3 centre = anywhere(random);
                for (int corner = 0; corner < corners; corner++) {
                    Xyz.put(
                            xyz,
                            corners * item + corner,
                            centre.plus(anywhere(random).times(size)));
                }
            }
            return new Soup(corners, xyz);
        }

        int count() {
            return xyz.length / 3 / corners;
        }

        int[] nodes() {
            return IntStream.range(0, xyz.length / 3).toArray();
        }

        Vec3[] item(int item) {
            return IntStream.range(0, corners)
                    .mapToObj(at -> Xyz.point(xyz, corners * item + at))
                    .toArray(Vec3[]::new);
        }

        SimplexTree tree() {
            try (Job job = Job.start(Execution.onThreads(2))) {
                return corners == 3
                        ? SimplexTree.ofTriangles(xyz, nodes(), Job.UNREPORTED, job)
                        : SimplexTree.ofTets(xyz, nodes(), Job.UNREPORTED, job);
            }
        }
    }

    private static Vec3 anywhere(Random random) {
        return new Vec3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.5);
    }

    /** The distance to a convex hull: to the nearest of the projections into its faces that stay inside them. */
    private static double distance(Vec3 point, Vec3... corners) {
        if (corners.length == 1) {
            return point.minus(corners[0]).length();
        }
        double least = Double.POSITIVE_INFINITY;
        boolean inside = true;
        for (int left = 0; left < corners.length; left++) {
            List<Vec3> rest = new ArrayList<>(List.of(corners));
            Vec3 apex = rest.remove(left);
            Vec3[] face = rest.toArray(Vec3[]::new);
            if (above(point, face).dot(above(apex, face)) < 0) {
                inside = false;
                least = Math.min(least, distance(point, face));
            }
        }
        return inside ? above(point, corners).length() : least;
    }

    /** The way to a point from the flat through some corners, by Gram and Schmidt. */
    private static Vec3 above(Vec3 point, Vec3[] corners) {
        Vec3 way = point.minus(corners[0]);
        for (int last = 1; last < corners.length; last++) {
            Vec3 along = above(corners[last], Arrays.copyOf(corners, last));
            way = way.minus(along.times(way.dot(along) / along.dot(along)));
        }
        return way;
    }

    private static Vec3 blend(Vec3[] corners, IntToDoubleFunction weights) {
        Vec3 sum = new Vec3(0, 0, 0);
        double whole = 0;
        for (int corner = 0; corner < corners.length; corner++) {
            assertTrue(weights.applyAsDouble(corner) >= 0);
            whole += weights.applyAsDouble(corner);
            sum = sum.plus(corners[corner].times(weights.applyAsDouble(corner)));
        }
        assertEquals(1, whole, ROUNDING);
        return sum;
    }

    @Test
    void findsTheNearestTriangle() {
        Random random = new Random(1);
        for (int count = 1; count < 120; count += 3) {
            Soup soup = Soup.of(3, count, 0.4, random);
            Nearest nearest = new Nearest(soup.tree());
            for (int probe = 0; probe < 50; probe++) {
                Vec3 point = anywhere(random).times(2);
                double least = IntStream.range(0, count)
                        .mapToDouble(item -> distance(point, soup.item(item)))
                        .min()
                        .orElseThrow();
                assertEquals(least, nearest.distance(point.x(), point.y(), point.z(), 9), ROUNDING);
                assertEquals(least, nearest.point().minus(point).length(), ROUNDING);
                assertEquals(
                        0,
                        blend(soup.item(nearest.item()), nearest::weight)
                                .minus(nearest.point())
                                .length(),
                        ROUNDING);
                assertEquals(least / 2, nearest.distance(point.x(), point.y(), point.z(), least / 2));
                assertEquals(-1, nearest.item());
            }
        }
    }

    /** A wavy sheet of small triangles, or of needles, at any size and distance from the origin. */
    private static Soup sheet(int count, Random random) {
        Soup soup = Soup.of(3, count, random.nextBoolean() ? 0.1 : 1, random);
        double waves = random.nextInt(3) * 0.1;
        double size = Math.scalb(1.0, random.nextInt(-100, 100));
        Vec3 place = anywhere(random).times(Math.scalb(1.0, random.nextInt(20)));
        Vec3 across = anywhere(random).times(random.nextBoolean() ? 1 : 1e-3);
        for (int node = 0; node < 3 * count; node++) {
            Vec3 flat = Xyz.point(soup.xyz, node);
            Vec3 point = new Vec3(flat.x(), 0, waves * Math.sin(5 * flat.x())).plus(across.times(flat.y()));
            Xyz.put(soup.xyz, node, point.plus(place).times(size));
        }
        return soup;
    }

    @Test
    void tightBoxesRuleOutNoTriangleThatMatters() {
        Random random = new Random(7);
        for (int round = 0; round < Integer.getInteger("rounds", 60); round++) {
            int count = 1 + random.nextInt(round % 3 == 0 ? 20 : 700);
            Soup soup = round % 4 == 0 ? Soup.of(3, count, 0.3, random) : sheet(count, random);
            SimplexTree tree = soup.tree();
            TightSearch search;
            try (Job job = Job.start(Execution.onThreads(2))) {
                search = new TightSearch(new TightBoxes(tree, job), BoxKernels.TWINS.scalar());
            }
            for (int probe = 0; probe < 40; probe++) {
                double away =
                        probe % 4 == 0 ? 0 : Math.scalb(tree.bounds().extent().length(), random.nextInt(-30, 8));
                Vec3 point = Xyz.point(soup.xyz, random.nextInt(3 * count))
                        .plus(anywhere(random).times(away));
                assertFindsTheNearest(search, tree, point);
                assertFindsThePassages(search, tree, point, probe % 3 - 1);
            }
        }
    }

    @Test
    void tightBoxesServeWhereSquaredDistancesOverflowAFloat() {
        SimplexTree tree = Soup.of(3, 50, 0.3, new Random(9)).tree();
        try (Job job = Job.start(Execution.onThreads(1))) {
            TightBoxes boxes = new TightBoxes(tree, job);
            for (double away = 1e18; away < 1e21; away *= 1.05) {
                TightSearch search = new TightSearch(boxes, BoxKernels.TWINS.scalar());
                assertEquals(away, search.distance(away, 0, 0, 1.1 * away));
            }
        }
    }

    @Test
    void ordersItemsFarFromTheOrigin() {
        Soup soup = Soup.of(3, 1000, 0.01, new Random(10));
        Arrays.setAll(soup.xyz, at -> soup.xyz[at] - 1e11);
        SimplexTree tree = soup.tree();
        for (int leaf = tree.nodeLimit() / 2; leaf < tree.nodeLimit(); leaf++) {
            for (int axis = 0; axis < 3; axis++) {
                assertTrue(tree.high(leaf, axis) - tree.low(leaf, axis) < 0.5);
            }
        }
    }

    private static void assertFindsTheNearest(TightSearch search, SimplexTree tree, Vec3 point) {
        Nearest plain = new Nearest(tree);
        double least = plain.distance(point.x(), point.y(), point.z(), Double.POSITIVE_INFINITY);
        assertEquals(least, search.distance(point.x(), point.y(), point.z(), Double.POSITIVE_INFINITY));
        assertEquals(plain.slot(), search.nearest().slot());
        if (least > 0) {
            assertEquals(least / 2, search.distance(point.x(), point.y(), point.z(), least / 2));
            assertTrue(search.clearance() <= least + tree.rounding());
        }
    }

    private static void assertFindsThePassages(TightSearch search, SimplexTree tree, Vec3 point, int direction) {
        LineAlongX line = new LineAlongX(point.y(), point.z());
        Set<Integer> found = new TreeSet<>();
        search.forEachPassage(line, point.x(), direction, (triangle, x, side) -> assertTrue(found.add(triangle)));
        line.forEachPassage(
                tree, (triangle, x, side) -> assertTrue(found.remove(triangle) || direction * (x - point.x()) < 0));
        assertEquals(Set.of(), found);
    }

    @Test
    void locatesPointsInAndAroundEligibleTets() {
        Random random = new Random(2);
        int inside = 0;
        for (int count = 1; count < 80; count += 2) {
            Soup soup = Soup.of(4, count, 1.2, random);
            TetLocator locator = new TetLocator(soup.tree(), tet -> tet % 3 != 1);
            for (int probe = 0; probe < 50; probe++) {
                Vec3 point = anywhere(random);
                double least = IntStream.range(0, count)
                        .filter(tet -> tet % 3 != 1)
                        .mapToDouble(tet -> distance(point, soup.item(tet)))
                        .min()
                        .orElseThrow();
                int tet = locator.locate(point.x(), point.y(), point.z());
                assertTrue(tet % 3 != 1);
                assertEquals(least, locator.distance(), ROUNDING);
                assertEquals(
                        least,
                        blend(soup.item(tet), locator::weight).minus(point).length(),
                        ROUNDING);
                inside += locator.distance() == 0 ? 1 : 0;
            }
        }
        assertTrue(inside > 100, "only " + inside + " points were inside");
    }

    @Test
    void weighsPointsInTheSlantedPlaneOfFlatTets() {
        Random random = new Random(3);
        Soup soup = Soup.of(4, 30, 1, random);
        for (int at = 0; at < soup.xyz.length; at += 3) {
            soup.xyz[at + 2] = 0.3 * soup.xyz[at] + 0.7 * soup.xyz[at + 1];
        }
        TetLocator locator = new TetLocator(soup.tree());
        for (int probe = 0; probe < 2000; probe++) {
            Vec3 flat = anywhere(random);
            Vec3 point = new Vec3(flat.x(), flat.y(), 0.3 * flat.x() + 0.7 * flat.y());
            int tet = locator.locate(point.x(), point.y(), point.z());
            assertEquals(
                    locator.distance(),
                    blend(soup.item(tet), locator::weight).minus(point).length(),
                    ROUNDING);
        }
    }

    @Test
    void findsNothingInAnEmptyTreeOrForNoPoint() {
        assertEquals(-1, new TetLocator(new Soup(4, new double[0]).tree()).locate(0, 0, 0));
        TetLocator locator = new TetLocator(Soup.of(4, 9, 1, new Random(4)).tree());
        assertEquals(-1, locator.locate(Double.NaN, 0, 0));
        assertEquals(-1, locator.locate(0, Double.POSITIVE_INFINITY, 0));
    }

    @Test
    void findsTheItemsWhoseBoxesOverlapABox() {
        Random random = new Random(5);
        Soup soup = Soup.of(4, 300, 0.2, random);
        SimplexTree tree = soup.tree();
        for (int probe = 0; probe < 200; probe++) {
            Vec3 centre = anywhere(random);
            Bounds box = new Bounds(centre, centre).grown(0.2 * random.nextDouble());
            List<Integer> found = new ArrayList<>();
            tree.forEachOverlapping(box, found::add);
            found.sort(null);
            assertEquals(
                    IntStream.range(0, soup.count())
                            .filter(item -> reaches(soup.item(item), box))
                            .boxed()
                            .toList(),
                    found);
        }
    }

    private static boolean reaches(Vec3[] corners, Bounds box) {
        return IntStream.range(0, 3)
                .allMatch(axis -> Arrays.stream(corners)
                                .anyMatch(at -> at.get(axis) >= box.min().get(axis))
                        && Arrays.stream(corners)
                                .anyMatch(at -> at.get(axis) <= box.max().get(axis)));
    }

    @Test
    void findsTheCrossingPairsOnAnyNumberOfThreads() {
        Random random = new Random(6);
        for (int count : new int[] {0, 1, 5, 60, 2100}) {
            Soup soup = Soup.of(3, count, count > 100 ? 0.1 : 0.9, random);
            int[] expected = crossingPairs(soup);
            assertTrue(count < 60 || expected.length > 20);
            for (int threads : new int[] {1, 3}) {
                try (Job job = Job.start(Execution.onThreads(threads))) {
                    assertArrayEquals(expected, CrossingFaces.pairsAmong(soup.xyz, soup.nodes(), job));
                    assertArrayEquals(
                            Arrays.stream(expected).distinct().sorted().toArray(),
                            CrossingFaces.among(soup.xyz, soup.nodes(), job));
                }
            }
        }
    }

    /** The rim wanders, and now and then turns back, so that sectors pass through each other. */
    @Test
    void missesNoCrossingPairInAFan() {
        Random random = new Random(8);
        int crossings = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 20); round++) {
            int count = 40 + random.nextInt(160);
            Soup fan = new Soup(3, new double[9 * count]);
            Vec3 hub = anywhere(random);
            Vec3 rim = new Vec3(1, 0, 0);
            double angle = 0;
            for (int triangle = 0; triangle < count; triangle++) {
                Xyz.put(fan.xyz, 3 * triangle, hub);
                Xyz.put(fan.xyz, 3 * triangle + 1, rim);
                angle += (random.nextInt(30) == 0 ? -20 : 7.0) / count;
                rim = new Vec3(Math.cos(angle), Math.sin(angle), 0.1 * random.nextDouble());
                Xyz.put(fan.xyz, 3 * triangle + 2, rim);
            }
            int[] expected = crossingPairs(fan);
            try (Job job = Job.start(Execution.onThreads(1))) {
                // The checker overlooks a crossing where the two rims all but meet.
                assertTrue(keysOf(CrossingFaces.pairsAmong(fan.xyz, fan.nodes(), job))
                        .containsAll(keysOf(expected)));
            }
            crossings += expected.length;
        }
        assertTrue(crossings > 100);
    }

    private static List<List<Integer>> keysOf(int[] pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(pair -> List.of(pairs[2 * pair], pairs[2 * pair + 1]))
                .toList();
    }

    private static int[] crossingPairs(Soup soup) {
        Vec3[][] triangles =
                IntStream.range(0, soup.count()).mapToObj(soup::item).toArray(Vec3[][]::new);
        IntStream.Builder pairs = IntStream.builder();
        for (int one = 0; one < triangles.length; one++) {
            for (int other = one + 1; other < triangles.length; other++) {
                if (Embedding.cross(triangles[one], triangles[other])) {
                    pairs.add(one).add(other);
                }
            }
        }
        return pairs.build().toArray();
    }
}
