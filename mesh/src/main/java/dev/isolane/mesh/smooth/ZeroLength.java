package dev.isolane.mesh.smooth;

import dev.isolane.run.internal.Require;
import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;

/** The length that stands in for a spring's own where that is zero, and its stiffness would be infinite. */
public final class ZeroLength {
    /** The shortest edge that has a length, so that nodes in one place stay close together. */
    public static final ZeroLength SHORTEST_EDGE = new ZeroLength(Double.NaN, false);

    /** The longest edge, so that nodes in one place part easily. */
    public static final ZeroLength LONGEST_EDGE = new ZeroLength(Double.NaN, true);

    private final double given;
    private final boolean longest;

    private ZeroLength(double given, boolean longest) {
        this.given = given;
        this.longest = longest;
    }

    /** Returns the rule that uses a positive length, in the mesh's units. */
    public static ZeroLength of(double length) {
        return new ZeroLength(Require.positive("the length of zero-length springs", length), false);
    }

    double resolve(Supplier<DoubleSummaryStatistics> edges) {
        if (!Double.isNaN(given)) {
            return given;
        }
        return longest ? edges.get().getMax() : edges.get().getMin();
    }
}
