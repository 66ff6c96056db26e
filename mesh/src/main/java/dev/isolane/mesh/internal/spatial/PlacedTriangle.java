package dev.isolane.mesh.internal.spatial;

/**
 * A triangle in space, to be tested against others. One thread's scratch.
 *
 * <p>Two triangles meet just if an edge of one meets the other. Corners in one place count as one node, and an edge
 * that ends at a corner of the other triangle is not tested, so neighbours may touch where they are joined. All margins
 * are shares of a triangle's size. A triangle without area is met by nothing, though its edges may meet others.
 */
public final class PlacedTriangle {
    /** How deep an edge must pass to {@linkplain #crosses cross}. Coordinates that were floats stay below it. */
    private static final double DEEP = 1e-6;

    /** How near an edge must come to {@linkplain #touches touch}. Far above the rounding of doubles. */
    private static final double NEAR = 1e-9;

    private final double[] corners = new double[9];
    private double normalX;
    private double normalY;
    private double normalZ;

    /** The normal's length times that of the longest side, which heights are measured against. */
    private double heightScale;

    /** Moves to the triangle between three of the x, y, z triples. */
    public PlacedTriangle moveTo(double[] xyz, int a, int b, int c) {
        for (int axis = 0; axis < 3; axis++) {
            corners[axis] = xyz[3 * a + axis];
            corners[3 + axis] = xyz[3 * b + axis];
            corners[6 + axis] = xyz[3 * c + axis];
        }
        double ux = corners[3] - corners[0];
        double uy = corners[4] - corners[1];
        double uz = corners[5] - corners[2];
        double vx = corners[6] - corners[0];
        double vy = corners[7] - corners[1];
        double vz = corners[8] - corners[2];
        normalX = uy * vz - uz * vy;
        normalY = uz * vx - ux * vz;
        normalZ = ux * vy - uy * vx;
        double longest = Math.max(square(ux, uy, uz), Math.max(square(vx, vy, vz), square(ux - vx, uy - vy, uz - vz)));
        heightScale = Math.sqrt(square(normalX, normalY, normalZ)) * Math.sqrt(longest);
        return this;
    }

    /** Tells whether one triangle passes through the other by more than rounding. Flush faces do not cross. */
    public boolean crosses(PlacedTriangle other) {
        return isMetByEdgeOf(other, false) || other.isMetByEdgeOf(this, false);
    }

    /** Tells whether the triangles cross, overlap in one plane or all but touch. An edit must bring about none. */
    public boolean touches(PlacedTriangle other) {
        return isMetByEdgeOf(other, true) || other.isMetByEdgeOf(this, true);
    }

    private boolean isMetByEdgeOf(PlacedTriangle other, boolean touchCounts) {
        if (!(heightScale > 0)) {
            return false;
        }
        for (int edge = 0; edge < 3; edge++) {
            int from = 3 * edge;
            int to = edge == 2 ? 0 : from + 3;
            boolean met = touchCounts ? isTouched(other.corners, from, to) : isPierced(other.corners, from, to);
            if (met) {
                return true;
            }
        }
        return false;
    }

    private boolean isPierced(double[] points, int from, int to) {
        double start = height(points, from);
        double end = height(points, to);
        double margin = DEEP * heightScale;
        if (!(start > margin && end < -margin) && !(start < -margin && end > margin)) {
            return false;
        }
        double share = start / (start - end);
        for (int side = 0; side < 3; side++) {
            if ((1 - share) * weight(side, points, from) + share * weight(side, points, to) <= DEEP) {
                return false;
            }
        }
        return true;
    }

    /** Clips the edge to a thin slab around the plane, and then to each side of the triangle. */
    private boolean isTouched(double[] points, int from, int to) {
        double start = height(points, from);
        double end = height(points, to);
        double margin = NEAR * heightScale;
        if ((start > margin && end > margin) || (start < -margin && end < -margin)) {
            return false;
        }
        if (hasCorner(points, from) || hasCorner(points, to)) {
            return false;
        }
        double first = Math.max(entry(start + margin, end + margin), entry(margin - start, margin - end));
        double last = 1 - Math.max(entry(end + margin, start + margin), entry(margin - end, margin - start));
        for (int side = 0; side < 3 && first <= last; side++) {
            double atStart = weight(side, points, from) + NEAR;
            double atEnd = weight(side, points, to) + NEAR;
            first = Math.max(first, entry(atStart, atEnd));
            last = Math.min(last, 1 - entry(atEnd, atStart));
        }
        return first <= last;
    }

    /** Returns the share of the way at which a linear function is first not negative, or infinity if it never is. */
    private static double entry(double atStart, double atEnd) {
        if (atStart >= 0) {
            return 0;
        }
        return atEnd < 0 ? Double.POSITIVE_INFINITY : atStart / (atStart - atEnd);
    }

    private boolean hasCorner(double[] points, int at) {
        for (int corner = 0; corner < 9; corner += 3) {
            if (corners[corner] == points[at]
                    && corners[corner + 1] == points[at + 1]
                    && corners[corner + 2] == points[at + 2]) {
                return true;
            }
        }
        return false;
    }

    /** Returns a point's height over the plane, times the normal's length. */
    private double height(double[] points, int at) {
        return normalX * (points[at] - corners[0])
                + normalY * (points[at + 1] - corners[1])
                + normalZ * (points[at + 2] - corners[2]);
    }

    /** Returns the barycentric coordinate of a point's shadow that is 0 on a side and 1 at the corner opposite. */
    private double weight(int side, double[] points, int at) {
        int from = 3 * side;
        int to = side == 2 ? 0 : from + 3;
        double ux = corners[to] - corners[from];
        double uy = corners[to + 1] - corners[from + 1];
        double uz = corners[to + 2] - corners[from + 2];
        double px = points[at] - corners[from];
        double py = points[at + 1] - corners[from + 1];
        double pz = points[at + 2] - corners[from + 2];
        double area = normalX * (uy * pz - uz * py) + normalY * (uz * px - ux * pz) + normalZ * (ux * py - uy * px);
        return area / square(normalX, normalY, normalZ);
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
