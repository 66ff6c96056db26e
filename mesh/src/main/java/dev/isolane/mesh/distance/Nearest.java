package dev.isolane.mesh.distance;

/**
 * Finds the nearest point on a part's triangles. One thread's scratch.
 *
 * <p>A search starts from the previous one's triangle, which is usually close. The result does not depend on that:
 * boxes are skipped only with room for rounding, and of equally near triangles the first wins.
 */
final class Nearest {
    private static final int NONE = -1;

    /** Covers the rounding of distances to points far from the part. */
    private static final double ROOM = 1 + 0x1p-40;

    private final TriangleTree tree;
    private final double[] corners;
    private final double rounding;
    private final double[] offset = new double[3];

    private double x;
    private double y;
    private double z;
    private int triangle = NONE;
    private double leastSquare;

    /** A box whose squared distance is larger holds nothing nearer. */
    private double horizon;

    Nearest(Shell shell) {
        this.tree = shell.triangles;
        this.corners = tree.corners;
        this.rounding = shell.rounding;
    }

    /** Returns the distance from a point to the triangles, or the limit if that is less. Rounding noise gives 0. */
    double distance(double pointX, double pointY, double pointZ, double limit) {
        x = pointX;
        y = pointY;
        z = pointZ;
        int previous = triangle;
        triangle = NONE;
        shrinkTo(limit * limit);
        if (previous != NONE) {
            tryTriangle(previous);
        }
        search(TriangleTree.ROOT);
        if (triangle == NONE) {
            return limit;
        }
        double distance = Math.sqrt(leastSquare);
        return distance <= rounding ? 0 : Math.min(distance, limit);
    }

    /** Returns the triangle of the latest search, which must have ended below its limit. */
    int triangle() {
        return triangle;
    }

    /** Returns a coordinate of the way from the nearest point to the latest search's point. */
    double offset(int axis) {
        return offset[axis];
    }

    private void shrinkTo(double square) {
        leastSquare = square;
        double radius = ROOM * Math.sqrt(square) + rounding;
        horizon = radius * radius;
    }

    private void search(int node) {
        if (tree.isLeaf(node)) {
            int end = tree.end(node);
            for (int candidate = tree.first(node); candidate < end; candidate++) {
                tryTriangle(candidate);
            }
            return;
        }
        double left = tree.squaredGap(2 * node, x, y, z);
        double right = tree.squaredGap(2 * node + 1, x, y, z);
        boolean leftFirst = left <= right;
        if ((leftFirst ? left : right) <= horizon) {
            search(leftFirst ? 2 * node : 2 * node + 1);
            if ((leftFirst ? right : left) <= horizon) {
                search(leftFirst ? 2 * node + 1 : 2 * node);
            }
        }
    }

    /** Projects the point into the triangle's plane, and then onto each edge that it lies beyond. */
    private void tryTriangle(int candidate) {
        int a = TriangleTree.NUMBERS_EACH * candidate;
        int b = a + 3;
        int c = a + 6;
        double ux = corners[b] - corners[a];
        double uy = corners[b + 1] - corners[a + 1];
        double uz = corners[b + 2] - corners[a + 2];
        double vx = corners[c] - corners[a];
        double vy = corners[c + 1] - corners[a + 1];
        double vz = corners[c + 2] - corners[a + 2];
        double px = x - corners[a];
        double py = y - corners[a + 1];
        double pz = z - corners[a + 2];

        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double whole = nx * nx + ny * ny + nz * nz;
        double mx = ny * pz - nz * py;
        double my = nz * px - nx * pz;
        double mz = nx * py - ny * px;
        double alongU = mx * vx + my * vy + mz * vz;
        double alongV = -(mx * ux + my * uy + mz * uz);

        if (alongU > 0 && alongV > 0 && alongU + alongV < whole) {
            double s = alongU / whole;
            double t = alongV / whole;
            offer(candidate, px - s * ux - t * vx, py - s * uy - t * vy, pz - s * uz - t * vz);
            return;
        }
        if (alongV <= 0) {
            tryEdge(candidate, a, b);
        }
        if (alongU <= 0) {
            tryEdge(candidate, a, c);
        }
        if (alongU + alongV >= whole) {
            tryEdge(candidate, b, c);
        }
    }

    private void tryEdge(int candidate, int from, int to) {
        double ux = corners[to] - corners[from];
        double uy = corners[to + 1] - corners[from + 1];
        double uz = corners[to + 2] - corners[from + 2];
        double px = x - corners[from];
        double py = y - corners[from + 1];
        double pz = z - corners[from + 2];
        double along = px * ux + py * uy + pz * uz;
        double whole = ux * ux + uy * uy + uz * uz;
        double share = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
        offer(candidate, px - share * ux, py - share * uy, pz - share * uz);
    }

    private void offer(int candidate, double alongX, double alongY, double alongZ) {
        double square = alongX * alongX + alongY * alongY + alongZ * alongZ;
        if (square < leastSquare || (square == leastSquare && candidate < triangle)) {
            shrinkTo(square);
            triangle = candidate;
            offset[0] = alongX;
            offset[1] = alongY;
            offset[2] = alongZ;
        }
    }
}
