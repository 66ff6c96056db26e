package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Solid;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.KernelChoice;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.run.Execution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solid's excess at points of the world, as sampled at one spacing. Thread-safe. */
public final class SolidValues {
    private final Solid solid;
    private final double spacing;
    private final Execution execution;
    private @Nullable PointEvaluator compiled;

    public SolidValues(Solid solid, double spacing, Execution execution) {
        this.solid = solid;
        this.spacing = spacing;
        this.execution = execution;
    }

    public double spacing() {
        return spacing;
    }

    /** Returns the excess at a range of x, y, z triples. */
    public double[] excessAt(double[] points, int fromPoint, int toPoint) {
        double[] values = new double[toPoint - fromPoint];
        double[][] byAxis = new double[3][values.length];
        for (int at = 0; at < 3 * values.length; at++) {
            byAxis[at % 3][at / 3] = points[3 * fromPoint + at];
        }
        if (values.length > 0) {
            newEvaluator().evaluate(byAxis, values.length, values);
        }
        for (int point = 0; point < values.length; point++) {
            values[point] = solid.excess(values[point]);
        }
        return values;
    }

    private synchronized PointEvaluator newEvaluator() {
        if (compiled == null) {
            compiled = new PointEvaluator(
                    Tape.of(List.of(Insides.expr(solid.field())), spacing), KernelChoice.of(execution));
        }
        return compiled.fork();
    }
}
