package dev.isolane.mesh.internal.util;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.run.BadInputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Points that are stored as x, y, z triples in one array. */
public final class Xyz {
    private Xyz() {}

    public static Vec3 point(double[] xyz, int node) {
        return new Vec3(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
    }

    public static void put(double[] xyz, int node, Vec3 point) {
        xyz[3 * node] = point.x();
        xyz[3 * node + 1] = point.y();
        xyz[3 * node + 2] = point.z();
    }

    public static Vec3 step(double[] xyz, int from, int to) {
        return new Vec3(
                xyz[3 * to] - xyz[3 * from], xyz[3 * to + 1] - xyz[3 * from + 1], xyz[3 * to + 2] - xyz[3 * from + 2]);
    }

    /** Returns the length of {@link #step}. Like the next, it makes no vectors, which cost much until the JIT removes them. */
    public static double distance(double[] xyz, int from, int to) {
        double x = xyz[3 * to] - xyz[3 * from];
        double y = xyz[3 * to + 1] - xyz[3 * from + 1];
        double z = xyz[3 * to + 2] - xyz[3 * from + 2];
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Returns six times the signed volume of a tet. */
    public static double determinant(double[] xyz, int apex, int a, int b, int c) {
        double x = xyz[3 * apex];
        double y = xyz[3 * apex + 1];
        double z = xyz[3 * apex + 2];
        double ax = xyz[3 * a] - x;
        double ay = xyz[3 * a + 1] - y;
        double az = xyz[3 * a + 2] - z;
        double bx = xyz[3 * b] - x;
        double by = xyz[3 * b + 1] - y;
        double bz = xyz[3 * b + 2] - z;
        return (ay * bz - az * by) * (xyz[3 * c] - x)
                + (az * bx - ax * bz) * (xyz[3 * c + 1] - y)
                + (ax * by - ay * bx) * (xyz[3 * c + 2] - z);
    }

    /** Returns the box around some nodes, of which there must be one. */
    public static Bounds boundsOf(double[] xyz, int[] nodes) {
        double[] low = Arrays.copyOfRange(xyz, 3 * nodes[0], 3 * nodes[0] + 3);
        double[] high = low.clone();
        for (int node : nodes) {
            for (int axis = 0; axis < 3; axis++) {
                double value = xyz[3 * node + axis];
                // Nearly every node lies within the box so far, and then costs no store.
                if (!(value >= low[axis] && value <= high[axis])) {
                    low[axis] = Math.min(low[axis], value);
                    high[axis] = Math.max(high[axis], value);
                }
            }
        }
        return new Bounds(point(low, 0), point(high, 0));
    }

    /** Makes a mesh of just the nodes that some elements use, renumbers those in place, and lists the old numbers. */
    public static Mesh onUsedNodes(double[] xyz, ElementType type, int[] connectivity, IntArrayList used) {
        int[] numbers = new int[xyz.length / 3];
        Arrays.fill(numbers, -1);
        for (int at = 0; at < connectivity.length; at++) {
            int node = connectivity[at];
            if (numbers[node] < 0) {
                numbers[node] = used.size();
                used.add(node);
            }
            connectivity[at] = numbers[node];
        }
        double[] kept = new double[3 * used.size()];
        for (int node = 0; node < used.size(); node++) {
            System.arraycopy(xyz, 3 * used.getInt(node), kept, 3 * node, 3);
        }
        return TrustedMesh.of(kept, type, connectivity);
    }

    /** Refuses a mesh by the first node that is NaN or infinite. */
    public static void requireFinite(Mesh mesh) {
        double[] xyz = mesh.coordinates();
        for (int at = 0; at < xyz.length; at++) {
            if (!Double.isFinite(xyz[at])) {
                throw new BadInputException(
                        "node " + at / 3 + " is at " + mesh.point(at / 3) + ", which is not finite");
            }
        }
    }
}
