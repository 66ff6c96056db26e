package dev.isolane.mesh.internal.sampling;

/** Where the surface crosses an edge, as a fraction of the edge, from the solid's excess at its ends. */
public final class Crossings {
    /** A crossing stays this far from either end, so that no two nodes meet and no triangle is flat. */
    public static final double CLEARANCE = 1e-3;

    /** A sample counts as on the level when a crossing is this near to it. */
    public static final double ON_LEVEL = 1e-9;

    public static final double MIDPOINT = 0.5;

    private Crossings() {}

    /** Returns the root of the line through both ends, or the midpoint if an end is NaN or infinite. */
    public static double linear(double atStart, double atEnd) {
        double drop = atStart - atEnd;
        if (Double.isFinite(drop) && drop != 0) {
            return atStart / drop;
        }
        if (atStart == 0 || atEnd == 0) {
            return atStart == 0 ? 0 : 1;
        }
        boolean overflowed = Double.isFinite(atStart) && Double.isFinite(atEnd) && drop != 0;
        return overflowed ? linear(atStart / 2, atEnd / 2) : MIDPOINT;
    }

    /** Returns the nearest fraction that keeps the clearance. */
    public static double cleared(double fraction) {
        return fraction < CLEARANCE ? CLEARANCE : fraction > 1 - CLEARANCE ? 1 - CLEARANCE : fraction;
    }
}
