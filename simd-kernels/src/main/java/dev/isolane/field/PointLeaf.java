package dev.isolane.field;

import dev.isolane.field.internal.Leaf;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Workspace;

/** A user's function of one point as a leaf of the expression graph, with a bound on its slope or infinity. */
record PointLeaf(PointFunction.WithSpacing function, double steepestSlope) implements Leaf {
    @Override
    public void evaluate(double[][] points, int count, Workspace workspace, double[] values) {
        double[] xs = points[0];
        double[] ys = points[1];
        double[] zs = points[2];
        double spacing = workspace.spacing();
        for (int i = 0; i < count; i++) {
            values[i] = function.valueAt(xs[i], ys[i], zs[i], spacing);
        }
    }

    @Override
    public Range bound(Range[] box, double spacing) {
        if (Double.isInfinite(steepestSlope) || !Range.areFinite(box)) {
            return Range.UNKNOWN;
        }
        Vec3 low = new Vec3(box[0].low(), box[1].low(), box[2].low());
        Vec3 half =
                new Vec3(box[0].high(), box[1].high(), box[2].high()).minus(low).times(0.5);
        Vec3 centre = low.plus(half);
        double value = function.valueAt(centre.x(), centre.y(), centre.z(), spacing);
        double reach = steepestSlope * StrictMath.hypot(half.x(), StrictMath.hypot(half.y(), half.z()));
        reach += SLOPE_MARGIN * (reach + Math.abs(value) + steepestSlope * centre.length());
        return Double.isFinite(reach) ? new Range(value - reach, value + reach, false) : Range.UNKNOWN;
    }
}
