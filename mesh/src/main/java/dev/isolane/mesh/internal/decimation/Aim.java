package dev.isolane.mesh.internal.decimation;

/**
 * What a decimation is asked for.
 *
 * @param share the share of the triangles at which it stops
 * @param tolerance how far the surfaces may lie apart, or infinity
 * @param movesNodes whether a merged node may leave the ends of its edge
 */
public record Aim(double share, double tolerance, boolean movesNodes) {
    /** Planes reach beyond their triangles, so their mean distance may be this much above the surface's. */
    private static final double PLANES_EXAGGERATE = 2;

    /** Returns how many of some triangles are to be left. */
    public int target(int triangles) {
        return (int) Math.round(share * triangles);
    }

    boolean hasTolerance() {
        return tolerance < Double.POSITIVE_INFINITY;
    }

    /** Spares the true test for a merge whose quadric error, over its area, is clearly too large. */
    boolean mayBeWithinTolerance(double error, double area) {
        double most = PLANES_EXAGGERATE * tolerance;
        return !(error > most * most * area);
    }
}
