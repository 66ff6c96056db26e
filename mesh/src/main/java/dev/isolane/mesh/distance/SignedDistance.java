package dev.isolane.mesh.distance;

import dev.isolane.field.BatchFunction;
import dev.isolane.field.Bounds;
import dev.isolane.field.Interval;
import dev.isolane.field.Points;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.spatial.Nearest;
import java.io.Serializable;

/**
 * The distance to a part's triangles, negative inside.
 *
 * @param exactUpTo the size of the levels that will be meshed; a little beyond it the distance stops growing
 */
record SignedDistance(Shell shell, double exactUpTo) implements BatchFunction, Serializable {
    /** The farthest from a crossing that a mesher reads a sample, in spacings. */
    static final double BAND = 2;

    /** Within this many roundings of a triangle, the way to it has no reliable direction. */
    private static final double TOO_NEAR = 1024;

    /** Covers the rounding of distances to boxes far from the part. */
    private static final double ROOM = 0x1p-40;

    private double limit(double spacing) {
        return spacing > 0 ? exactUpTo + BAND * spacing : Double.POSITIVE_INFINITY;
    }

    @Override
    public void evaluate(Points points, double[] values) {
        Nearest nearest = new Nearest(shell.triangles);
        Winding winding = new Winding(shell);
        for (int point = 0; point < points.count(); point++) {
            values[point] = valueAt(points, point, nearest, winding);
        }
    }

    private double valueAt(Points points, int point, Nearest nearest, Winding winding) {
        double x = points.xs()[point];
        double y = points.ys()[point];
        double z = points.zs()[point];
        double limit = limit(points.spacing());
        if (!Double.isFinite(x + y + z)) {
            return Double.isNaN(x) || Double.isNaN(y) || Double.isNaN(z) ? Double.NaN : limit;
        }
        double distance = nearest.distance(x, y, z, limit);
        return distance > 0 && winding.isInside(x, y, z) ? -distance : distance;
    }

    /** The size changes no faster than the point moves, but the sign may jump wherever a hole is near. */
    @Override
    public Interval interval(Bounds box, double spacing) {
        double limit = limit(spacing);
        double radius = box.extent().length() / 2;
        Vec3 centre = box.min().plus(box.extent().times(0.5));
        double atCentre = new Nearest(shell.triangles).distance(centre.x(), centre.y(), centre.z(), limit);
        double slack = 4 * shell.rounding + ROOM * (atCentre + radius);
        double most = Math.min(limit, atCentre + radius + slack);
        double clearance = Math.max(atCentre - radius, shell.triangles.clearance(box, limit + 2 * slack));
        double least = Math.min(limit, clearance - slack);
        if (!(least > (shell.isClosed() ? 0 : shell.hair))) {
            return Interval.of(-most, most);
        }
        return switch (new Winding(shell).sideOf(box)) {
            case INSIDE -> Interval.of(-most, -least);
            case OUTSIDE -> Interval.of(least, most);
            case EITHER -> Interval.of(-most, most);
        };
    }

    @Override
    public boolean derivative(Points points, int axis, double[] slopes) {
        Nearest nearest = new Nearest(shell.triangles);
        Winding winding = new Winding(shell);
        for (int point = 0; point < points.count(); point++) {
            double value = valueAt(points, point, nearest, winding);
            if (!(Math.abs(value) < limit(points.spacing()))) {
                slopes[point] = Double.isNaN(value) ? Double.NaN : 0;
            } else if (Math.abs(value) > TOO_NEAR * shell.rounding) {
                slopes[point] = nearest.offset(axis) / value;
            } else {
                slopes[point] = outwardNormal(nearest.slot(), winding).get(axis);
            }
        }
        return true;
    }

    private Vec3 outwardNormal(int triangle, Winding winding) {
        boolean insideOut =
                winding.isInside(shell.beside(triangle, 1)) && !winding.isInside(shell.beside(triangle, -1));
        return shell.unitNormal(triangle).times(insideOut ? -1 : 1);
    }
}
