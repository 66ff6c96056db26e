package dev.isolane.mesh.internal.surface;

import dev.isolane.mesh.internal.sampling.Crossings;

/**
 * How far along its edge a node of a surface lies. Each keeps the {@link Crossings#CLEARANCE}. One whose root is at a
 * sample lies nearer to that by a last bit, which tells that it may merge there.
 */
public final class Fractions {
    public static final double AT_START = Math.nextDown(Crossings.CLEARANCE);
    public static final double AT_END = Math.nextUp(1 - Crossings.CLEARANCE);

    private Fractions() {}

    public static double ofRoot(double root) {
        if (root <= Crossings.ON_LEVEL) {
            return AT_START;
        }
        return root >= 1 - Crossings.ON_LEVEL ? AT_END : Crossings.cleared(root);
    }

    public static boolean isAtSample(double fraction) {
        return fraction <= AT_START || fraction >= AT_END;
    }
}
