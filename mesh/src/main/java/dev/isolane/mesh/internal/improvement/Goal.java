package dev.isolane.mesh.internal.improvement;

/** The dihedral angles to reach. */
public final class Goal {
    public static final double DEFAULT_MIN = 28;
    public static final double DEFAULT_MAX = 136;
    public static final Goal DEFAULT = new Goal(DEFAULT_MIN, DEFAULT_MAX);

    final double sharpest;
    final double bluntest;

    /** Takes an acute and an obtuse angle in degrees. */
    public Goal(double min, double max) {
        sharpest = Gauge.sharpnessOf(min);
        bluntest = Gauge.sharpnessOf(max);
    }

    boolean isMetBy(Gauge tet) {
        for (double sharpness : tet.sharpness) {
            if (sharpness > sharpest || sharpness < bluntest) {
                return false;
            }
        }
        return tet.isPositive();
    }

    /** Returns the sharpness of the acute angle that misses the goal as widely as a tet's worst angle does. */
    double badness(Gauge tet) {
        double worst = 0;
        for (double sharpness : tet.sharpness) {
            worst = Math.max(worst, badness(sharpness));
        }
        return tet.isPositive() ? worst : Double.POSITIVE_INFINITY;
    }

    double badness(Extremes extremes) {
        return Math.max(badness(extremes.sharpest), badness(extremes.bluntest));
    }

    private double badness(double sharpness) {
        return sharpness > 0 ? sharpness : sharpness * sharpest / bluntest;
    }
}
