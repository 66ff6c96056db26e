package dev.isolane.sparse;

import dev.isolane.field.Vec3;
import dev.isolane.run.internal.Job;

/**
 * Preconditioned conjugate gradients and BiCGSTAB (van der Vorst 1992) on three right-hand sides at once. Each column
 * has its own coefficients, and stands still once it has met the goal.
 *
 * <p>A method starts again from the true residual after a breakdown, and when its own residual has drifted from that.
 */
final class Krylov {
    private static final String STAGE = "solving";
    private static final int LONGEST_RUN = 100;
    private static final int MOST_FRUITLESS_RUNS = 3;

    private final Equations equations;
    private final Multigrid.Cycle preconditioner;
    private final Estimate estimate;
    private final Triples triples;
    private final double tolerance;
    private final Job job;
    private int iterations;
    private boolean brokenDown;
    private double progress;

    Krylov(Equations equations, Multigrid multigrid, Estimate estimate, double tolerance, Job job) {
        this.equations = equations;
        this.preconditioner = multigrid.cycle(job);
        this.estimate = estimate;
        this.triples = new Triples(equations.matrix.count, job);
        this.tolerance = tolerance;
        this.job = job;
    }

    /** Improves the estimate until its true residual meets the goal, and returns the number of iterations. */
    int solve(int maxIterations) {
        double best = Double.POSITIVE_INFINITY;
        int fruitlessRuns = 0;
        while (!(estimate.worstError() <= tolerance)) {
            double error = estimate.worstError();
            fruitlessRuns = error < best / 2 ? 0 : fruitlessRuns + 1;
            best = Math.min(best, error);
            if (iterations >= maxIterations || fruitlessRuns == MOST_FRUITLESS_RUNS || Double.isNaN(error)) {
                throw new NotConvergedException(error, tolerance, iterations);
            }
            brokenDown = false;
            int limit = iterations + Math.min(LONGEST_RUN, maxIterations - iterations);
            if (equations.symmetric) {
                conjugateGradients(limit);
            } else {
                biconjugateGradients(limit);
            }
            estimate.recompute();
        }
        job.advance(STAGE, 1);
        return iterations;
    }

    private void conjugateGradients(int limit) {
        double[] direction = triples.zeros();
        double[] preconditioned = triples.zeros();
        double[] image = triples.zeros();
        preconditioner.apply(estimate.residual, direction);
        Vec3 rho = triples.dot(estimate.residual, direction);
        while (true) {
            iterations++;
            equations.matrix.multiply(direction, image, job);
            estimate.move(ratio(rho, triples.dot(direction, image)), direction, image);
            if (runEnds() || iterations == limit) {
                return;
            }
            preconditioner.apply(estimate.residual, preconditioned);
            Vec3 nextRho = triples.dot(estimate.residual, preconditioned);
            triples.addScaled(preconditioned, ratio(nextRho, rho), direction, direction);
            rho = nextRho;
        }
    }

    private void biconjugateGradients(int limit) {
        double[] residual = estimate.residual;
        double[] shadow = residual.clone();
        double[] search = residual.clone();
        double[] direction = triples.zeros();
        double[] image = triples.zeros();
        double[] secondImage = triples.zeros();
        Vec3 rho = triples.dot(shadow, residual);
        while (true) {
            iterations++;
            preconditionAndMultiply(search, direction, image);
            Vec3 sigma = triples.dot(shadow, image);
            estimate.move(ratio(rho, sigma), direction, image);
            if (runEnds()) {
                return;
            }
            // The stabilising half: the step that leaves the shortest residual.
            preconditionAndMultiply(residual, direction, secondImage);
            Vec3 omega = ratio(triples.dot(secondImage, residual), triples.dot(secondImage, secondImage));
            estimate.move(omega, direction, secondImage);
            if (runEnds() || iterations == limit) {
                return;
            }
            rho = triples.dot(shadow, residual);
            triples.addScaled(search, omega.times(-1), image, search);
            triples.addScaled(residual, ratio(ratio(rho, sigma), omega), search, search);
        }
    }

    private void preconditionAndMultiply(double[] source, double[] direction, double[] image) {
        preconditioner.apply(source, direction);
        equations.matrix.multiply(direction, image, job);
    }

    private Vec3 ratio(Vec3 a, Vec3 b) {
        return new Vec3(ratio(0, a.x() / b.x()), ratio(1, a.y() / b.y()), ratio(2, a.z() / b.z()));
    }

    private double ratio(int column, double quotient) {
        if (estimate.error(column) <= tolerance) {
            return 0;
        }
        boolean usable = quotient != 0 && Double.isFinite(quotient);
        brokenDown |= !usable;
        return usable ? quotient : 0;
    }

    /** Reports the share of the wanted digits that are reached, and tells whether it is time for the true residual. */
    private boolean runEnds() {
        double error = estimate.worstError();
        if (!(error > tolerance) || brokenDown) {
            return true;
        }
        progress = Math.max(progress, StrictMath.log(error) / StrictMath.log(tolerance));
        job.advance(STAGE, progress);
        return false;
    }
}
