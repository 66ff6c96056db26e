package dev.isolane.mesh.sharp;

import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The volume and the area of a true solid that lies within {@link #REACH} of the origin. */
record TrueSize(double volume, double area) {
    static final double REACH = 2.5;
    private static final double ROUNDING = 1e-12;
    private static final int RAYS = 240;
    private static final double LEAST_STEP = 0.005;

    /** Cuts each plane by all others into convex pieces, and sums over those that have the solid on one side alone. */
    static TrueSize ofFlat(Body body) {
        List<Wall.Plane> planes = new ArrayList<>();
        body.walls().map(Wall.Plane.class::cast).forEach(plane -> {
            if (planes.stream().noneMatch(known -> coincide(known, plane))) {
                planes.add(plane);
            }
        });
        double volume = 0;
        double area = 0;
        for (Wall.Plane plane : planes) {
            for (List<Vec3> piece : pieces(plane, planes)) {
                Vec3 centre = piece.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / piece.size());
                double signedArea = body.facing(centre, plane.outward()) * area(piece);
                volume += signedArea * plane.offset() / 3;
                area += Math.abs(signedArea);
            }
        }
        return new TrueSize(volume, area);
    }

    /** Sums the lengths of slanted rays within any solid, which gives its volume to about 0.001. */
    static double volumeByRays(Body body) {
        Vec3 along = Pose.unit(new Vec3(0.5377, 0.3188, 0.7806));
        Vec3 u = Pose.across(along);
        Vec3 v = along.cross(u);
        double gap = 2 * REACH / RAYS;
        double length = 0;
        for (int i = 0; i < RAYS; i++) {
            for (int j = 0; j < RAYS; j++) {
                length += lengthWithin(body, u.times(i * gap - REACH).plus(v.times(j * gap - REACH)), along);
            }
        }
        return length * gap * gap;
    }

    private static double lengthWithin(Body body, Vec3 middle, Vec3 along) {
        double length = 0;
        double at = -REACH;
        double value = body.value(middle.plus(along.times(at)));
        while (at < REACH) {
            double step = Math.max(Math.abs(value), LEAST_STEP);
            double next = body.value(middle.plus(along.times(at + step)));
            double inside = Math.max(-value, 0) + Math.max(-next, 0);
            length += inside > 0 ? step * inside / (Math.abs(value) + Math.abs(next)) : 0;
            at += step;
            value = next;
        }
        return length;
    }

    private static boolean coincide(Wall.Plane one, Wall.Plane other) {
        return one.outward().cross(other.outward()).length() < ROUNDING
                && Math.abs(one.distance(other.foot(Vec3.ZERO))) < ROUNDING;
    }

    private static List<List<Vec3>> pieces(Wall.Plane plane, List<Wall.Plane> knives) {
        Vec3 centre = plane.foot(Vec3.ZERO);
        Vec3 u = Pose.across(plane.outward()).times(2 * REACH);
        Vec3 v = plane.outward().cross(u);
        List<List<Vec3>> pieces = List.of(List.of(centre.plus(u), centre.plus(v), centre.minus(u), centre.minus(v)));
        for (Wall.Plane knife : knives) {
            List<List<Vec3>> finer = new ArrayList<>();
            for (List<Vec3> piece : pieces) {
                boolean crossed = piece.stream().anyMatch(corner -> knife.distance(corner) > ROUNDING)
                        && piece.stream().anyMatch(corner -> knife.distance(corner) < -ROUNDING);
                finer.addAll(crossed ? List.of(clipped(piece, knife, 1), clipped(piece, knife, -1)) : List.of(piece));
            }
            pieces = finer;
        }
        return pieces;
    }

    private static List<Vec3> clipped(List<Vec3> polygon, Wall knife, int side) {
        List<Vec3> kept = new ArrayList<>();
        Vec3 from = polygon.get(polygon.size() - 1);
        for (Vec3 to : polygon) {
            double before = side * knife.distance(from);
            double after = side * knife.distance(to);
            if ((before > 0) != (after > 0)) {
                kept.add(from.plus(to.minus(from).times(before / (before - after))));
            }
            if (after > 0) {
                kept.add(to);
            }
            from = to;
        }
        return kept;
    }

    private static double area(List<Vec3> polygon) {
        double area = 0;
        Vec3 first = polygon.get(0);
        for (int last = 2; last < polygon.size(); last++) {
            area += polygon.get(last - 1)
                            .minus(first)
                            .cross(polygon.get(last).minus(first))
                            .length()
                    / 2;
        }
        return area;
    }
}
