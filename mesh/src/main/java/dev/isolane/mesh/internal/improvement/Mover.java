package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.shape.Freedom;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Moves nodes to where their tets cost less. One thread's scratch. */
final class Mover {
    private static final int STEPS = 4;

    /** Newton's step falls short on a high power, so the line search starts beyond it. */
    private static final double LONGEST_STEP = 1.5;

    private static final double SHORTEST_STEP = 0.04;

    /** The shares of the best move that are tried. Most stand whole, and the others reach the field in one batch. */
    private static final double[] WHOLE_MOVE = {1};

    private static final double[] SHORTER_MOVES = {0.5, 0.25, 0.125};

    /** A move must bring the cost below this share of what it was. */
    private static final double WORTHWHILE = 0.98;

    private final Editor editor;
    private final EditMesh mesh;
    private final ShapeRules rules;
    private final Extremes limits;
    private final StarCost star;

    /** The cost that the present move must get below. */
    private double bound;

    Mover(Editor editor, TrialCosts costs, ShapeRules rules, Extremes limits) {
        this.editor = editor;
        this.mesh = editor.mesh();
        this.rules = rules;
        this.limits = limits;
        this.star = new StarCost(mesh, costs);
    }

    /** Moves a node if that is worthwhile, and tells whether it did. */
    boolean improve(int node) {
        return !mesh.isPinned(node) && (improveOnSurface(node) || (rules.isLoose(node) && improveOffSurface(node)));
    }

    private boolean improveOnSurface(int node) {
        Vec3 shift = descend(node, rules.freedom(node));
        return shift != null && (tryLandings(node, shift, WHOLE_MOVE) || tryLandings(node, shift, SHORTER_MOVES));
    }

    private boolean tryLandings(int node, Vec3 shift, double[] shares) {
        Vec3[] targets = new Vec3[shares.length];
        Arrays.setAll(targets, index -> mesh.point(node).plus(shift.times(shares[index])));
        for (Vec3 target : rules.landings(node, targets)) {
            if (target != null && tryMove(node, target)) {
                return true;
            }
        }
        return false;
    }

    private boolean improveOffSurface(int node) {
        Vec3 shift = descend(node, rules.looseFreedom(node));
        for (int halvings = 0; shift != null && halvings <= SHORTER_MOVES.length; halvings++) {
            Vec3 target = mesh.point(node).plus(shift.times(Math.scalb(1.0, -halvings)));
            if (rules.isNearSurface(node, target) && tryMove(node, target)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a displacement that is worthwhile, if it finds one. */
    private @Nullable Vec3 descend(int node, Freedom freedom) {
        double cost = freedom.dimensions() == 0 ? 0 : star.gather(node);
        if (cost == 0 || cost == Double.POSITIVE_INFINITY) {
            return null;
        }
        bound = WORTHWHILE * cost;
        Vec3 shift = Vec3.ZERO;
        for (int count = 0; count < STEPS; count++) {
            Vec3 step = star.step(shift, cost, freedom);
            double before = cost;
            for (double length = LONGEST_STEP; cost == before && length > SHORTEST_STEP; length /= 2) {
                Vec3 trial = shift.plus(step.times(length));
                double trialCost = star.at(trial, before);
                if (trialCost < before) {
                    shift = trial;
                    cost = trialCost;
                }
            }
            if (cost > WORTHWHILE * before) {
                break;
            }
        }
        return cost < bound ? shift : null;
    }

    private boolean tryMove(int node, Vec3 target) {
        Vec3 shift = target.minus(mesh.point(node));
        return star.at(shift, bound) < bound
                && !leavesLimits(shift)
                && rules.allowsMove(node, target)
                && editor.move(node, target);
    }

    /** Such a move would be undone in the end, where a shorter one may stand. */
    private boolean leavesLimits(Vec3 shift) {
        return !star.isWithin(limits, shift) && star.isWithin(limits, Vec3.ZERO);
    }
}
