package dev.isolane.mesh.distance;

import dev.isolane.mesh.internal.spatial.SimplexTree;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/**
 * Counts how often a part's closed shell winds around a point, from the triangles that a ray along x crosses. One
 * thread's scratch, which keeps the latest line's crossings for the next point of a grid row.
 *
 * <p>The triangles at an edge agree exactly on which side of it the line passes. A line through an edge or a corner
 * counts as moved by an infinitely small step along y and a far smaller one along z, so nothing is counted twice.
 */
final class Ray {
    private final Shell shell;
    private final DoubleArrayList exits = new DoubleArrayList();
    private final DoubleArrayList entries = new DoubleArrayList();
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
            collect(shell.triangles, SimplexTree.ROOT);
            collect(shell.lids, SimplexTree.ROOT);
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

    private void collect(SimplexTree tree, int node) {
        if (y < tree.low(node, 1) || y > tree.high(node, 1) || z < tree.low(node, 2) || z > tree.high(node, 2)) {
            return;
        }
        if (tree.isLeaf(node)) {
            for (int triangle = tree.first(node); triangle < tree.end(node); triangle++) {
                cross(tree.corners(), tree.start(triangle));
            }
        } else {
            collect(tree, 2 * node);
            collect(tree, 2 * node + 1);
        }
    }

    private void cross(double[] corners, int a) {
        int b = a + 3;
        int c = a + 6;
        double weightA = areaWithEdge(corners, b, c);
        double weightB = areaWithEdge(corners, c, a);
        double weightC = areaWithEdge(corners, a, b);
        int side = side(weightA, corners, b, c);
        if (side != 0 && side == side(weightB, corners, c, a) && side == side(weightC, corners, a, b)) {
            // Measured from a corner, so that a face across x is hit exactly at its x.
            double rise = weightB * (corners[b] - corners[a]) + weightC * (corners[c] - corners[a]);
            (side > 0 ? exits : entries).add(corners[a] + rise / (weightA + weightB + weightC));
        }
    }

    /** Returns twice the area that an edge spans with the line, seen along x, without loss from cancellation. */
    private double areaWithEdge(double[] corners, int from, int to) {
        double fromY = corners[from + 1] - y;
        double fromZ = corners[from + 2] - z;
        double toY = corners[to + 1] - y;
        double toZ = corners[to + 2] - z;
        double forward = fromY * toZ;
        double backward = fromZ * toY;
        return (forward - backward) + (Math.fma(fromY, toZ, -forward) - Math.fma(fromZ, toY, -backward));
    }

    private int side(double area, double[] corners, int from, int to) {
        if (area != 0) {
            return area > 0 ? 1 : -1;
        }
        double afterStepY = (corners[from + 2] - z) - (corners[to + 2] - z);
        double afterStepZ = (corners[to + 1] - y) - (corners[from + 1] - y);
        return (int) Math.signum(afterStepY != 0 ? afterStepY : afterStepZ);
    }
}
