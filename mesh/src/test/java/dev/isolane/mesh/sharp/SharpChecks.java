package dev.isolane.mesh.sharp;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.Surface;
import dev.isolane.mesh.tet.TetChecks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds sharp meshes against the true solid. A failure names the specimen, so that it can be meshed again. */
final class SharpChecks {
    static final Angles SIMPLE = new Angles(22, 142);
    static final Angles ANY = new Angles(15, 155);
    private static final Angles AT_HAZARDS = new Angles(5, 172);
    private static final double EXACT = 1e-8;
    private static final double RAYS_ERROR = 1e-3;

    /** Limits of the dihedral angles, in degrees. */
    record Angles(double least, double most) {
        boolean allow(double angle) {
            return angle >= least && angle <= most;
        }
    }

    private final Specimen specimen;
    private final Body body;
    private final List<Wall> walls;
    private final double cell;
    private final boolean flat;
    private final TrueSize size;
    private @Nullable Hazards hazards;
    private double slack;

    SharpChecks(Specimen specimen) {
        this.specimen = specimen;
        body = specimen.body().and(Body.of(specimen.unitGrid()));
        walls = body.walls().toList();
        cell = specimen.unitGrid().spacing();
        flat = walls.stream().allMatch(Wall.Plane.class::isInstance);
        size = flat ? TrueSize.ofFlat(body) : new TrueSize(TrueSize.volumeByRays(body), Double.NaN);
    }

    /** Lets nodes lie this share of a cell off the surface. */
    SharpChecks withSlack(double share) {
        slack = share * cell;
        return this;
    }

    /** Checks the tets and the capped surface of a specimen. */
    static void both(Specimen specimen, Angles angles) {
        SharpChecks checks = new SharpChecks(specimen);
        checks.naming("tets", () -> checks.tets(specimen.tets().mesh(specimen.solid()), angles));
        checks.naming("surface", () -> checks.surface(specimen.surface().mesh(specimen.solid())));
    }

    void tets(Mesh mesh, Angles angles) {
        TetChecks.valid(mesh);
        Mesh unit = specimen.broughtBack(mesh);
        checkBoundary(unit);
        for (int tet = 0; tet < unit.elementCount(); tet++) {
            List<Vec3> corners = corners(unit, tet);
            for (double angle : dihedrals(corners)) {
                if (!angles.allow(angle)
                        && !(AT_HAZARDS.allow(angle) && corners.stream().anyMatch(hazards()::isNear))) {
                    throw new AssertionError("an angle of " + angle + " at " + corners.get(0));
                }
            }
        }
    }

    void surface(Mesh mesh) {
        new Surface(mesh).closed();
        checkBoundary(specimen.broughtBack(mesh));
    }

    static void assertAngles(Mesh mesh, Angles angles) {
        for (int tet = 0; tet < mesh.elementCount(); tet++) {
            for (double angle : dihedrals(corners(mesh, tet))) {
                if (!angles.allow(angle)) {
                    throw new AssertionError("an angle of " + angle + " at " + mesh.point(mesh.node(tet, 0)));
                }
            }
        }
    }

    private void naming(String what, Runnable check) {
        try {
            check.run();
        } catch (AssertionError | RuntimeException fault) {
            throw new AssertionError(specimen + " " + what + ": " + fault.getMessage(), fault);
        }
    }

    private void checkBoundary(Mesh mesh) {
        Embedding.assertEmbedded(mesh, "the boundary");
        List<int[]> triangles = Embedding.triangles(mesh);
        triangles.stream()
                .flatMapToInt(IntStream::of)
                .distinct()
                .mapToObj(mesh::point)
                .forEach(node -> {
                    if (!isOnSurface(node)
                            && Math.abs(body.value(node)) >= slack
                            && !hazards().isNear(node)) {
                        throw new AssertionError(
                                "a node is " + body.value(node) / cell + " cells off the surface at " + node);
                    }
                });
        double volume = 0;
        double area = 0;
        double bending = 0;
        for (int[] triangle : triangles) {
            Vec3 a = mesh.point(triangle[0]);
            Vec3 b = mesh.point(triangle[1]);
            Vec3 c = mesh.point(triangle[2]);
            double own = b.minus(a).cross(c.minus(a)).length() / 2;
            volume += a.dot(b.cross(c)) / 6;
            area += own;
            bending += flat ? 0 : own * curvatureUnder(a, b, c);
        }
        // Facets with edges of length l lie a mean of l^2/8R within a ball, so this bound is of second order.
        checkSize(
                "volume",
                volume,
                size.volume(),
                flat ? EXACT * size.volume() : RAYS_ERROR + bending * cell * cell / 4,
                3);
        if (flat) {
            checkSize("area", area, size.area(), EXACT * size.area(), 2);
        }
    }

    /** Returns the curvature of the wall that fits a triangle best. */
    private double curvatureUnder(Vec3 a, Vec3 b, Vec3 c) {
        Comparator<Wall> byFit = Comparator.comparingDouble(
                wall -> Math.abs(wall.distance(a)) + Math.abs(wall.distance(b)) + Math.abs(wall.distance(c)));
        return walls.stream().min(byFit).orElseThrow().curvature();
    }

    private void checkSize(String what, double actual, double expected, double tolerance, int power) {
        double error = Math.abs(actual - expected);
        // A hazard may cost the volume of its cell, or the area of both sides of a sliver a cell long.
        double perHazard = (power == 2 ? 4 : 1) * StrictMath.pow(cell, power);
        if (!(error <= tolerance || error <= tolerance + hazards().cells() * perHazard)) {
            throw new AssertionError("the " + what + " is " + actual + ", not " + expected);
        }
    }

    /** The value is also 0 where flush faces cancel, so the solid and its outside must both come close. */
    private boolean isOnSurface(Vec3 node) {
        if (!(Math.abs(body.value(node)) <= EXACT)) {
            return false;
        }
        List<Vec3> normals = walls.stream()
                .filter(wall -> Math.abs(wall.distance(node)) <= 10 * EXACT)
                .map(wall -> wall.normal(node))
                .toList();
        int sides = 0;
        for (Vec3 a : normals) {
            for (Vec3 b : normals) {
                for (Vec3 c : normals) {
                    for (Vec3 direction : waysOut(a, b, c)) {
                        sides |= body.holds(node.plus(direction.times(1e-5))) ? 1 : 2;
                    }
                    if (sides == 3) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns a direction into each of the sectors between up to three walls. */
    private static List<Vec3> waysOut(Vec3 a, Vec3 b, Vec3 c) {
        boolean corner = Math.abs(a.dot(b.cross(c))) > 1e-6;
        List<Vec3> ways = new ArrayList<>();
        for (int signs = 0; signs < 8; signs++) {
            Vec3 way = (corner ? b.cross(c) : a)
                    .times(2 * (signs & 1) - 1)
                    .plus((corner ? c.cross(a) : b).times((signs & 2) - 1))
                    .plus((corner ? a.cross(b) : Vec3.ZERO).times((signs >> 1 & 2) - 1));
            if (way.length() > 1e-6) {
                ways.add(Pose.unit(way));
            }
        }
        return ways;
    }

    private static List<Vec3> corners(Mesh mesh, int tet) {
        return IntStream.range(0, 4)
                .mapToObj(at -> mesh.point(mesh.node(tet, at)))
                .toList();
    }

    private static double[] dihedrals(List<Vec3> corners) {
        int[][] edges = {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 0, 2}, {2, 3, 0, 1}};
        double[] angles = new double[6];
        for (int edge = 0; edge < 6; edge++) {
            Vec3 start = corners.get(edges[edge][0]);
            Vec3 along = corners.get(edges[edge][1]).minus(start);
            angles[edge] = Math.toDegrees(angle(
                    along.cross(corners.get(edges[edge][2]).minus(start)),
                    along.cross(corners.get(edges[edge][3]).minus(start))));
        }
        return angles;
    }

    static double angle(Vec3 one, Vec3 other) {
        return StrictMath.atan2(one.cross(other).length(), one.dot(other));
    }

    /** The search is slow, and most meshes need no excuse. */
    private Hazards hazards() {
        if (hazards == null) {
            hazards = new Hazards(body, cell);
        }
        return hazards;
    }
}
