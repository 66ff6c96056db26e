package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.edit.TetCost;
import dev.isolane.mesh.internal.util.collect.Marks;

/** The costs of tets while a trial is under way. One thread's scratch. */
final class TrialCosts implements TetCost {
    /** A tet that was bad before a trial is not the trial's fault, so this share of its old cost does not count. */
    private static final double OLD_SHARE = 0.5;

    private final Gauge gauge = new Gauge();
    final Ratings ratings;

    private final Editor editor;
    private final EditMesh mesh;

    TrialCosts(Editor editor, Ratings ratings) {
        this.editor = editor;
        this.mesh = editor.mesh();
        this.ratings = ratings;
    }

    @Override
    public double of(int a, int b, int c, int d) {
        gauge.measure(mesh.coordinates(), a, b, c, d);
        return ratings.cost.of(gauge);
    }

    @Override
    public double of(int tet) {
        if (!editor.touchedTets().contains(tet)) {
            return ratings.cost(tet);
        }
        gauge.measure(mesh, tet);
        return ratings.cost.of(gauge);
    }

    double ofStar(int node) {
        double sum = 0;
        for (int index = 0; index < mesh.tets.degree(node); index++) {
            sum += of(mesh.tets.around(node, index));
        }
        return sum;
    }

    /** Returns what the tets that the trial has removed or reshaped cost before it. */
    double before() {
        Marks touched = editor.touchedTets();
        double sum = 0;
        for (int position = 0; position < touched.size(); position++) {
            sum += ratings.cost(touched.get(position));
        }
        return sum;
    }

    /** Returns what the tets that the trial has made or reshaped cost. */
    double after() {
        Marks touched = editor.touchedTets();
        double sum = 0;
        for (int position = 0; position < touched.size(); position++) {
            sum += mesh.tets.isAlive(touched.get(position)) ? of(touched.get(position)) : 0;
        }
        return sum;
    }

    /** What a trial has saved so far, and the tet that it has done most harm. */
    record Balance(double gain, int worstTet) {}

    /** Some tets are not to be named as the worst. */
    Balance balance(Marks leftOut) {
        Marks touched = editor.touchedTets();
        int worst = Simplices.NONE;
        double greatest = Double.NEGATIVE_INFINITY;
        double gain = 0;
        for (int position = 0; position < touched.size(); position++) {
            int tet = touched.get(position);
            double cost = mesh.tets.isAlive(tet) ? of(tet) : 0;
            gain += ratings.cost(tet) - cost;
            double excess = cost - OLD_SHARE * ratings.cost(tet);
            if (cost > 0 && excess > greatest && !leftOut.contains(tet)) {
                greatest = excess;
                worst = tet;
            }
        }
        return new Balance(gain, worst);
    }

    /** Tells whether a node's tets would cost less than a factor times as much if it were merged into a neighbour. */
    boolean canAffordMerge(int node, int target, double factor) {
        Simplices tets = mesh.tets;
        double bound = factor * ofStar(node);
        double sum = 0;
        for (int index = 0; index < tets.degree(node) && sum < bound; index++) {
            int tet = tets.around(node, index);
            if (!tets.has(tet, target)) {
                int corner = tets.cornerOf(tet, node);
                sum += of(
                        target,
                        tets.nodeOpposite(tet, corner, 0),
                        tets.nodeOpposite(tet, corner, 1),
                        tets.nodeOpposite(tet, corner, 2));
            }
        }
        return sum < bound;
    }
}
