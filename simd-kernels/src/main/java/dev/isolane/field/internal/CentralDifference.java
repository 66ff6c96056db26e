package dev.isolane.field.internal;

import dev.isolane.simd.internal.FieldKernels;
import java.util.Arrays;

/** The partial derivative of a leaf that knows none of its own. */
public record CentralDifference(Leaf leaf, int axis) implements Leaf {
    /** About the cube root of a double's precision, which balances truncation against rounding. */
    private static final double RELATIVE_STEP = 0x1p-17;

    /** Keeps the step well above the rounding of a point far from the origin. */
    private static final double LEAST_STEP_PER_DISTANCE = 0x1p-40;

    @Override
    public void evaluate(double[][] points, int count, Workspace workspace, double[] values) {
        int padded = FieldKernels.padded(count);
        double[] ahead = Arrays.copyOf(points[axis], padded);
        double[] behind = Arrays.copyOf(points[axis], padded);
        for (int i = 0; i < count; i++) {
            double step = step(points, i, workspace.spacing());
            ahead[i] += step;
            behind[i] -= step;
        }
        double[] valuesBehind = new double[padded];
        double[][] moved = points.clone();
        moved[axis] = ahead;
        leaf.evaluate(moved, count, workspace, values);
        moved[axis] = behind;
        leaf.evaluate(moved, count, workspace, valuesBehind);
        for (int i = 0; i < count; i++) {
            values[i] = (values[i] - valuesBehind[i]) / (ahead[i] - behind[i]);
        }
    }

    /** The model's scale is the spacing where there is one, and else the point's distance from the origin. */
    private static double step(double[][] points, int i, double spacing) {
        double distance = Math.abs(points[0][i]) + Math.abs(points[1][i]) + Math.abs(points[2][i]);
        double scale = spacing > 0 ? spacing : distance > 0 ? distance : 1;
        return Math.max(RELATIVE_STEP * scale, LEAST_STEP_PER_DISTANCE * distance);
    }
}
