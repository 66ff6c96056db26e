package dev.isolane.mesh.distance;

import dev.isolane.mesh.internal.spatial.LineAlongX;
import dev.isolane.mesh.internal.spatial.TightSearch;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/**
 * Counts how often a part's closed shell winds around a point, from the triangles that a ray along x crosses. One
 * thread's scratch, which keeps the latest line's crossings for the next point of a grid row.
 */
final class Ray {
    private final Shell shell;
    private final TightSearch search;
    private final DoubleArrayList exits = new DoubleArrayList();
    private final DoubleArrayList entries = new DoubleArrayList();
    private final LineAlongX.Passage collector = (triangle, x, side) -> (side > 0 ? exits : entries).add(x);
    private double y = Double.NaN;
    private double z = Double.NaN;
    private boolean hasWholeLine;

    Ray(Shell shell, TightSearch search) {
        this.search = search;
        this.shell = shell;
    }

    /** A closed shell is entered as often as it is left, so the ray may run to the nearer end of the part. */
    int turnsAround(double pointX, double pointY, double pointZ) {
        boolean forwards = pointX - shell.bounds.min().x() > shell.bounds.max().x() - pointX;
        if (pointY != y || pointZ != z) {
            y = pointY;
            z = pointZ;
            collect(pointX, forwards ? 1 : -1);
        } else if (!hasWholeLine) {
            collect(pointX, 0);
        }
        int beyond = countBeyond(exits, pointX) - countBeyond(entries, pointX);
        return forwards ? beyond : beyond - (exits.size() - entries.size());
    }

    private void collect(double x, int direction) {
        exits.clear();
        entries.clear();
        LineAlongX line = new LineAlongX(y, z);
        search.forEachPassage(line, x, direction, collector);
        line.forEachPassage(shell.lids, collector);
        hasWholeLine = direction == 0;
    }

    private static int countBeyond(DoubleArrayList crossings, double x) {
        int count = 0;
        for (int index = 0; index < crossings.size(); index++) {
            count += crossings.getDouble(index) > x ? 1 : 0;
        }
        return count;
    }
}
