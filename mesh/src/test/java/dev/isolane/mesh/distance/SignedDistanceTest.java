package dev.isolane.mesh.distance;

import static dev.isolane.mesh.distance.SampleParts.cube;
import static dev.isolane.mesh.distance.SampleParts.damaged;
import static dev.isolane.mesh.distance.SampleParts.insideOut;
import static dev.isolane.mesh.distance.SampleParts.joined;
import static dev.isolane.mesh.distance.SampleParts.moved;
import static dev.isolane.mesh.distance.SampleParts.point;
import static dev.isolane.mesh.distance.SampleParts.unwelded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Interval;
import dev.isolane.field.Shapes;
import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SignedDistanceTest {
    private static final List<Vec3> TORUS = SampleParts.of("torus(0.7, 0.35)", 0.24);
    private final SplittableRandom random = new SplittableRandom(8);

    private static double[] values(Field field, List<Vec3> points, double spacing) {
        double[] values = new double[points.size()];
        field.evaluate(
                points.stream().mapToDouble(Vec3::x).toArray(),
                points.stream().mapToDouble(Vec3::y).toArray(),
                points.stream().mapToDouble(Vec3::z).toArray(),
                spacing,
                values);
        return values;
    }

    /** Random points, and grid nodes whose rays run through a cube's faces, edges, diagonals and corners. */
    private List<Vec3> probes() {
        List<Vec3> points = new ArrayList<>();
        for (int at = 0; at < 7 * 7 * 7; at++) {
            points.add(new Vec3(at % 7 - 3, Math.floorDiv(at, 7) % 7 - 3, Math.floorDiv(at, 49) - 3).times(0.5));
            points.add(point(random, 1.3));
        }
        return points;
    }

    private List<List<Vec3>> faultyParts() {
        return List.of(
                TORUS,
                insideOut(TORUS),
                joined(TORUS, cube(-0.5, 0.5)),
                joined(cube(-1, 1), insideOut(cube(-0.5, 0.5))),
                cube(-1, 1).subList(3, 36),
                cube(-1, 1).subList(12, 36),
                TORUS.subList(0, TORUS.size() / 9 * 6),
                damaged(TORUS, 0, random),
                damaged(TORUS, 0.01, random));
    }

    @Test
    void isTheDistanceToACubeAtAnyScaleAndWithEitherOrientation() {
        List<Vec3> points = probes();
        double[] expected = values(Shapes.box(2, 2, 2), points, 0);
        for (double scale : new double[] {1, 1e-30, 3e20, -1}) {
            Part part = Part.of(unwelded(moved(cube(-1, 1), corner -> corner.times(scale))));
            double[] found = values(part.field().dividedBy(Math.abs(scale)), moved(points, at -> at.times(scale)), 0);
            assertThat(found).containsExactly(expected, within(1e-14));
            assertThat(part.isClosed()).isTrue();
        }
    }

    @Test
    void hasTheSignOfTheWindingNumberAndTheDistanceOfTheNearestTriangle() {
        for (List<Vec3> corners : faultyParts()) {
            List<Vec3> points = probes();
            double[] found = values(Part.of(unwelded(corners)).field(), points, 0);
            for (int at = 0; at < found.length; at++) {
                double winding = Math.abs(winding(corners, points.get(at)));
                assertThat(Math.abs(found[at])).isCloseTo(distance(corners, points.get(at)), within(1e-12));
                if (found[at] != 0 && Math.abs(winding - 0.5) > 1e-4) {
                    assertThat(found[at] < 0).as("at %s", points.get(at)).isEqualTo(winding > 0.5);
                }
            }
        }
    }

    private static double winding(List<Vec3> corners, Vec3 point) {
        double sum = 0;
        for (int first = 0; first < corners.size(); first += 3) {
            List<Vec3> rays = moved(
                    corners.subList(first, first + 3),
                    corner -> corner.minus(point).times(1 / corner.minus(point).length()));
            Vec3 a = rays.get(0);
            Vec3 b = rays.get(1);
            Vec3 c = rays.get(2);
            sum += Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
        return sum / (2 * Math.PI);
    }

    private static double distance(List<Vec3> corners, Vec3 point) {
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first < corners.size(); first += 3) {
            Vec3 a = corners.get(first);
            Vec3 normal =
                    corners.get(first + 1).minus(a).cross(corners.get(first + 2).minus(a));
            boolean above = true;
            for (int edge = 0; edge < 3; edge++) {
                Vec3 way = point.minus(corners.get(first + edge));
                Vec3 along = corners.get(first + (edge + 1) % 3).minus(corners.get(first + edge));
                double share = Math.max(0, Math.min(1, way.dot(along) / along.dot(along)));
                least = Math.min(least, way.minus(along.times(share)).length());
                above &= along.cross(way).dot(normal) > 0;
            }
            least = above ? Math.min(least, Math.abs(point.minus(a).dot(normal)) / normal.length()) : least;
        }
        return least;
    }

    @Test
    void givesEachPointTheSameBitsInAnyBatch() {
        Field field = Part.of(unwelded(damaged(TORUS, 0, random))).field();
        List<Vec3> points = probes();
        double[] together = values(field, points, 0);
        for (int at = 0; at < together.length; at++) {
            assertThat(values(field, List.of(points.get(at)), 0)[0]).isEqualTo(together[at]);
        }
    }

    /** Short steps, so that each point can use what the one before found. Half of them keep to a line along x. */
    @Test
    void aWalkThroughAPartMeetsTheSameValuesAsSinglePoints() {
        for (List<Vec3> corners : faultyParts()) {
            Part part = Part.of(unwelded(corners));
            List<Vec3> walk = new ArrayList<>(List.of(Vec3.ZERO));
            for (int step = 0; step < Integer.getInteger("steps", 300); step++) {
                Vec3 way = step % 8 < 4 ? point(random, 0.1) : new Vec3(random.nextDouble(-0.2, 0.2), 0, 0);
                Vec3 next = walk.get(step).plus(way);
                walk.add(next.length() < 1.6 ? next : point(random, 1));
            }
            double[] exact = values(part.field(), walk, 0);
            double[] near = values(part.fieldNear(0), walk, 0.01);
            for (int at = 0; at < exact.length; at++) {
                double winding = Math.abs(winding(corners, walk.get(at)));
                assertThat(exact[at] < 0 == winding > 0.5 || Math.abs(winding - 0.5) < 1e-4)
                        .isTrue();
                assertThat(exact[at]).isEqualTo(values(part.field(), List.of(walk.get(at)), 0)[0]);
                assertThat(near[at]).isEqualTo(Math.max(-0.02, Math.min(0.02, exact[at])));
            }
        }
    }

    @Test
    void batchesThatStartAlikeKeepTheirOwnSlopes() {
        Field slope = Part.of(unwelded(cube(-1, 1))).fieldNear(0).gradient().get(0);
        Vec3 first = new Vec3(2, 0, 0);
        assertThat(values(slope, List.of(first, first), 0)).containsExactly(1, 1);
        assertThat(values(slope, List.of(first, first.times(-1)), 0)).containsExactly(1, -1);
        assertThat(values(slope, List.of(first, first.times(-1)), 0.1)).containsExactly(0, 0);
    }

    @Test
    void intervalsHoldEveryValueAlsoWhereTheSignJumps() {
        for (List<Vec3> corners : faultyParts()) {
            Part part = Part.of(unwelded(corners));
            int decided = 0;
            for (int round = 0; round < 200; round++) {
                Field field = round % 2 == 0 ? part.field() : part.fieldNear(0.05);
                Vec3 centre = point(random, 1.6);
                double reach = random.nextDouble(0.01, 0.3);
                Interval interval = field.interval(new Bounds(centre, centre).grown(reach), 0.03);
                List<Vec3> points = moved(cube(-reach, reach), centre::plus);
                points = joined(points, moved(points, corner -> centre.plus(point(random, reach))));
                for (double value : values(field, points, 0.03)) {
                    assertThat(value).isBetween(interval.low(), interval.high());
                }
                decided += interval.contains(0) ? 0 : 1;
            }
            assertThat(decided > 20 || !part.isClosed()).isTrue();
        }
    }

    @Test
    void aSmallHoleLeavesPruningAloneElsewhere() {
        List<Vec3> ball = SampleParts.of("sphere(1)", 0.2);
        Field field = Part.of(unwelded(ball.subList(6, ball.size()))).field();
        assertThat(field.interval(Bounds.of(-0.3, 0.3, -0.3, 0.3, -0.3, 0.3), 0).high())
                .isNegative();
        assertThat(field.interval(Bounds.of(-9, 9, -9, 9, 1.1, 2), 0).low()).isPositive();
    }

    @Test
    void theFieldNearALevelIsTheClampedDistance() {
        Part part = Part.of(unwelded(TORUS));
        List<Vec3> points = probes();
        assertThat(values(part.fieldNear(-0.125), points, 0.0625))
                .containsExactly(values(part.field().clamp(-0.25, 0.25), points, 0));
        assertThat(values(part.fieldNear(0), points, 0)).containsExactly(values(part.field(), points, 0));
    }

    @Test
    void theGradientIsTheSlopeAndPointsOutwardsOnTheSurface() {
        Field field = Part.of(unwelded(insideOut(cube(-1, 1)))).field();
        List<Vec3> points = new ArrayList<>(List.of(new Vec3(0.3, 1, 0.2), new Vec3(0.1, 0.1, -1)));
        for (int round = 0; round < 100; round++) {
            points.add(point(random, 2));
        }
        for (int axis = 0; axis < 3; axis++) {
            Vec3 step = new Vec3(axis == 0 ? 1e-7 : 0, axis == 1 ? 1e-7 : 0, axis == 2 ? 1e-7 : 0);
            Field ahead = field.translate(-step.x(), -step.y(), -step.z());
            assertThat(values(field.gradient().get(axis), points, 0))
                    .containsExactly(values(ahead.minus(field).dividedBy(1e-7), points, 0), within(1e-4));
        }
    }

    @Test
    void aPointThatIsNoNumberIsNaN() {
        Field field = Part.of(unwelded(cube(0, 1))).field();
        assertThat(field.valueAt(Double.NaN, 0, 0)).isNaN();
        assertThat(field.valueAt(0, Double.NEGATIVE_INFINITY, 0)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}
