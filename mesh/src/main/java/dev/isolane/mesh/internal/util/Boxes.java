package dev.isolane.mesh.internal.util;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;

/** Boxes that may be oblique, each given as the frame of one corner and the three edges from it. */
public final class Boxes {
    private Boxes() {}

    /** Returns the box that a grid fills. The grid must have cells. */
    public static Frame of(Grid grid) {
        Frame cell = grid.frame();
        return new Frame(
                cell.origin(),
                cell.stepI().times(grid.cells(0)),
                cell.stepJ().times(grid.cells(1)),
                cell.stepK().times(grid.cells(2)));
    }

    /** Returns how many of a frame's steps along an axis a point lies from the origin. */
    public static double stepsTo(Vec3 point, Frame frame, int axis) {
        Vec3 across = frame.step((axis + 1) % 3).cross(frame.step((axis + 2) % 3));
        return across.dot(point.minus(frame.origin())) / frame.determinant();
    }
}
