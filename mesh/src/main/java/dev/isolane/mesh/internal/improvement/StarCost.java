package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/** The cost of the tets around a node and its periodic images, as a function of their common displacement. */
final class StarCost {
    /** For each corner, the others in an order that keeps the tet positive when that corner comes first. */
    static final int[][] OTHER_CORNERS = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

    private static final int STRIDE = 9;
    /** Tets below this share of the cost do not steer a step. */
    private static final double NEGLIGIBLE = 1e-3;
    /** The step of the finite differences, as a share of a tet's height. */
    private static final double PROBE = 1e-4;

    private static final double DAMPING = 1e-3;

    private final Draft draft;
    private final Cost cost;
    /** The face opposite the node in each tet, relative to the node. */
    private double[] faces = new double[0];

    private double[] lastCosts = new double[0];
    private int count;

    private final double[] terms = new double[Cost.TERMS];
    private final double[][] slopes = new double[3][Cost.TERMS];
    private final double[] gradient = new double[3];
    private final double[][] hessian = new double[3][3];

    StarCost(Draft draft) {
        this.draft = draft;
        this.cost = draft.cost;
    }

    void gather(int[] nodes) {
        double[] xyz = draft.coordinates();
        count = 0;
        for (int node : nodes) {
            int[] star = draft.tets.around(node);
            faces = DoubleArrays.grow(faces, STRIDE * (count + star.length));
            for (int tet : star) {
                int at = STRIDE * count++;
                for (int corner : OTHER_CORNERS[draft.tets.cornerOf(tet, node)]) {
                    int other = draft.tets.node(tet, corner);
                    for (int axis = 0; axis < 3; axis++) {
                        faces[at++] = xyz[3 * other + axis] - xyz[3 * node + axis];
                    }
                }
            }
        }
        lastCosts = DoubleArrays.grow(lastCosts, count);
    }

    /** Returns the cost after a displacement, or infinity as soon as it is clear that it exceeds a bound. */
    double at(Vec3 shift, double bound) {
        double sum = 0;
        for (int tet = 0; tet < count; tet++) {
            measure(tet, shift.x(), shift.y(), shift.z());
            lastCosts[tet] = cost.ofMeasured();
            sum += lastCosts[tet];
            if (sum > bound) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return sum;
    }

    boolean isWithin(Extremes limits, Vec3 shift) {
        for (int tet = 0; tet < count; tet++) {
            measure(tet, shift.x(), shift.y(), shift.z());
            if (!limits.covers(cost.gauge)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the damped Gauss-Newton step from the displacement that was evaluated last, whose cost is given. */
    Vec3 step(Vec3 shift, double total, Freedom freedom) {
        Arrays.fill(gradient, 0);
        for (double[] row : hessian) {
            Arrays.fill(row, 0);
        }
        for (int tet = 0; tet < count; tet++) {
            if (lastCosts[tet] > NEGLIGIBLE * total) {
                differentiate(tet, shift);
                accumulate(total, freedom);
            }
        }
        return freedom.allowedPart(solve());
    }

    private void differentiate(int tet, Vec3 shift) {
        measure(tet, shift.x(), shift.y(), shift.z());
        Arrays.setAll(terms, cost::term);
        double probe = PROBE * cost.gauge.volume / cost.gauge.squares;
        for (int axis = 0; axis < 3; axis++) {
            measure(
                    tet,
                    shift.x() + (axis == 0 ? probe : 0),
                    shift.y() + (axis == 1 ? probe : 0),
                    shift.z() + (axis == 2 ? probe : 0));
            for (int term = 0; term < Cost.TERMS; term++) {
                slopes[axis][term] = (cost.term(term) - terms[term]) / probe;
            }
        }
    }

    private void accumulate(double total, Freedom freedom) {
        for (int term = 0; term < Cost.TERMS; term++) {
            double share = cost.raise(terms[term]) / total;
            if (share > NEGLIGIBLE * NEGLIGIBLE) {
                Vec3 slope = new Vec3(slopes[0][term], slopes[1][term], slopes[2][term]);
                Vec3 relative = freedom.allowedPart(slope).times(1 / terms[term]);
                for (int axis = 0; axis < 3; axis++) {
                    double pull = share * relative.get(axis);
                    gradient[axis] += pull;
                    hessian[axis][0] += pull * relative.x();
                    hessian[axis][1] += pull * relative.y();
                    hessian[axis][2] += pull * relative.z();
                }
            }
        }
    }

    private Vec3 solve() {
        double damping = DAMPING * (hessian[0][0] + hessian[1][1] + hessian[2][2]);
        Vec3 first = new Vec3(hessian[0][0] + damping, hessian[0][1], hessian[0][2]);
        Vec3 second = new Vec3(hessian[1][0], hessian[1][1] + damping, hessian[1][2]);
        Vec3 third = new Vec3(hessian[2][0], hessian[2][1], hessian[2][2] + damping);
        return second.cross(third)
                .times(gradient[0])
                .plus(third.cross(first).times(gradient[1]))
                .plus(first.cross(second).times(gradient[2]))
                .times(-1 / (first.dot(second.cross(third)) * (cost.power() - 1)));
    }

    private void measure(int tet, double x, double y, double z) {
        int at = STRIDE * tet;
        cost.gauge.measure(faces, at, at + 3, at + 6, x, y, z);
    }
}
