package dev.isolane.mesh.sharp;

import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The places where a sharp mesh may leave a true solid: wedges under 15 degrees, places where it touches itself, and features
 * under 1/256 of a cell. They are found from the solid alone, as points about half a cell apart.
 */
final class Hazards {
    private static final double WEDGE_COSINE = StrictMath.cos(Math.toRadians(15));
    private static final double ROUNDING = 1e-9;
    private static final int ROUND = 96;

    private final Body body;
    private final double cell;
    private final double fine;
    private final List<Wall> walls;
    private final List<Vec3> places = new ArrayList<>();
    private final Set<Vec3> seenCorners = new HashSet<>();

    Hazards(Body body, double cell) {
        this.body = body;
        this.cell = cell;
        fine = cell / 256;
        walls = body.walls().toList();
        int steps = (int) (TrueSize.REACH / (cell / 2));
        for (int i = -steps; i <= steps; i++) {
            for (int j = -steps; j <= steps; j++) {
                for (int k = -steps; k <= steps; k++) {
                    searchFrom(new Vec3(i + 0.31, j + 0.17, k + 0.43).times(cell / 2));
                }
            }
        }
    }

    /** Tells whether a point is within a cell of a hazard, give or take the gaps between the places. */
    boolean isNear(Vec3 point) {
        return places.stream().anyMatch(place -> place.minus(point).length() <= 1.05 * cell);
    }

    /** Returns how many cubes of one cell's side hold a hazard. */
    long cells() {
        return places.stream().map(place -> snapped(place, cell)).distinct().count();
    }

    private void searchFrom(Vec3 start) {
        if (Math.abs(body.value(start)) > cell / 2) {
            return;
        }
        List<Wall> near = within(start, cell / 2);
        for (int one = 0; one < near.size(); one++) {
            for (int two = 0; two < one; two++) {
                Vec3 meeting = meeting(start, near.get(one), near.get(two));
                if (isOn(meeting, near.get(two))
                        && (isWedge(meeting, near.get(one), near.get(two))
                                || isPinchedEdge(meeting, near.get(one), near.get(two)))) {
                    places.add(meeting);
                }
                for (int three = 0; three < two; three++) {
                    inspectCorner(corner(start, near.get(one), near.get(two), near.get(three)), near.get(three));
                }
            }
        }
    }

    private boolean isOn(Vec3 point, Wall wall) {
        return Math.abs(wall.distance(point)) <= fine && Math.abs(body.value(point)) <= fine;
    }

    private List<Wall> within(Vec3 point, double reach) {
        return walls.stream()
                .filter(wall -> Math.abs(wall.distance(point)) <= reach)
                .toList();
    }

    /** Walks on one wall towards the other, in steps short enough to end near a tangent point too. */
    private Vec3 meeting(Vec3 start, Wall one, Wall other) {
        Vec3 point = one.foot(start);
        for (int step = 0; step < 30 && Math.abs(other.distance(point)) > ROUNDING; step++) {
            Vec3 normal = one.normal(point);
            Vec3 slope = normal.cross(other.normal(point)).cross(normal);
            if (!(slope.length() > 1e-7)) {
                break;
            }
            double limit = cell / (1 + step);
            double length = Math.max(-limit, Math.min(limit, other.distance(point) / slope.length()));
            point = one.foot(point.minus(Pose.unit(slope).times(length)));
        }
        return point;
    }

    /** Looks around a point for a sliver between two walls that differs from what lies on both its sides. */
    private boolean isWedge(Vec3 point, Wall one, Wall other) {
        Vec3 normal = one.normal(point);
        if (Math.abs(normal.dot(other.normal(point))) < WEDGE_COSINE) {
            return false;
        }
        for (int step = 0; step < 8; step++) {
            Vec3 first = one.foot(point.plus(around(normal, step / 8.0).times(4 * fine)));
            Vec3 second = other.foot(first);
            Vec3 gap = second.minus(first);
            if (gap.length() > ROUNDING && body.facing(first, normal) * body.facing(second, normal) < 0) {
                return true;
            }
        }
        return false;
    }

    /** A path round a sound crease enters the solid once. */
    private boolean isPinchedEdge(Vec3 point, Wall one, Wall other) {
        Vec3 tangent = one.normal(point).cross(other.normal(point));
        if (!(tangent.length() > 1e-6)) {
            return false;
        }
        int changes = 0;
        boolean last = body.holds(point.plus(around(tangent, -0.63 / ROUND).times(fine)));
        for (int step = 0; step < ROUND; step++) {
            boolean inside =
                    body.holds(point.plus(around(tangent, (step + 0.37) / ROUND).times(fine)));
            changes += inside == last ? 0 : 1;
            last = inside;
        }
        return changes > 2;
    }

    private static Vec3 around(Vec3 axis, double turns) {
        return new Pose(axis, 360 * turns, Vec3.ZERO).turn(Pose.across(axis));
    }

    /** Newton's method, which ends in NaN where the walls have no single point in common. */
    private static Vec3 corner(Vec3 start, Wall one, Wall two, Wall three) {
        Vec3 point = start;
        for (int step = 0; step < 6; step++) {
            Vec3 a = one.normal(point);
            Vec3 b = two.normal(point);
            Vec3 c = three.normal(point);
            double determinant = a.dot(b.cross(c));
            Vec3 sum = b.cross(c)
                    .times(one.distance(point))
                    .plus(c.cross(a).times(two.distance(point)))
                    .plus(a.cross(b).times(three.distance(point)));
            point = point.minus(sum.times(Math.abs(determinant) > 1e-6 ? 1 / determinant : Double.NaN));
        }
        return point;
    }

    private void inspectCorner(Vec3 corner, Wall wall) {
        if (isOn(corner, wall)
                && seenCorners.add(snapped(corner, 1e-7))
                && (isCrowded(corner) || regionsAround(corner) > 2)) {
            places.add(corner);
        }
    }

    /** Tells whether three or more faces come this close to a corner, and one of them just misses it. */
    private boolean isCrowded(Vec3 corner) {
        List<Wall> faces = within(corner, fine).stream()
                .filter(wall -> isFaceNear(corner, wall))
                .toList();
        return faces.size() > 3 && faces.stream().anyMatch(wall -> Math.abs(wall.distance(corner)) > ROUNDING);
    }

    private boolean isFaceNear(Vec3 point, Wall wall) {
        Vec3 normal = wall.normal(point);
        for (int step = 0; step < ROUND; step++) {
            Vec3 probe = point.plus(around(normal, (step + 0.37) / ROUND).times(fine * (1 + step % 3)));
            if (body.facing(wall.foot(probe), normal) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Counts the patches of inside and outside on a small globe. A sound corner has two. */
    private int regionsAround(Vec3 centre) {
        int rows = ROUND / 2;
        byte[] map = new byte[rows * ROUND];
        Vec3 pole = Pose.TILTED.turn(Pose.along(2));
        for (int column = 0; column < ROUND; column++) {
            Vec3 equator = around(pole, (double) column / ROUND);
            for (int row = 0; row < rows; row++) {
                double angle = Math.PI * (row + 0.5) / rows;
                Vec3 direction = pole.times(StrictMath.cos(angle)).plus(equator.times(StrictMath.sin(angle)));
                map[row * ROUND + column] = (byte) (body.holds(centre.plus(direction.times(2 * fine))) ? 1 : 2);
            }
        }
        int regions = 0;
        for (int at = 0; at < map.length; at++) {
            // The tip of an acute patch leaves stray samples.
            regions += map[at] != 0 && erasePatch(map, at) > 4 ? 1 : 0;
        }
        return regions;
    }

    private static int erasePatch(byte[] map, int start) {
        byte colour = map[start];
        List<Integer> patch = new ArrayList<>(List.of(start));
        map[start] = 0;
        for (int next = 0; next < patch.size(); next++) {
            int at = patch.get(next);
            int row = at - at % ROUND;
            for (int beside :
                    new int[] {at - ROUND, at + ROUND, row + (at + 1) % ROUND, row + (at + ROUND - 1) % ROUND}) {
                if (beside >= 0 && beside < map.length && map[beside] == colour) {
                    map[beside] = 0;
                    patch.add(beside);
                }
            }
        }
        return patch.size();
    }

    private static Vec3 snapped(Vec3 point, double step) {
        return new Vec3(Math.rint(point.x() / step), Math.rint(point.y() / step), Math.rint(point.z() / step))
                .plus(Vec3.ZERO);
    }
}
