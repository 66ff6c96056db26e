package dev.isolane.mesh.internal.edit;

/** Boxes along the axes that stand in arrays, each as its three lowest and then its three highest coordinates. */
final class Aabb {
    static final int SIZE = 6;

    private Aabb() {}

    static double[] empty() {
        double[] box = new double[SIZE];
        clear(box);
        return box;
    }

    static void clear(double[] box) {
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Double.POSITIVE_INFINITY;
            box[3 + axis] = Double.NEGATIVE_INFINITY;
        }
    }

    static void aroundFacet(EditMesh mesh, int facet, double[] boxes, int at) {
        double[] xyz = mesh.coordinates();
        int a = 3 * mesh.facets.node(facet, 0);
        int b = 3 * mesh.facets.node(facet, 1);
        int c = 3 * mesh.facets.node(facet, 2);
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] = Math.min(xyz[a + axis], Math.min(xyz[b + axis], xyz[c + axis]));
            boxes[at + 3 + axis] = Math.max(xyz[a + axis], Math.max(xyz[b + axis], xyz[c + axis]));
        }
    }

    /** Widens a box to hold another, and tells whether it had to. */
    static boolean include(double[] box, double[] boxes, int at) {
        boolean widened = false;
        for (int axis = 0; axis < 3; axis++) {
            if (boxes[at + axis] < box[axis]) {
                box[axis] = boxes[at + axis];
                widened = true;
            }
            if (boxes[at + 3 + axis] > box[3 + axis]) {
                box[3 + axis] = boxes[at + 3 + axis];
                widened = true;
            }
        }
        return widened;
    }

    @SuppressWarnings("ShortCircuitBoolean") // Six branches could not be predicted.
    static boolean overlap(double[] boxes, int at, double[] others, int otherAt) {
        return boxes[at] <= others[otherAt + 3]
                & boxes[at + 1] <= others[otherAt + 4]
                & boxes[at + 2] <= others[otherAt + 5]
                & others[otherAt] <= boxes[at + 3]
                & others[otherAt + 1] <= boxes[at + 4]
                & others[otherAt + 2] <= boxes[at + 5];
    }

    static int longestAxis(double[] box) {
        int longer = box[4] - box[1] > box[3] - box[0] ? 1 : 0;
        return box[5] - box[2] > box[3 + longer] - box[longer] ? 2 : longer;
    }
}
