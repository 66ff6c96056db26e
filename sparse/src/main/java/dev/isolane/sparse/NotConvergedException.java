package dev.isolane.sparse;

import dev.isolane.run.IsolaneException;
import java.util.Locale;

/** A solve ran out of iterations, or stopped gaining, before its residual met the goal. */
public final class NotConvergedException extends IsolaneException {
    private static final long serialVersionUID = 1L;

    private final double residual;

    NotConvergedException(double residual, double tolerance, int iterations) {
        super(String.format(
                Locale.ROOT,
                "the solve did not converge: the residual is %.2e after %d iteration%s, and the goal is %.2e",
                residual,
                iterations,
                iterations == 1 ? "" : "s",
                tolerance));
        this.residual = residual;
    }

    /** Returns the true residual at the end, by the measure of {@link SparseSolver}. */
    public double residual() {
        return residual;
    }
}
