package dev.isolane.field;

import dev.isolane.field.internal.Range;
import java.io.Serializable;

/** Finds where points lie among the nodes of a grid, as fractional indices. */
final class VoxelIndices implements Serializable {
    private static final long serialVersionUID = 1L;

    /** An index this near to a whole number is that number, so that rounding cannot blur a sample or leave the box. */
    private static final double TOLERANCE = 1e-9;

    private static final int ROUNDING_ULPS = 8;

    private final Grid grid;

    /** The rows of the frame's inverse. */
    private final Vec3[] toIndex = new Vec3[3];

    private final double[] tolerances = new double[3];

    VoxelIndices(Grid grid) {
        this.grid = grid;
        Frame frame = grid.frame();
        double farthest = grid.bounds().min().length() + grid.bounds().extent().length();
        for (int axis = 0; axis < 3; axis++) {
            toIndex[axis] =
                    frame.step((axis + 1) % 3).cross(frame.step((axis + 2) % 3)).times(1 / frame.determinant());
            tolerances[axis] = TOLERANCE + ROUNDING_ULPS * Math.ulp(farthest) * toIndex[axis].length();
        }
    }

    /** Returns how fast the index along one axis of the grid grows with a coordinate of the world. */
    double slope(int gridAxis, int worldAxis) {
        return toIndex[gridAxis].get(worldAxis);
    }

    /** Writes each point's index along an axis, or NaN where that is beyond the grid. */
    void locate(double[][] points, int count, int axis, double[] indices) {
        project(points, count, toIndex[axis], indices);
        for (int point = 0; point < count; point++) {
            indices[point] = settled(indices[point], tolerances[axis], grid.cells(axis));
        }
    }

    /** Is apart from the rest, so that the JIT can spread it over lanes. */
    private void project(double[][] points, int count, Vec3 row, double[] out) {
        double[] xs = points[0];
        double[] ys = points[1];
        double[] zs = points[2];
        Vec3 origin = grid.frame().origin();
        for (int point = 0; point < count; point++) {
            out[point] = row.x() * (xs[point] - origin.x())
                    + row.y() * (ys[point] - origin.y())
                    + row.z() * (zs[point] - origin.z());
        }
    }

    /** The same for one coordinate, on a grid that is aligned with the world's axes. */
    double locate(int axis, double coordinate) {
        double exact = slope(axis, axis) * (coordinate - grid.frame().origin().get(axis));
        return settled(exact, tolerances[axis], grid.cells(axis));
    }

    private static double settled(double exact, double tolerance, double cells) {
        double whole = Math.rint(exact);
        double index = Math.abs(exact - whole) <= tolerance ? whole : exact;
        return index >= 0 && index <= cells ? index : Double.NaN;
    }

    /** Returns a range that holds the index along an axis throughout a finite box. */
    Range over(Range[] box, int axis) {
        double centre = 0;
        double reach = 0;
        for (int side = 0; side < 3; side++) {
            double half = 0.5 * (box[side].high() - box[side].low());
            centre += slope(axis, side)
                    * (box[side].low() + half - grid.frame().origin().get(side));
            reach += Math.abs(slope(axis, side)) * half;
        }
        reach = reach * (1 + TOLERANCE) + 2 * tolerances[axis];
        return new Range(centre - reach, centre + reach, false);
    }

    /** Returns the most voxels that a step in the world passes along any one axis of the grid. */
    double voxelsAlong(double[] step) {
        double most = 0;
        for (Vec3 row : toIndex) {
            most = Math.max(most, Math.abs(row.x() * step[0] + row.y() * step[1] + row.z() * step[2]));
        }
        return most;
    }
}
