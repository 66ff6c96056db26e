package dev.isolane.mesh.distance;

import dev.isolane.field.Points;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.spatial.Nearest;
import dev.isolane.mesh.internal.spatial.TightSearch;
import java.util.Arrays;

/** The signed distances of a batch of points, and their gradients, from one search for each point. Thread-safe. */
final class BatchDistances {
    /** Within this many roundings of a triangle, the way to it has no reliable direction. */
    private static final double TOO_NEAR = 1024;

    /** Leaves room for the rounding of distances that are far larger than the part. */
    private static final double SHRINK = 1 - 0x1p-20;

    private final Shell shell;
    private final double limit;
    private final double[] xs;
    private final double[] ys;
    private final double[] zs;
    private final double[] values;

    /** The slot of each point's nearest triangle. */
    private final int[] slots;

    /** For each axis, the way from the nearest point, until the first slope is asked for. From then on, the slopes. */
    private final double[][] ways;

    private boolean hasSlopes;

    /** Finds the distances up to a limit, beyond which they are constant. */
    BatchDistances(Shell shell, Points points, double limit) {
        this.shell = shell;
        this.limit = limit;
        xs = points.xs().clone();
        ys = points.ys().clone();
        zs = points.zs().clone();
        values = new double[xs.length];
        slots = new int[xs.length];
        ways = new double[3][xs.length];
        Sweep sweep = new Sweep();
        for (int point = 0; point < xs.length; point++) {
            values[point] = sweep.valueAt(point);
        }
    }

    /**
     * Goes from point to point, and remembers a ball around an earlier one that no triangle reaches into. A point deep
     * in that ball needs no search. If a point's own ball overlaps it, both lie on one side of a closed part.
     */
    private final class Sweep {
        private final TightSearch search = shell.newSearch(xs.length);
        private final Winding winding = new Winding(shell, search);
        private int centre;
        private double radius;
        private boolean ballIsInside;

        double valueAt(int point) {
            double x = xs[point];
            double y = ys[point];
            double z = zs[point];
            if (!Double.isFinite(x + y + z)) {
                return Double.isNaN(x) || Double.isNaN(y) || Double.isNaN(z) ? Double.NaN : limit;
            }
            double depth = radius - new Vec3(x - xs[centre], y - ys[centre], z - zs[centre]).length();
            if (depth > limit) {
                // Across a hole, the sign jumps where there is no triangle.
                return (shell.isClosed() ? ballIsInside : winding.isInside(x, y, z)) ? -limit : limit;
            }
            double distance = search.distance(x, y, z, limit);
            Nearest nearest = search.nearest();
            slots[point] = nearest.slot();
            for (int axis = 0; axis < 3; axis++) {
                ways[axis][point] = nearest.offset(axis);
            }
            double ownRadius = SHRINK * (nearest.slot() < 0 ? search.clearance() : distance) - shell.hair;
            boolean ballsOverlap = radius > 0 && ownRadius > 0 && depth + ownRadius > 0;
            if (!(ballsOverlap && shell.isClosed())) {
                ballIsInside = distance > 0 && winding.isInside(x, y, z);
            }
            centre = point;
            radius = ownRadius;
            return ballIsInside ? -distance : distance;
        }
    }

    boolean isFor(Points points, double wantedLimit) {
        return limit == wantedLimit
                && Arrays.equals(xs, points.xs())
                && Arrays.equals(ys, points.ys())
                && Arrays.equals(zs, points.zs());
    }

    void copyValues(double[] out) {
        System.arraycopy(values, 0, out, 0, values.length);
    }

    synchronized void copySlopes(int axis, double[] out) {
        if (!hasSlopes) {
            findSlopes();
            hasSlopes = true;
        }
        System.arraycopy(ways[axis], 0, out, 0, values.length);
    }

    private void findSlopes() {
        Winding winding = new Winding(shell, shell.newSearch(0));
        for (int point = 0; point < values.length; point++) {
            double value = values[point];
            if (!(Math.abs(value) < limit)) {
                double slope = Double.isNaN(value) ? Double.NaN : 0;
                putSlopes(point, new Vec3(slope, slope, slope));
            } else if (Math.abs(value) > TOO_NEAR * shell.rounding) {
                putSlopes(point, new Vec3(ways[0][point] / value, ways[1][point] / value, ways[2][point] / value));
            } else {
                putSlopes(point, shell.outwardNormal(slots[point], winding));
            }
        }
    }

    private void putSlopes(int point, Vec3 slopes) {
        ways[0][point] = slopes.x();
        ways[1][point] = slopes.y();
        ways[2][point] = slopes.z();
    }
}
