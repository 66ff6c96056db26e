package dev.isolane.mesh.distance;

import dev.isolane.field.BatchFunction;
import dev.isolane.field.Bounds;
import dev.isolane.field.Interval;
import dev.isolane.field.Points;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.spatial.Faceted;
import dev.isolane.mesh.internal.spatial.PointIndex;
import dev.isolane.mesh.internal.spatial.TightSearch;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The distance to a part's triangles, negative inside. */
final class SignedDistance implements BatchFunction, Faceted, Serializable {
    /** The farthest from a crossing that a mesher reads a sample, in spacings. */
    static final double BAND = 2;

    private static final long serialVersionUID = 1L;

    /** Covers the rounding of distances to boxes far from the part. */
    private static final double ROOM = 0x1p-40;

    /** Enough that the batches of many threads seldom displace each other. A power of two. */
    private static final int REMEMBERED_BATCHES = 64;

    /** Longer batches are blocks of a grid, whose slopes nobody asks for. */
    private static final int LONGEST_REMEMBERED = 512;

    private final Shell shell;
    private final double exactUpTo;

    /** A formula asks for the value and each of the three slopes of one batch in turn, and these share their searches. */
    private final transient @Nullable BatchDistances[] latest = new BatchDistances[REMEMBERED_BATCHES];

    /** Takes the size of the levels that will be meshed. A little beyond it the distance stops growing. */
    SignedDistance(Shell shell, double exactUpTo) {
        this.shell = shell;
        this.exactUpTo = exactUpTo;
    }

    private double limit(double spacing) {
        return spacing > 0 ? exactUpTo + BAND * spacing : Double.POSITIVE_INFINITY;
    }

    @Override
    public void evaluate(Points points, double[] values) {
        distancesOf(points).copyValues(values);
    }

    @Override
    public boolean derivative(Points points, int axis, double[] slopes) {
        distancesOf(points).copySlopes(axis, slopes);
        return true;
    }

    private BatchDistances distancesOf(Points points) {
        double limit = limit(points.spacing());
        if (points.count() == 0 || points.count() > LONGEST_REMEMBERED) {
            return new BatchDistances(shell, points, limit);
        }
        int place = PointIndex.hash(points.xs()[0], points.ys()[0], points.zs()[0]) & (REMEMBERED_BATCHES - 1);
        BatchDistances distances = latest[place];
        if (distances == null || !distances.isFor(points, limit)) {
            distances = new BatchDistances(shell, points, limit);
            latest[place] = distances;
        }
        return distances;
    }

    /** The size changes no faster than the point moves, but the sign may jump wherever a hole is near. */
    @Override
    public Interval interval(Bounds box, double spacing) {
        double limit = limit(spacing);
        double radius = box.extent().length() / 2;
        Vec3 centre = box.min().plus(box.extent().times(0.5));
        TightSearch search = shell.newSearch(1);
        double atCentre = search.distance(centre.x(), centre.y(), centre.z(), limit);
        double slack = 4 * shell.rounding + ROOM * (atCentre + radius);
        double most = Math.min(limit, atCentre + radius + slack);
        double clearance = Math.max(atCentre - radius, shell.triangles.clearance(box, limit + 2 * slack));
        double least = Math.min(limit, clearance - slack);
        if (!(least > (shell.isClosed() ? 0 : shell.hair))) {
            return Interval.of(-most, most);
        }
        return switch (new Winding(shell, search).sideOf(box)) {
            case INSIDE -> Interval.of(-most, -least);
            case OUTSIDE -> Interval.of(least, most);
            case EITHER -> Interval.of(-most, most);
        };
    }

    @Override
    public Mesh facets() {
        return shell.facets();
    }

    /** Equal distances in one formula are evaluated once. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignedDistance that && shell == that.shell && exactUpTo == that.exactUpTo;
    }

    @Override
    public int hashCode() {
        return shell.hashCode() + Double.hashCode(exactUpTo);
    }

    private Object readResolve() {
        return new SignedDistance(shell, exactUpTo);
    }
}
