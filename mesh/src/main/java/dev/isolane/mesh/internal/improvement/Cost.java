package dev.isolane.mesh.internal.improvement;

/**
 * What improvement lowers: for each tet, the sum of a high power of seven terms, one for each angle and one against
 * needles, whose angles can all be good. An angle's term is 1 at the goal. Unlike the worst angle, the sum is smooth
 * and lets a good tet give way to a bad one.
 */
final class Cost {
    static final int TERMS = Gauge.EDGES + 1;

    /** The stretch at a mean ratio of 0.4, which costs as much as an angle at the goal. */
    private static final double STRETCH_AT_GOAL = 3.95;

    private static final double LEAST_BLUNTNESS = Gauge.sharpnessOf(115);
    private static final int USUAL_POWER = 4;

    final Gauge gauge = new Gauge();

    private final double acuteWeight;
    private final double obtuseWeight;
    private boolean steep;

    /** No angle may pass the mesh's extremes, so where these are tighter than the goal they set the weights. */
    Cost(Goal goal, Extremes extremes) {
        acuteWeight = 1 / Math.min(goal.sharpest, Math.max(extremes.sharpest, 1));
        obtuseWeight = 1 / Math.max(goal.bluntest, Math.min(extremes.bluntest, LEAST_BLUNTNESS));
    }

    /** Doubles the power, so that little but the worst angle counts. */
    void setSteep(boolean steep) {
        this.steep = steep;
    }

    int power() {
        return steep ? 2 * USUAL_POWER : USUAL_POWER;
    }

    /** Returns the cost of the tet in the gauge, which is infinite unless it is positive. */
    double ofMeasured() {
        if (!gauge.isPositive()) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (int index = 0; index < TERMS; index++) {
            sum += raise(term(index));
        }
        return sum;
    }

    double term(int index) {
        if (index == Gauge.EDGES) {
            return gauge.stretch * (1 / STRETCH_AT_GOAL);
        }
        double sharpness = gauge.sharpness[index];
        return Math.max(sharpness * acuteWeight, sharpness * obtuseWeight);
    }

    double raise(double term) {
        double square = term * term;
        double fourth = square * square;
        return steep ? fourth * fourth : fourth;
    }
}
