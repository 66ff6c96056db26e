package dev.isolane.sparse;

import dev.isolane.run.internal.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * Smoothed aggregation multigrid (Vanek, Mandel and Brezina 1996), as a preconditioner. A matrix small enough to factor
 * has no levels, and its cycle is an exact solve.
 */
final class Multigrid {
    static final String STAGE = "preparing the solver";

    private final List<Level> levels = new ArrayList<>();
    private final Factorization coarsest;

    private record Level(GaussSeidel smoother, Rows interpolation, Rows restriction) {}

    Multigrid(Equations equations, Job job) {
        Rows matrix = equations.matrix;
        job.advance(STAGE, 0);
        while (matrix.count > Factorization.MOST_ROWS) {
            Rows interpolation = Aggregates.interpolation(matrix, job);
            Rows restriction = interpolation.transposed();
            levels.add(new Level(new GaussSeidel(matrix, job), interpolation, restriction));
            matrix = restriction.times(matrix, interpolation, job);
            job.advance(STAGE, 1 - (double) matrix.count / equations.matrix.count);
        }
        coarsest = new Factorization(
                levels.isEmpty() ? equations.withoutHeld(job) : matrix, equations.symmetric, !levels.isEmpty());
        job.advance(STAGE, 1);
    }

    /** Returns a V-cycle with scratch arrays of its own. */
    Cycle cycle(Job job) {
        return new Cycle(job);
    }

    /** Approximates the inverse of the matrix. What is zero on the held rows stays so. */
    final class Cycle {
        private final Job job;
        private final double[][] smoothed = new double[levels.size()][];
        private final double[][] coarseLoads = new double[levels.size()][];
        private final double[][] coarseResults = new double[levels.size()][];

        private Cycle(Job job) {
            this.job = job;
            for (int depth = 0; depth < levels.size(); depth++) {
                Rows interpolation = levels.get(depth).interpolation();
                smoothed[depth] = new double[3 * interpolation.count];
                coarseLoads[depth] = new double[3 * interpolation.width];
                coarseResults[depth] = new double[3 * interpolation.width];
            }
        }

        void apply(double[] b, double[] out) {
            descend(0, b, out);
        }

        private void descend(int depth, double[] b, double[] out) {
            if (depth == levels.size()) {
                coarsest.solve(b, out);
                return;
            }
            Level level = levels.get(depth);
            double[] residual = out;
            level.smoother().forward(b, smoothed[depth], residual, job);
            level.restriction().multiply(residual, coarseLoads[depth], job);
            descend(depth + 1, coarseLoads[depth], coarseResults[depth]);
            level.interpolation().multiplyAdd(coarseResults[depth], smoothed[depth], job);
            level.smoother().backward(b, smoothed[depth], out, job);
        }
    }
}
