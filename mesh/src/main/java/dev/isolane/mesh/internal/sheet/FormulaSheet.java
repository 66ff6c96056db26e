package dev.isolane.mesh.internal.sheet;

import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.NearbyTapes;
import dev.isolane.simd.internal.KernelChoice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The zero level of an expression, which is compiled when it is first needed. */
final class FormulaSheet implements Sheet {
    private final Expr excess;
    private final double spacing;
    private final KernelChoice choice;
    private @Nullable NearbyTapes shared;

    FormulaSheet(Expr excess, double spacing, KernelChoice choice) {
        this.excess = excess;
        this.spacing = spacing;
        this.choice = choice;
    }

    @Override
    public Evaluator newEvaluator() {
        NearbyTapes tapes = shared().fork();
        return (points, count, results) -> tapes.around(points, count).evaluate(points, count, results);
    }

    private synchronized NearbyTapes shared() {
        if (shared == null) {
            shared = new NearbyTapes(Tape.of(List.of(excess), spacing), Tape::withGradient, spacing, choice);
        }
        return shared;
    }
}
