package dev.isolane.mesh.distance;

import static dev.isolane.mesh.distance.SampleParts.cube;
import static dev.isolane.mesh.distance.SampleParts.insideOut;
import static dev.isolane.mesh.distance.SampleParts.joined;
import static dev.isolane.mesh.distance.SampleParts.moved;
import static dev.isolane.mesh.distance.SampleParts.unwelded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MendingTest {
    private static Mesh facets(Mesh mesh) {
        try (Job job = Job.start(Execution.onThreads(1))) {
            return new SignedDistance(new Shell(Mending.of(TriangleList.of(mesh, job), job), job), 0).facets();
        }
    }

    /** Checks that the facets are closed on their nodes, and have this area and signed volume. */
    private static void assertBounds(Mesh mesh, double volume, double area) {
        Mesh facets = facets(mesh);
        Map<List<Integer>, Integer> surplus = new HashMap<>();
        double foundVolume = 0;
        double foundArea = 0;
        for (int triangle = 0; triangle < facets.elementCount(); triangle++) {
            Vec3 a = facets.point(facets.node(triangle, 0));
            Vec3 normal = facets.point(facets.node(triangle, 1))
                    .minus(a)
                    .cross(facets.point(facets.node(triangle, 2)).minus(a));
            foundVolume += a.dot(normal) / 6;
            foundArea += normal.length() / 2;
            for (int corner = 0; corner < 3; corner++) {
                int from = facets.node(triangle, corner);
                int to = facets.node(triangle, (corner + 1) % 3);
                surplus.merge(List.of(Math.min(from, to), Math.max(from, to)), from < to ? 1 : -1, Integer::sum);
            }
        }
        assertThat(surplus.values()).containsOnly(0);
        assertThat(foundVolume).isCloseTo(volume, withinPercentage(0.01));
        assertThat(foundArea).isCloseTo(area, withinPercentage(0.01));
    }

    private static List<Vec3> withTurned(List<Vec3> corners, int triangles) {
        return joined(insideOut(corners.subList(0, 3 * triangles)), corners.subList(3 * triangles, corners.size()));
    }

    @Test
    void randomAssembliesComeOutAsTheUnionOfTheirBodies() {
        for (int seed = 0; seed < Integer.getInteger("assemblies", 150); seed++) {
            RandomAssembly assembly = new RandomAssembly(new SplittableRandom(seed));
            try {
                Part part = Part.of(assembly.mesh(), Execution.onThreads(1));
                assertThat(part.isClosed()).isTrue();
                assembly.probes()
                        .forEach((point, inside) -> assertThat(
                                        part.field().valueAt(point.x(), point.y(), point.z()) < 0)
                                .isEqualTo(inside));
                assertBounds(assembly.mesh(), assembly.volume(), assembly.area());
            } catch (AssertionError failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
    }

    @Test
    void areaAndNotNumberDecidesWhetherAShellIsACavity() {
        // Eight narrow triangles face one way, and the four of the two broad sides the other.
        List<Vec3> slab = withTurned(moved(cube(1, 3), at -> new Vec3(at.x(), at.y(), 1 + at.z() / 8)), 4);
        assertThat(Part.of(unwelded(joined(cube(0, 4), slab))).volume()).isCloseTo(63, within(1e-12));
        assertThat(Part.of(unwelded(joined(cube(0, 4), insideOut(slab)))).volume())
                .isCloseTo(64, withinPercentage(0.1));
    }

    @Test
    void facetsFaceOutOfEachBodyAndIntoEachCavity() {
        List<Vec3> hollow = joined(cube(0, 3), insideOut(cube(1, 2)));
        assertBounds(unwelded(hollow), 26, 60);
        assertBounds(unwelded(insideOut(hollow)), 26, 60);
        assertBounds(unwelded(joined(cube(0, 2), insideOut(cube(3, 4)))), 9, 30);
        assertBounds(unwelded(insideOut(joined(cube(0, 3), cube(1, 2)))), 28, 60);
        assertBounds(unwelded(joined(cube(0, 1), insideOut(moved(cube(0, 1), new Vec3(1, 0, 0)::plus)))), 2, 10);
    }

    @Test
    void aRoomAmongBodiesIsACavityIfItsWallsFaceIntoIt() {
        assertBounds(unwelded(blockWithSingleWalls(true)), 27, 54);
        assertBounds(unwelded(blockWithSingleWalls(false)), 26, 60);
    }

    /** Three cubes along each side, each of which leaves out the faces that are already there. */
    private static List<Vec3> blockWithSingleWalls(boolean withCentre) {
        Map<Set<Vec3>, List<Vec3>> faces = new LinkedHashMap<>();
        for (int cell = 0; cell < 27; cell++) {
            Vec3 shift = new Vec3(cell % 3, Math.floorDiv(cell, 3) % 3, Math.floorDiv(cell, 9));
            List<Vec3> corners = withCentre || cell != 13 ? moved(cube(0, 1), shift::plus) : List.of();
            for (int first = 0; first < corners.size(); first += 6) {
                List<Vec3> face = corners.subList(first, first + 6);
                faces.putIfAbsent(Set.copyOf(face), face);
            }
        }
        return faces.values().stream().flatMap(List::stream).toList();
    }

    @Test
    void whatIsStoredTwiceCountsOnce() {
        List<Vec3> triangle = cube(0, 1).subList(0, 3);
        assertBounds(unwelded(joined(cube(0, 1), cube(0, 1))), 1, 6);
        assertBounds(unwelded(joined(cube(0, 1), triangle)), 1, 6);
        assertBounds(unwelded(joined(cube(0, 1), insideOut(triangle))), 1, 6);
    }

    @Test
    void aWallGoesEvenIfTheSkinHasAHole() {
        List<Vec3> upper = moved(cube(0, 1), new Vec3(0, 0, 1)::plus);
        // The lower cube's top is the wall, and the upper one lacks half of its own top.
        Mesh stack = unwelded(joined(cube(0, 1), upper.subList(9, upper.size())));
        assertThat(Part.of(stack).isClosed()).isFalse();
        assertThat(Part.of(stack).field().valueAt(0.5, 0.5, 1)).isEqualTo(-0.5);
    }

    @Test
    void bodiesThatShareAFaceAndCrossStayWhole() {
        List<Vec3> base = List.of(new Vec3(0, 0, 0), new Vec3(0, 1, 0), new Vec3(1, 0, 0));
        List<Vec3> corners = new ArrayList<>();
        for (Vec3 apex : List.of(new Vec3(2, 0.3, 1), new Vec3(-1, 0.3, 1))) {
            corners.addAll(base);
            for (int corner = 0; corner < 3; corner++) {
                corners.addAll(List.of(base.get((corner + 1) % 3), base.get(corner), apex));
            }
        }
        Part part = Part.of(unwelded(corners));
        assertThat(part.isClosed()).isTrue();
        assertThat(part.field().valueAt(1.8, 0.3, 0.88)).isNegative();
        assertThat(part.field().valueAt(-0.84, 0.3, 0.88)).isNegative();
    }

    @Test
    void aSoundBodyKeepsDetailsThatAreFinerThanTheGap() {
        double[] needle = {0, 0, 0, 1e-8, 0, 0, 0, 1e-8, 0, 0, 0, 1};
        int[] faces = {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3};
        try (Job job = Job.start(Execution.onThreads(1))) {
            TriangleList stored = TriangleList.of(Mesh.of(needle, ElementType.TRIANGLE, faces), job);
            assertThat(Mending.of(stored, job).nodes()).isEqualTo(faces);
        }
    }
}
