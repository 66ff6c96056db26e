package dev.isolane.mesh.internal.contour;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Proves that the discs in a cell keep apart, wherever their crossings lie. What is tested is linear in the place of each
 * crossing, so the ends of the edges decide, and their coordinates are whole numbers, so nothing rounds.
 */
final class DiscProofs {
    /** The ways to put each of a triangle's three crossings at one end of its edge. */
    private static final int EXTREMES = 1 << 3;

    /** The normals of a cube's faces, edges and corners. */
    private static final List<Vec3> DIRECTIONS = directions();

    private final CellShape shape;

    DiscProofs(CellShape shape) {
        this.shape = shape;
    }

    private static List<Vec3> directions() {
        List<Vec3> directions = new ArrayList<>();
        for (int x = -1; x <= 1; x++) {
            for (int y = -1; y <= 1; y++) {
                for (int z = -1; z <= 1; z++) {
                    directions.add(new Vec3(x, y, z));
                }
            }
        }
        directions.remove(Vec3.ZERO);
        return List.copyOf(directions);
    }

    /**
     * Looks for a corner that sees all triangles from the same side. The cell is convex, so the loop never hides itself from
     * there, and then no ray from that corner meets the disc twice.
     */
    boolean neverCrossesItself(int[] disc) {
        boolean isTriangle = disc.length == 3;
        for (int corner = 0; corner < shape.corners().size(); corner++) {
            if (isTriangle
                    || (shape.isOnFace(corner) && seesOneSide(shape.corners().get(corner), disc))) {
                return true;
            }
        }
        return false;
    }

    private boolean seesOneSide(Vec3 eye, int[] disc) {
        int side = sideSeen(eye, disc, 0);
        for (int first = 3; side != 0 && first < disc.length; first += 3) {
            if (sideSeen(eye, disc, first) != side) {
                return false;
            }
        }
        return side != 0;
    }

    /** Returns 1 or -1 for the side of a triangle that always faces the eye, or 0 if neither does. */
    private int sideSeen(Vec3 eye, int[] disc, int first) {
        boolean back = false;
        boolean front = false;
        for (int ends = 0; ends < EXTREMES; ends++) {
            double volume = Vectors.determinant(
                    eye,
                    end(disc[first], CellShape.has(ends, 0)),
                    end(disc[first + 1], CellShape.has(ends, 1)),
                    end(disc[first + 2], CellShape.has(ends, 2)));
            back |= volume > 0;
            front |= volume < 0;
        }
        return Boolean.compare(front, back);
    }

    /** Looks for a plane between two loops, and so between their discs. */
    boolean neverMeet(int[] loop, int[] other) {
        for (Vec3 up : DIRECTIONS) {
            if (staysBelow(loop, up, lowest(other, up))) {
                return true;
            }
        }
        return false;
    }

    private double lowest(int[] loop, Vec3 up) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int node : loop) {
            lowest = Math.min(
                    lowest, Math.min(end(node, false).dot(up), end(node, true).dot(up)));
        }
        return lowest;
    }

    /** One end of an edge may reach the limit, since a crossing keeps clear of both. */
    private boolean staysBelow(int[] loop, Vec3 up, double limit) {
        for (int node : loop) {
            double atLow = end(node, false).dot(up);
            double atHigh = end(node, true).dot(up);
            if (Math.max(atLow, atHigh) > limit || Math.min(atLow, atHigh) == limit) {
                return false;
            }
        }
        return true;
    }

    private Vec3 end(int crossing, boolean high) {
        return shape.corners().get(high ? CellNode.highCorner(crossing) : CellNode.lowCorner(crossing));
    }
}
