package dev.isolane.mesh.internal.spatial;

import static dev.isolane.simd.internal.BoxKernels.AXIS;

import dev.isolane.field.Vec3;
import dev.isolane.simd.internal.BoxKernels;

/**
 * Writes {@link TightBoxes}. A box always holds its triangles. How it is turned only decides how tight it is, and is
 * guessed from a few of them. One thread's scratch.
 */
final class BoxFitter {
    private static final int MOST_SAMPLES = 16;

    /** Triangles form a sheet if the sum of their normals has this share of the length that it could have. */
    private static final double SHEET = 0.8;

    /** The squared sine of the least angle between a normal and the edge that turns a box about it. */
    private static final double LEAST_SQUARED_SINE = 0.01;

    /** In local coordinates, the squares of shorter normals could underflow. */
    private static final double SHORTEST_NORMAL = 0x1p-100;

    private final TightBoxes target;
    private final SimplexTree tree;
    private final double[] corners;

    private final double[] normal = new double[3];
    private double normalLengths;
    private final double[] longestEdge = new double[3];
    private double longestSquare;

    BoxFitter(TightBoxes target) {
        this.target = target;
        this.tree = target.tree;
        this.corners = tree.corners();
    }

    /** Writes the box of one triangle, which is flat and lies along the longest edge. */
    void fitTriangle(int slot, int at) {
        survey(slot, slot + 1);
        if (!fitTurned(slot, slot + 1, at)) {
            fit(new Vec3(1, 0, 0), slot, slot + 1, at);
            fit(new Vec3(0, 1, 0), slot, slot + 1, at + AXIS);
            fit(new Vec3(0, 0, 1), slot, slot + 1, at + 2 * AXIS);
        }
    }

    /** Writes the box of one of the tree's nodes. */
    void fitNode(int node, int at) {
        int from = tree.first(node);
        int to = tree.end(node);
        survey(from, to);
        int longest = 0;
        for (int axis = 1; axis < 3; axis++) {
            longest = side(node, axis) > side(node, longest) ? axis : longest;
        }
        // Long triangles give the node their direction. Short ones were cut apart along the axes.
        if (2 * Math.sqrt(longestSquare) < side(node, longest)) {
            for (int axis = 0; axis < 3; axis++) {
                longestEdge[axis] = axis == longest ? 1 : 0;
            }
        }
        if (!fitTurned(from, to, at)) {
            for (int axis = 0; axis < 3; axis++) {
                double origin = target.origin.get(axis);
                target.boxes[at + axis * AXIS + BoxKernels.X + axis * BoxKernels.BOXES] = 1;
                putRange(tree.low(node, axis) - origin, tree.high(node, axis) - origin, at + axis * AXIS);
            }
        }
    }

    private double side(int node, int axis) {
        return target.scale * (tree.high(node, axis) - tree.low(node, axis));
    }

    /** Finds the sum of the normals and the longest edge of some triangles from all over a range. */
    private void survey(int from, int to) {
        normal[0] = 0;
        normal[1] = 0;
        normal[2] = 0;
        normalLengths = 0;
        longestSquare = -1;
        for (int slot = from; slot < to; slot += 1 + (to - from) / MOST_SAMPLES) {
            Vec3 first = edge(slot, 0, 1);
            Vec3 second = edge(slot, 0, 2);
            Vec3 own = first.cross(second);
            normal[0] += own.x();
            normal[1] += own.y();
            normal[2] += own.z();
            normalLengths += own.length();
            offerEdge(first);
            offerEdge(second);
            offerEdge(second.minus(first));
        }
    }

    private Vec3 edge(int slot, int from, int to) {
        return tree.corner(slot, to).minus(tree.corner(slot, from)).times(target.scale);
    }

    private void offerEdge(Vec3 edge) {
        if (edge.dot(edge) > longestSquare) {
            longestSquare = edge.dot(edge);
            longestEdge[0] = edge.x();
            longestEdge[1] = edge.y();
            longestEdge[2] = edge.z();
        }
    }

    /** Writes the box along the surveyed normal and edge, unless they give no clear directions. */
    private boolean fitTurned(int from, int to, int at) {
        Vec3 sum = new Vec3(normal[0], normal[1], normal[2]);
        double length = sum.length();
        if (!(length > SHEET * normalLengths && length > SHORTEST_NORMAL)) {
            return false;
        }
        Vec3 up = sum.times(1 / length);
        Vec3 edge = new Vec3(longestEdge[0], longestEdge[1], longestEdge[2]);
        Vec3 across = up.cross(edge);
        if (!(across.dot(across) > LEAST_SQUARED_SINE * edge.dot(edge))) {
            return false;
        }
        Vec3 aside = across.times(1 / across.length());
        fit(up, from, to, at);
        fit(aside, from, to, at + AXIS);
        fit(up.cross(aside), from, to, at + 2 * AXIS);
        return true;
    }

    private void fit(Vec3 axis, int from, int to, int at) {
        target.boxes[at + BoxKernels.X] = (float) axis.x();
        target.boxes[at + BoxKernels.Y] = (float) axis.y();
        target.boxes[at + BoxKernels.Z] = (float) axis.z();
        fitRange(axis.x(), axis.y(), axis.z(), tree.start(from), tree.start(to), at);
    }

    private void fitRange(double x, double y, double z, int start, int end, int at) {
        Vec3 origin = target.origin;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int corner = start; corner < end; corner += 3) {
            double along = x * (corners[corner] - origin.x())
                    + y * (corners[corner + 1] - origin.y())
                    + z * (corners[corner + 2] - origin.z());
            low = Math.min(low, along);
            high = Math.max(high, along);
        }
        putRange(low, high, at);
    }

    private void putRange(double low, double high, int at) {
        target.boxes[at + BoxKernels.OFFSET] = (float) (-target.scale * (low + high) / 2);
        target.boxes[at + BoxKernels.HALF] = (float) (target.scale * (high - low) / 2);
    }
}
