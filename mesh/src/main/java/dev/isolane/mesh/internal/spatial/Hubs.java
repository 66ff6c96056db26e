package dev.isolane.mesh.internal.spatial;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;

/**
 * Tells the sectors of a fan apart. The boxes of all its triangles meet at the hub, so that each would be tested against
 * each. But a plane through the hub lies between two sectors that are no neighbours.
 */
final class Hubs {
    private Hubs() {}

    /** Tells whether the triangles of two nodes surely have nothing in common but one corner. */
    static boolean areAllThatIsShared(SimplexTree tree, int node, int other) {
        int hub = sharedCorner(tree.corners(), 3 * tree.first(node), 3 * tree.first(other));
        if (hub < 0) {
            return false;
        }
        Vec3 normal = bearing(tree, node, hub).minus(bearing(tree, other, hub));
        return liesInFront(tree, node, hub, normal) && liesInFront(tree, other, hub, normal.times(-1));
    }

    /** Returns a corner that lies in the same place in the triangles that start at two corners, or -1. */
    private static int sharedCorner(double[] corners, int first, int otherFirst) {
        for (int corner = first; corner < first + 3; corner++) {
            for (int other = otherFirst; other < otherFirst + 3; other++) {
                if (coincide(corners, corner, other)) {
                    return corner;
                }
            }
        }
        return -1;
    }

    private static boolean coincide(double[] corners, int one, int other) {
        return corners[3 * one] == corners[3 * other]
                && corners[3 * one + 1] == corners[3 * other + 1]
                && corners[3 * one + 2] == corners[3 * other + 2];
    }

    /** Returns the mean direction from the hub to a node's corners. */
    private static Vec3 bearing(SimplexTree tree, int node, int hub) {
        double[] corners = tree.corners();
        double[] sum = new double[3];
        for (int corner = 3 * tree.first(node), end = 3 * tree.end(node); corner < end; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += corners[3 * corner + axis] - corners[3 * hub + axis];
            }
        }
        return Vectors.unit(Xyz.point(sum, 0));
    }

    private static boolean liesInFront(SimplexTree tree, int node, int hub, Vec3 normal) {
        double[] corners = tree.corners();
        for (int corner = 3 * tree.first(node), end = 3 * tree.end(node); corner < end; corner++) {
            if (!(Xyz.step(corners, hub, corner).dot(normal) > 0 || coincide(corners, hub, corner))) {
                return false;
            }
        }
        return true;
    }
}
