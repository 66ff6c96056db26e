package dev.isolane.mesh.internal.spatial;

/**
 * A line along x, and the triangles that it passes through.
 *
 * <p>The triangles at an edge agree exactly on which side of it the line passes. A line through an edge or a corner
 * counts as moved by an infinitely small step along y and a far smaller one along z, so nothing is counted twice.
 */
public record LineAlongX(double y, double z) {
    /** Takes the place where the line passes through a triangle. */
    @FunctionalInterface
    public interface Passage {
        /** The side is 1 if the triangle faces along x, and -1 if it faces back. */
        void accept(int triangle, double x, int side);
    }

    public void forEachPassage(SimplexTree triangles, Passage found) {
        collect(triangles, SimplexTree.ROOT, found);
    }

    private void collect(SimplexTree tree, int node, Passage found) {
        if (!meetsBox(tree, node)) {
            return;
        }
        if (tree.isLeaf(node)) {
            for (int slot = tree.first(node); slot < tree.end(node); slot++) {
                cross(tree, slot, found);
            }
        } else {
            collect(tree, 2 * node, found);
            collect(tree, 2 * node + 1, found);
        }
    }

    boolean meetsBox(SimplexTree tree, int node) {
        return y >= tree.low(node, 1) && y <= tree.high(node, 1) && z >= tree.low(node, 2) && z <= tree.high(node, 2);
    }

    void cross(SimplexTree tree, int slot, Passage found) {
        double[] corners = tree.corners();
        int a = tree.start(slot);
        int b = a + 3;
        int c = a + 6;
        double weightA = areaWithEdge(corners, b, c);
        double weightB = areaWithEdge(corners, c, a);
        double weightC = areaWithEdge(corners, a, b);
        int side = side(weightA, corners, b, c);
        if (side != 0 && side == side(weightB, corners, c, a) && side == side(weightC, corners, a, b)) {
            // Measured from a corner, so that a face across x is hit exactly at its x.
            double rise = weightB * (corners[b] - corners[a]) + weightC * (corners[c] - corners[a]);
            found.accept(tree.item(slot), corners[a] + rise / (weightA + weightB + weightC), side);
        }
    }

    /** Returns twice the area that an edge spans with the line, seen along x, without loss from cancellation. */
    private double areaWithEdge(double[] corners, int from, int to) {
        double fromY = corners[from + 1] - y;
        double fromZ = corners[from + 2] - z;
        double toY = corners[to + 1] - y;
        double toZ = corners[to + 2] - z;
        double forward = fromY * toZ;
        double backward = fromZ * toY;
        return (forward - backward) + (Math.fma(fromY, toZ, -forward) - Math.fma(fromZ, toY, -backward));
    }

    private int side(double area, double[] corners, int from, int to) {
        if (area != 0) {
            return area > 0 ? 1 : -1;
        }
        double afterStepY = (corners[from + 2] - z) - (corners[to + 2] - z);
        double afterStepZ = (corners[to + 1] - y) - (corners[from + 1] - y);
        return (int) Math.signum(afterStepY != 0 ? afterStepY : afterStepZ);
    }
}
