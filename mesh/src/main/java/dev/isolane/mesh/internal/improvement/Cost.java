package dev.isolane.mesh.internal.improvement;

/**
 * What improvement lowers: for each tet, the sum of a high power of seven terms, one for each angle and one against
 * needles, whose angles can all be good. An angle's term is its squared cotangent, scaled to be 1 at the goal. Unlike the
 * worst angle, the sum is smooth and lets a good tet give way to a bad one.
 */
final class Cost {
    /** The stretch at a mean ratio of 0.4, which costs as much as an angle at the goal. */
    private static final double STRETCH_AT_GOAL = 3.95;

    /** About that of a tet which is fifteen times as long as it is wide. */
    private static final double STRETCH_OF_NEEDLE = 100;

    private static final double LEAST_BLUNTNESS = Gauge.sharpnessOf(115);
    private static final int USUAL_POWER = 4;

    private final double acuteWeight;
    private final double obtuseWeight;
    private final double stretchWeight;
    private final boolean steep;

    /**
     * No angle may pass the mesh's extremes, so where these are tighter than the goal they set the weights. A steep cost
     * has twice the power, so that little but the worst angle counts.
     */
    Cost(Goal goal, Extremes extremes, boolean steep) {
        this(goal, extremes, steep, STRETCH_AT_GOAL);
    }

    private Cost(Goal goal, Extremes extremes, boolean steep, double stretchAtGoal) {
        this.stretchWeight = 1 / stretchAtGoal;
        this.acuteWeight = 1 / Math.min(goal.sharpest, Math.max(extremes.sharpest, 1));
        this.obtuseWeight = 1 / Math.max(goal.bluntest, Math.min(extremes.bluntest, LEAST_BLUNTNESS));
        this.steep = steep;
    }

    /** Returns a steep cost that minds needles less. The tip of a narrow face has good angles only in needles. */
    static Cost allowingNeedles(Goal goal, Extremes extremes) {
        return new Cost(goal, extremes, true, STRETCH_OF_NEEDLE);
    }

    int power() {
        return steep ? 2 * USUAL_POWER : USUAL_POWER;
    }

    /** Returns the cost of a tet, which is infinite unless it is positive. */
    double of(Gauge tet) {
        if (!tet.isPositive()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] angles = tet.sharpness;
        return (ofAngle(angles[0]) + ofAngle(angles[1]))
                + (ofAngle(angles[2]) + ofAngle(angles[3]))
                + (ofAngle(angles[4]) + ofAngle(angles[5]))
                + ofStretch(tet.stretch);
    }

    double ofAngle(double sharpness) {
        // Picks the weight by the sign, without a branch that could not be predicted.
        double size = Math.abs(sharpness);
        return raise(0.5 * ((sharpness + size) * acuteWeight + (sharpness - size) * obtuseWeight));
    }

    double ofStretch(double stretch) {
        return raise(stretch * stretchWeight);
    }

    private double raise(double term) {
        double square = term * term;
        double fourth = square * square;
        return steep ? fourth * fourth : fourth;
    }
}
