package dev.isolane.mesh.internal.spatial;

import dev.isolane.mesh.internal.util.Vectors;

/**
 * A triangle in space, to be tested against others. One thread's scratch.
 *
 * <p>Corners in one place count as one node, so neighbours may touch where they are joined. All margins
 * are shares of a triangle's size. A triangle without area is met by nothing, though its edges may meet others.
 */
public final class PlacedTriangle {
    /** How deep an edge must pass to {@linkplain #crosses cross}. Coordinates that were floats stay below it. */
    private static final double DEEP = 1e-6;

    /** How near an edge must come to {@linkplain #touches touch}. Far above the rounding of doubles. */
    private static final double NEAR = 1e-9;

    /** The most that rounding makes of the {@link #height} of a triangle's own points, for a longest side of 1. */
    private static final double PLANE_ROUNDING = 0x1p-50;

    private final double[] corners = new double[9];
    private double normalX;
    private double normalY;
    private double normalZ;

    /** The normal's length times that of the longest side, which heights are measured against. */
    private double heightScale;

    private double longestSide;

    /** For each side, the gradient of the {@link #weight} that is 0 there. Found when first needed. */
    private final double[] slopes = new double[9];

    private boolean hasSlopes;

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
        longestSide = Math.sqrt(longest);
        heightScale = Math.sqrt(square(normalX, normalY, normalZ)) * longestSide;
        hasSlopes = false;
        return this;
    }

    /** Tells whether the triangle's height is lost in rounding. */
    public boolean isFlat() {
        return !(square(normalX, normalY, normalZ) > Vectors.FLAT * heightScale * longestSide);
    }

    /** Tells whether one triangle passes through the other by more than rounding. Flush faces do not cross. */
    public boolean crosses(PlacedTriangle other) {
        return !hasOnOneSide(other) && !other.hasOnOneSide(this) && (isPiercedBy(other) || other.isPiercedBy(this));
    }

    /** The quick answer for most neighbours: no part of the other that is {@link #DEEP} in it comes to this plane. */
    private boolean hasOnOneSide(PlacedTriangle other) {
        double first = height(other.corners, 0);
        double second = height(other.corners, 3);
        double third = height(other.corners, 6);
        double sizes = Math.abs(first) + Math.abs(second) + Math.abs(third);
        double twiceTheLesserSide = sizes - Math.abs(first + second + third);
        // The plane of a needle is so poorly known that its tip may stick out of it, and through the other.
        double rounding = PLANE_ROUNDING * longestSide * longestSide * longestSide;
        return twiceTheLesserSide + rounding <= DEEP / 4 * Math.min(sizes, heightScale);
    }

    /** Tells whether the triangles cross, overlap in one plane or all but touch. An edit must bring about none. */
    public boolean touches(PlacedTriangle other) {
        if (hasBesideIt(other) || other.hasBesideIt(this)) {
            return false;
        }
        return isTouchedByEdgeOf(other) || other.isTouchedByEdgeOf(this) || isFoldedOnto(other);
    }

    /** Tells whether the other shares an edge and lies in this plane. It is known not to lie beside this one. */
    private boolean isFoldedOnto(PlacedTriangle other) {
        int shared = 0;
        for (int at = 0; at < 9; at += 3) {
            if (hasCorner(other.corners, at)) {
                shared++;
            } else if (!(Math.abs(height(other.corners, at)) < NEAR * heightScale)) {
                return false;
            }
        }
        return shared >= 2;
    }

    /** The quick answer for neighbours: the other lies wholly beyond one side, but for the ends of that side. */
    private boolean hasBesideIt(PlacedTriangle other) {
        for (int side = 0; side < 3; side++) {
            if (isBeyond(side, other.corners, 0)
                    && isBeyond(side, other.corners, 3)
                    && isBeyond(side, other.corners, 6)) {
                return true;
            }
        }
        return false;
    }

    private boolean isBeyond(int side, double[] points, int at) {
        double weight = weight(side, points, at);
        return weight < -NEAR || (weight < NEAR && hasCorner(points, at));
    }

    /** Tells whether the other reaches through this plane, and the line along which it does passes through this inside. */
    private boolean isPiercedBy(PlacedTriangle other) {
        double[] points = other.corners;
        double first = height(points, 0);
        double second = height(points, 3);
        double third = height(points, 6);
        double margin = DEEP * heightScale;
        boolean above = first > margin || second > margin || third > margin;
        boolean below = first < -margin || second < -margin || third < -margin;
        if (!above || !below || isFlat()) {
            return false;
        }
        // The line runs between the two edges from the corner that is alone on its side.
        int alone = (first > 0) == (second > 0) ? 6 : (first > 0) == (third > 0) ? 3 : 0;
        double entry = 0;
        double exit = 1;
        for (int side = 0; side < 3 && entry < exit; side++) {
            double atStart = weightInPlane(side, points, alone, (alone + 3) % 9) - DEEP;
            double atEnd = weightInPlane(side, points, alone, (alone + 6) % 9) - DEEP;
            entry = Math.max(entry, entry(atStart, atEnd));
            exit = Math.min(exit, 1 - entry(atEnd, atStart));
        }
        return entry < exit;
    }

    /** Returns a {@link #weight} of the point where an edge meets this plane. */
    private double weightInPlane(int side, double[] points, int from, int to) {
        double start = height(points, from);
        double share = start / (start - height(points, to));
        return (1 - share) * weight(side, points, from) + share * weight(side, points, to);
    }

    private boolean isTouchedByEdgeOf(PlacedTriangle other) {
        return heightScale > 0
                && (isTouched(other.corners, 0, 3) || isTouched(other.corners, 3, 6) || isTouched(other.corners, 6, 0));
    }

    /**
     * Clips an edge to a thin slab around the plane, and then to each side. One that ends at a corner needs no test: if
     * triangles with a common corner meet elsewhere, they do so on an edge opposite that corner.
     */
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
        if (!hasSlopes) {
            findSlopes();
        }
        int from = 3 * side;
        return slopes[from] * (points[at] - corners[from])
                + slopes[from + 1] * (points[at + 1] - corners[from + 1])
                + slopes[from + 2] * (points[at + 2] - corners[from + 2]);
    }

    private void findSlopes() {
        double scale = 1 / square(normalX, normalY, normalZ);
        for (int from = 0; from < 9; from += 3) {
            int to = from == 6 ? 0 : from + 3;
            double ux = corners[to] - corners[from];
            double uy = corners[to + 1] - corners[from + 1];
            double uz = corners[to + 2] - corners[from + 2];
            slopes[from] = scale * (normalY * uz - normalZ * uy);
            slopes[from + 1] = scale * (normalZ * ux - normalX * uz);
            slopes[from + 2] = scale * (normalX * uy - normalY * ux);
        }
        hasSlopes = true;
    }

    private static double square(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
