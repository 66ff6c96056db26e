package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.shape.Freedom;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;

/** The cost of the tets around a node and its periodic images, as a function of their common displacement. */
final class StarCost {
    private static final int STRIDE = 9;

    private final EditMesh mesh;
    private final TrialCosts costs;
    private final Cost cost;
    private final NewtonStep newton;
    private final Gauge gauge = new Gauge();

    /** The face opposite the node in each tet, relative to the node. */
    private double[] faces = new double[0];

    private double[] lastCosts = new double[0];
    private int count;

    StarCost(EditMesh mesh, TrialCosts costs) {
        this.mesh = mesh;
        this.costs = costs;
        this.cost = costs.ratings.cost;
        this.newton = new NewtonStep(cost);
    }

    /** Moves to a node, and returns the cost as it is. */
    double gather(int node) {
        count = 0;
        if (!mesh.images.exist(node)) {
            return add(node);
        }
        double sum = 0;
        for (int image : mesh.images.of(node)) {
            sum += add(image);
        }
        return sum;
    }

    /** Returns the cost after a displacement, or infinity as soon as it is clear that it exceeds a bound. */
    double at(Vec3 shift, double bound) {
        double sum = 0;
        for (int tet = 0; tet < count; tet++) {
            measure(tet, shift);
            lastCosts[tet] = cost.of(gauge);
            sum += lastCosts[tet];
            if (sum > bound) {
                putFirst(tet);
                return Double.POSITIVE_INFINITY;
            }
        }
        return sum;
    }

    boolean isWithin(Extremes limits, Vec3 shift) {
        for (int tet = 0; tet < count; tet++) {
            measure(tet, shift);
            if (!limits.covers(gauge)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the damped Gauss-Newton step from the displacement that was evaluated last, whose cost is given. */
    Vec3 step(Vec3 shift, double total, Freedom freedom) {
        newton.clear();
        for (int tet = 0; tet < count; tet++) {
            if (lastCosts[tet] > NewtonStep.NEGLIGIBLE * total) {
                measure(tet, shift);
                newton.add(gauge, faces, STRIDE * tet, shift, total);
            }
        }
        return newton.solve(freedom);
    }

    private double add(int node) {
        Simplices tets = mesh.tets;
        double[] xyz = mesh.coordinates();
        lastCosts = DoubleArrays.grow(lastCosts, count + tets.degree(node));
        faces = DoubleArrays.ensureCapacity(faces, STRIDE * lastCosts.length);
        double sum = 0;
        for (int index = 0; index < tets.degree(node); index++) {
            int tet = tets.around(node, index);
            int corner = tets.cornerOf(tet, node);
            for (int position = 0; position < 3; position++) {
                int other = 3 * tets.nodeOpposite(tet, corner, position);
                int at = STRIDE * count + 3 * position;
                faces[at] = xyz[other] - xyz[3 * node];
                faces[at + 1] = xyz[other + 1] - xyz[3 * node + 1];
                faces[at + 2] = xyz[other + 2] - xyz[3 * node + 2];
            }
            lastCosts[count] = costs.of(tet);
            sum += lastCosts[count++];
        }
        return sum;
    }

    /** A tet that spoils one displacement is likely to spoil the next, shorter one. */
    private void putFirst(int tet) {
        for (int at = 0; at < STRIDE; at++) {
            double first = faces[at];
            faces[at] = faces[STRIDE * tet + at];
            faces[STRIDE * tet + at] = first;
        }
    }

    private void measure(int tet, Vec3 shift) {
        int at = STRIDE * tet;
        gauge.measure(faces, at, at + 3, at + 6, shift.x(), shift.y(), shift.z());
    }
}
