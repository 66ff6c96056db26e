package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import org.jspecify.annotations.Nullable;

/** Moves nodes to where their tets cost less. */
final class Mover {
    private static final int STEPS = 4;
    /** Newton's step falls short on a high power, so the line search starts beyond it. */
    private static final double LONGEST_STEP = 1.5;

    private static final double SHORTEST_STEP = 0.04;
    private static final double SHORTEST_MOVE = 0.1;
    /** A move must bring the cost below this share of what it was. */
    private static final double WORTHWHILE = 0.98;

    private final Draft draft;
    private final ShapeRules shape;
    private final Images images;
    private final Extremes limits;
    private final StarCost star;

    Mover(Draft draft, ShapeRules shape, Images images, Extremes limits) {
        this.limits = limits;
        this.draft = draft;
        this.shape = shape;
        this.images = images;
        this.star = new StarCost(draft);
    }

    /** Moves a node if that is worthwhile, and tells whether it did. */
    boolean improve(int node) {
        return improveOnSurface(node) || (shape.isLoose(node) && improveOffSurface(node));
    }

    private boolean improveOnSurface(int node) {
        Freedom freedom = shape.freedom(node);
        double bound = WORTHWHILE * gather(node, freedom);
        Vec3 shift = descend(bound, freedom);
        for (double share = 1; shift != null && share > SHORTEST_MOVE; share /= 2) {
            Vec3 target = draft.point(node).plus(shift.times(share));
            if (tryMove(node, shape.land(node, target, 0), bound)) {
                return true;
            }
            double slack = shape.slack(node);
            if (slack > 0 && tryMove(node, shape.land(node, target, slack), bound)) {
                return true;
            }
        }
        return false;
    }

    private boolean improveOffSurface(int node) {
        Freedom freedom = shape.looseFreedom(node);
        double bound = WORTHWHILE * gather(node, freedom);
        Vec3 shift = descend(bound, freedom);
        for (double share = 1; shift != null && share > SHORTEST_MOVE; share /= 2) {
            Vec3 target = draft.point(node).plus(shift.times(share));
            if (shape.isNearSurface(node, target) && tryMove(node, target, bound)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the cost around a node, or 0 if it cannot move. */
    private double gather(int node, Freedom freedom) {
        if (freedom.dimensions() == 0) {
            return 0;
        }
        star.gather(images.of(node));
        return star.at(Vec3.ZERO, Double.POSITIVE_INFINITY);
    }

    /** Returns a displacement that costs less than a bound, if it finds one. */
    private @Nullable Vec3 descend(double bound, Freedom freedom) {
        if (bound == 0 || bound == Double.POSITIVE_INFINITY) {
            return null;
        }
        Vec3 shift = Vec3.ZERO;
        double cost = bound / WORTHWHILE;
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

    private boolean tryMove(int node, @Nullable Vec3 target, double bound) {
        if (target == null) {
            return false;
        }
        Vec3 shift = target.minus(draft.point(node));
        if (star.at(shift, bound) >= bound || leavesLimits(shift) || !shape.allowsMove(node, target)) {
            return false;
        }
        images.move(node, target);
        return true;
    }

    /** Such a move would be undone in the end, where a shorter one may stand. */
    private boolean leavesLimits(Vec3 shift) {
        return !star.isWithin(limits, shift) && star.isWithin(limits, Vec3.ZERO);
    }
}
