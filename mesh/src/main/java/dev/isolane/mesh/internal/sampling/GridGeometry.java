package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;

/**
 * Places nodes, and points on the edges between them, quickly. A place depends on the grid's indices alone, so all
 * tiles agree on it to the last bit.
 *
 * <p>An edge is a node and a direction, whose bits 0, 1 and 2 say along which axes it steps to the next node.
 */
public final class GridGeometry {
    private final Grid grid;
    private final boolean aligned;

    /** For a grid along the world's axes, the coordinate of each node; the last stands twice. */
    private final double[][] planes = new double[3][];

    public GridGeometry(Grid grid) {
        this.grid = grid;
        this.aligned = grid.frame().isAxisAligned();
        for (int axis = 0; axis < 3; axis++) {
            planes[axis] = new double[grid.nodes(axis) + 1];
            for (int index = 0; index < planes[axis].length; index++) {
                planes[axis][index] = along(axis, Math.min(index, grid.cells(axis)));
            }
        }
    }

    public Grid grid() {
        return grid;
    }

    public boolean isAligned() {
        return aligned;
    }

    /** Tells whether i, j and k are left-handed, so that elements must be turned inside out. */
    public boolean isMirrored() {
        return grid.frame().determinant() < 0;
    }

    /** Returns what the tape takes for an index: the world coordinate on an aligned grid, and else the index. */
    double along(int axis, double index) {
        return aligned ? grid.coordinate(axis, index, index, index) : index;
    }

    /** Returns {@link #along} for the point at a fraction, from 0 up to but not including 1, past a node. */
    public double along(int axis, int index, double fraction) {
        double start = planes[axis][index];
        return start + fraction * (planes[axis][index + 1] - start);
    }

    /** Returns {@link #along} for each node of an axis, with the last one twice. The caller must not change it. */
    public double[] planes(int axis) {
        return planes[axis];
    }

    /** Turns the results of {@link #along} for the points in a range of an x, y, z array into world coordinates. */
    public void toWorld(double[] coordinates, int fromPoint, int toPoint) {
        for (int at = 3 * fromPoint; !aligned && at < 3 * toPoint; at += 3) {
            double i = coordinates[at];
            double j = coordinates[at + 1];
            double k = coordinates[at + 2];
            for (int axis = 0; axis < 3; axis++) {
                coordinates[at + axis] = grid.coordinate(axis, i, j, k);
            }
        }
    }

    /** Writes the place of the point at a fraction below 1 of an edge, whose node is an {@link IndexBox#key}. */
    public void place(long node, int direction, double fraction, double[] coordinates, int point) {
        for (int axis = 0; axis < 3; axis++) {
            coordinates[3 * point + axis] = along(axis, IndexBox.index(node, axis), (direction >> axis & 1) * fraction);
        }
        toWorld(coordinates, point, point + 1);
    }
}
