package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/**
 * Working copies of a mesh's coordinates: the current ones, and those of the previous sweep. A mesh of extreme size is
 * scaled by a power of two, which rounds nothing.
 */
final class Positions {
    /** Within this many binary orders of 1, the fourth power of a length is far from overflow and underflow. */
    private static final int SAFE_EXPONENT = 64;

    /** A mean of neighbours is uncertain by about this many units in the last place of the largest coordinate. */
    private static final int NOISE_ULPS = 4;

    private static final int BLOCK = 1 << 14;

    private final double[] given;
    private final double[] current;
    private final double[] previous;
    private final double scale;
    private final double extent;
    private final double noise;
    private final Job job;

    Positions(Mesh mesh, Job job) {
        Xyz.requireFinite(mesh);
        this.job = job;
        this.given = mesh.coordinates();
        double[] box = boxOfUsedNodes(mesh, mesh.topology(job.execution()).nodeElements());
        double reach = Arrays.stream(box).map(Math::abs).max().orElseThrow();
        int exponent = Math.getExponent(reach);
        this.scale = Math.abs(exponent) <= SAFE_EXPONENT || reach == 0 ? 1 : Math.scalb(1.0, -exponent);
        this.noise = NOISE_ULPS * Math.ulp(reach * scale);
        double longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            longest = Math.max(longest, box[3 + axis] * scale - box[axis] * scale);
        }
        this.extent = longest;
        this.current = new double[given.length];
        Arrays.setAll(current, at -> given[at] * scale);
        this.previous = current.clone();
    }

    /** Returns the lowest x, y and z and then the highest, or zeros if no node is used. */
    private static double[] boxOfUsedNodes(Mesh mesh, Adjacency nodeElements) {
        double[] xyz = mesh.coordinates();
        double[] box = new double[6];
        for (int axis = 0; axis < 3 && mesh.elementCount() > 0; axis++) {
            box[axis] = xyz[3 * mesh.node(0, 0) + axis];
            box[3 + axis] = box[axis];
        }
        for (int node = 0; node < mesh.nodeCount(); node++) {

            for (int axis = 0; axis < 3 && nodeElements.size(node) > 0; axis++) {
                box[axis] = Math.min(box[axis], xyz[3 * node + axis]);
                box[3 + axis] = Math.max(box[3 + axis], xyz[3 * node + axis]);
            }
        }
        return box;
    }

    double[] current() {
        return current;
    }

    double[] previous() {
        return previous;
    }

    /** Returns the factor from the mesh's lengths to the working ones. */
    double scale() {
        return scale;
    }

    /** Returns the longest side of the box around the used nodes at the start. */
    double extent() {
        return extent;
    }

    /** Moves a node and returns true, unless the step is no more than rounding error. */
    boolean move(int node, double x, double y, double z) {
        if (!(Math.abs(x) > noise || Math.abs(y) > noise || Math.abs(z) > noise)) {
            return false;
        }
        current[3 * node] += x;
        current[3 * node + 1] += y;
        current[3 * node + 2] += z;
        return true;
    }

    /** Puts a node back where the previous sweep left it. */
    void undo(int node) {
        current[3 * node] = previous[3 * node];
        current[3 * node + 1] = previous[3 * node + 1];
        current[3 * node + 2] = previous[3 * node + 2];
    }

    /** Puts all nodes back where an earlier sweep left them. */
    void reset(double[] earlier) {
        System.arraycopy(earlier, 0, current, 0, earlier.length);
        System.arraycopy(earlier, 0, previous, 0, earlier.length);
    }

    /** Returns the square of how far a node has moved in this sweep. */
    double squaredMove(int node) {
        double x = current[3 * node] - previous[3 * node];
        double y = current[3 * node + 1] - previous[3 * node + 1];
        double z = current[3 * node + 2] - previous[3 * node + 2];
        return x * x + y * y + z * z;
    }

    /** Makes the current positions the previous ones, and returns the largest move between them. */
    double endSweep() {
        int nodeCount = current.length / 3;
        double[] largest = new double[nodeCount / BLOCK + 1];
        job.forRanges(Job.UNREPORTED, nodeCount, BLOCK, (from, to) -> {
            double square = 0;
            for (int node = from; node < to; node++) {
                double own = squaredMove(node);
                square = own > square ? own : square;
            }
            largest[from / BLOCK] = square;
            System.arraycopy(current, 3 * from, previous, 3 * from, 3 * (to - from));
        });
        return Math.sqrt(Arrays.stream(largest).max().orElseThrow());
    }

    /** Writes the coordinates that have changed, in the mesh's units, and returns how many nodes they belong to. */
    int writeMoved(double[] target) {
        int movedNodes = 0;
        for (int first = 0; first < given.length; first += 3) {
            boolean moved = false;
            for (int at = first; at < first + 3; at++) {
                if (current[at] != given[at] * scale) {
                    target[at] = current[at] / scale;
                    moved = true;
                }
            }
            movedNodes += moved ? 1 : 0;
        }
        return movedNodes;
    }
}
