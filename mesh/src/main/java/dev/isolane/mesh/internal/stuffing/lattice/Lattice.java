package dev.isolane.mesh.internal.stuffing.lattice;

import dev.isolane.mesh.internal.stuffing.clipping.Stencil;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import java.util.ArrayList;
import java.util.List;

/** A pattern of tets that is the same in every cell. Its points are given in halves of a cell. */
public enum Lattice {
    /**
     * A tet joins an edge of a cell's face to the centres on both sides. Beyond the bounds, a centre is pulled onto the
     * middle of the face, which leaves half tets. The reaches are those with which Labelle and Shewchuk prove the best
     * smallest angle while no tet can turn over.
     */
    BODY_CENTRED(0.24999, 0.41189),

    /** A tet is a path along three edges from a cell's lowest corner to its highest. */
    CUBIC(Stuffing.DEFAULT_SNAP, Stuffing.DEFAULT_SNAP);

    /** The default snap fraction, which is also the safe one, between like sites. */
    public final double longReach;

    /** The same between a corner and a centre. */
    public final double shortReach;

    Lattice(double longReach, double shortReach) {
        this.longReach = longReach;
        this.shortReach = shortReach;
    }

    /** A point in halves of a cell: all even for a corner, and all odd for a centre. */
    record Point(int x, int y, int z) {
        int get(int axis) {
            return axis == 0 ? x : axis == 1 ? y : z;
        }

        Point plus(int axis, int halves) {
            return new Point(axis == 0 ? x + halves : x, axis == 1 ? y + halves : y, axis == 2 ? z + halves : z);
        }

        boolean isCentre() {
            return (x & 1) != 0;
        }
    }

    public boolean hasCentres() {
        return this == BODY_CENTRED;
    }

    /** Returns the tets of the cell at the origin, in either orientation. */
    List<List<Point>> tets() {
        List<List<Point>> tets = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            for (int turn = 1; turn <= 2; turn++) {
                int second = (axis + turn) % 3;
                int third = 3 - axis - second;
                Point step = new Point(0, 0, 0).plus(axis, 2);
                if (hasCentres()) {
                    Point centre = new Point(1, 1, 1);
                    for (Point start : List.of(step, step.plus(third, 2))) {
                        tets.add(List.of(start, start.plus(second, 2), centre, centre.plus(axis, 2)));
                    }
                } else {
                    tets.add(List.of(new Point(0, 0, 0), step, step.plus(second, 2), new Point(2, 2, 2)));
                }
            }
        }
        return tets;
    }

    /** See {@link Stencil.Diagonals}. The rule is the same in every cell. */
    boolean diagonalStartsAt(Point corner, Point other, Point outer) {
        if (!hasCentres()) {
            return corner.x + corner.y + corner.z < other.x + other.y + other.z;
        }
        if (corner.isCentre() != other.isCentre()) {
            // The diagonal ends at the cut on the long edge.
            return other.isCentre() == outer.isCentre();
        }
        // The paper's parity rule, by which the two quads along a long edge are split in opposite ways.
        return corner.x > outer.x ^ corner.y > outer.y ^ corner.z > outer.z ^ corner.isCentre();
    }
}
