package dev.isolane.field;

import dev.isolane.field.internal.CentralDifference;
import dev.isolane.field.internal.Leaf;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Workspace;

/** A batch function as a leaf of the expression graph. */
record FunctionLeaf(BatchFunction function) implements Leaf {
    @Override
    public void evaluate(double[][] points, int count, Workspace workspace, double[] values) {
        double[] own = new double[count];
        function.evaluate(new Points(points, count, workspace.spacing()), own);
        System.arraycopy(own, 0, values, 0, count);
    }

    @Override
    public Range bound(Range[] box, double spacing) {
        if (!Range.areFinite(box)) {
            return Range.UNKNOWN;
        }
        Bounds bounds =
                Bounds.of(box[0].low(), box[0].high(), box[1].low(), box[1].high(), box[2].low(), box[2].high());
        Interval interval = function.interval(bounds, spacing);
        if (Double.isNaN(interval.low()) || Double.isNaN(interval.high())) {
            return Range.UNKNOWN;
        }
        return interval.low() > interval.high()
                ? Range.ONLY_NAN
                : new Range(interval.low(), interval.high(), interval.maybeNaN());
    }

    @Override
    public Object source() {
        return function;
    }

    @Override
    public Leaf derivative(int axis) {
        return new Derivative(this, axis);
    }

    private record Derivative(FunctionLeaf leaf, int axis) implements Leaf {
        @Override
        public void evaluate(double[][] points, int count, Workspace workspace, double[] values) {
            double[] own = new double[count];
            if (leaf.function.derivative(new Points(points, count, workspace.spacing()), axis, own)) {
                System.arraycopy(own, 0, values, 0, count);
            } else {
                new CentralDifference(leaf, axis).evaluate(points, count, workspace, values);
            }
        }
    }
}
