package dev.isolane.mesh.internal.util;

import dev.isolane.field.Bounds;
import dev.isolane.field.Frame;
import dev.isolane.field.Vec3;

/**
 * The six sides of the box that a mesh lies in, which may be oblique. A set of sides has the bits 0 and 1 for the low
 * and the high side of the first axis, and so on.
 */
public final class BoxSides {
    /** How many units in the last place of the box's coordinates a point may miss a side by. */
    private static final int ROUNDING_ULPS = 64;

    private final Frame box;
    private final Bounds bounds;

    /** For each axis, the share of the box that is rounding. */
    private final double[] rounding = new double[3];

    /** Takes the box as a corner and its three edges, and the bounds around it, which no coordinate may pass. */
    public BoxSides(Frame box, Bounds bounds) {
        this.box = box;
        this.bounds = bounds;
        double length =
                ROUNDING_ULPS * Math.ulp(bounds.min().length() + bounds.max().length());
        for (int axis = 0; axis < 3; axis++) {
            double area =
                    box.step((axis + 1) % 3).cross(box.step((axis + 2) % 3)).length();
            rounding[axis] = length * area / Math.abs(box.determinant());
        }
    }

    /** Returns the sides in which a point lies. */
    public int at(Vec3 point) {
        int sides = 0;
        for (int axis = 0; axis < 3; axis++) {
            double share = Boxes.stepsTo(point, box, axis);
            sides |= Math.abs(share) <= rounding[axis] ? 1 << (2 * axis) : 0;
            sides |= Math.abs(share - 1) <= rounding[axis] ? 1 << (2 * axis + 1) : 0;
        }
        return sides;
    }

    /** Tells whether a move ends within the box, and in no side that it did not start in. */
    public boolean allows(Vec3 start, Vec3 end) {
        for (int axis = 0; axis < 3; axis++) {
            double share = Boxes.stepsTo(end, box, axis);
            if (share < -rounding[axis] || share > 1 + rounding[axis]) {
                return false;
            }
        }
        return (at(end) & ~at(start)) == 0;
    }

    /** Returns the place in the opposite side that matches a point in one side, given by its number. */
    public Vec3 image(Vec3 point, int side) {
        return side % 2 == 0 ? point.plus(box.step(side / 2)) : point.minus(box.step(side / 2));
    }

    /** Undoes any rounding that has put a point beyond the bounds. */
    public Vec3 clamped(Vec3 point) {
        return new Vec3(clamped(point, 0), clamped(point, 1), clamped(point, 2));
    }

    private double clamped(Vec3 point, int axis) {
        return Math.max(
                bounds.min().get(axis), Math.min(point.get(axis), bounds.max().get(axis)));
    }
}
