package dev.isolane.mesh.internal.improvement;

/** The smallest and the largest dihedral angle of some tets, and their worst shape. */
public final class Extremes {
    /** The stretch at a mean ratio of 0.25. */
    private static final double TOLERABLE_STRETCH = 8;

    double sharpest = Double.NEGATIVE_INFINITY;
    double bluntest = Double.POSITIVE_INFINITY;
    private double stretch;

    Extremes() {}

    /** Returns limits that any positive tet is within. */
    static Extremes unlimited() {
        Extremes any = new Extremes();
        any.widen(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return any;
    }

    /** Returns the smallest angle in degrees, or NaN without tets. */
    public double minDegrees() {
        return stretch == 0 ? Double.NaN : Gauge.degreesOf(sharpest);
    }

    /** Returns the largest angle in degrees, or NaN without tets. */
    public double maxDegrees() {
        return stretch == 0 ? Double.NaN : Gauge.degreesOf(bluntest);
    }

    /** Tells whether an extreme angle is better than a goal asks, or the worst shape better than it need be. */
    boolean exceeds(Goal goal) {
        return sharpest < goal.sharpest || bluntest > goal.bluntest || stretch < TOLERABLE_STRETCH;
    }

    /** Returns these extremes, widened to a goal where they exceed it. */
    Extremes relaxedTo(Goal goal) {
        Extremes relaxed = new Extremes();
        relaxed.include(this);
        relaxed.widen(goal.sharpest, goal.bluntest, TOLERABLE_STRETCH);
        return relaxed;
    }

    boolean covers(Gauge tet) {
        if (!tet.isPositive()) {
            return false;
        }
        for (double sharpness : tet.sharpness) {
            if (sharpness > sharpest || sharpness < bluntest) {
                return false;
            }
        }
        return tet.stretch <= stretch;
    }

    void include(Gauge tet) {
        if (covers(tet)) {
            return;
        }
        if (!tet.isPositive()) {
            widen(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            return;
        }
        for (double sharpness : tet.sharpness) {
            widen(sharpness, sharpness, tet.stretch);
        }
    }

    void include(Extremes other) {
        widen(other.sharpest, other.bluntest, other.stretch);
    }

    private void widen(double sharp, double blunt, double stretched) {
        sharpest = Math.max(sharpest, sharp);
        bluntest = Math.min(bluntest, blunt);
        stretch = Math.max(stretch, stretched);
    }
}
