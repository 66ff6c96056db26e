package dev.isolane.mesh.distance;

import dev.isolane.mesh.internal.spatial.LineAlongX;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/**
 * Counts how often a part's closed shell winds around a point, from the triangles that a ray along x crosses. One
 * thread's scratch, which keeps the latest line's crossings for the next point of a grid row.
 */
final class Ray {
    private final Shell shell;
    private final DoubleArrayList exits = new DoubleArrayList();
    private final DoubleArrayList entries = new DoubleArrayList();
    private final LineAlongX.Passage collector = (triangle, x, side) -> (side > 0 ? exits : entries).add(x);
    private double y = Double.NaN;
    private double z = Double.NaN;

    Ray(Shell shell) {
        this.shell = shell;
    }

    int turnsAround(double pointX, double pointY, double pointZ) {
        if (pointY != y || pointZ != z) {
            y = pointY;
            z = pointZ;
            exits.clear();
            entries.clear();
            LineAlongX line = new LineAlongX(y, z);
            line.forEachPassage(shell.triangles, collector);
            line.forEachPassage(shell.lids, collector);
        }
        return countBeyond(exits, pointX) - countBeyond(entries, pointX);
    }

    private static int countBeyond(DoubleArrayList crossings, double x) {
        int count = 0;
        for (int index = 0; index < crossings.size(); index++) {
            count += crossings.getDouble(index) > x ? 1 : 0;
        }
        return count;
    }
}
