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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
            Vec3[][] triangles = IntStream.range(0, count).mapToObj(soup::item).toArray(Vec3[][]::new);
            IntStream.Builder pairs = IntStream.builder();
            for (int one = 0; one < count; one++) {
                for (int other = one + 1; other < count; other++) {
                    if (Embedding.cross(triangles[one], triangles[other])) {
                        pairs.add(one).add(other);
                    }
                }
            }
            int[] expected = pairs.build().toArray();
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
}
