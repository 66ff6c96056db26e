package dev.isolane.sparse;

import dev.isolane.run.internal.Job;

/**
 * Tells which entries tie two unknowns so tightly that the error left by Gauss-Seidel is alike at both. Coarsening
 * along these alone is what keeps multigrid fast on stretched elements and very short edges.
 */
final class Couplings {
    // The share of the geometric mean of the two rows' tightest couplings from which an entry is strong.
    private static final double STRONG = 0.25;
    // Gauss-Seidel alone settles a row whose diagonal is this many times the rest.
    private static final double DOMINANT = 5;
    private static final int BLOCK = 1 << 14;

    private final Rows matrix;
    private final boolean[] settled;
    private final double[] diagonal;
    private final double[] rootOfTightest;

    Couplings(Rows matrix, Job job) {
        this.matrix = matrix;
        this.settled = new boolean[matrix.count];
        this.diagonal = new double[matrix.count];
        this.rootOfTightest = new double[matrix.count];
        job.forRanges(Job.UNREPORTED, matrix.count, BLOCK, this::findSettled);
        job.forRanges(Job.UNREPORTED, matrix.count, BLOCK, this::findTightest);
    }

    /** Tells whether a row needs no coarse level. To its neighbours it is as good as held. */
    boolean isSettled(int row) {
        return settled[row];
    }

    double diagonal(int row) {
        return diagonal[row];
    }

    /** Returns how hard a stored entry of a row pulls towards its column; at most 0 if it does not. */
    double pull(int row, int at) {
        int column = matrix.columns[at];
        if (column == row || settled[column]) {
            return 0;
        }
        return diagonal[row] > 0 ? -matrix.values[at] : matrix.values[at];
    }

    boolean isStrong(int row, int at) {
        return pull(row, at) > STRONG * rootOfTightest[row] * rootOfTightest[matrix.columns[at]];
    }

    private void findSettled(int from, int to) {
        for (int row = from; row < to; row++) {
            double others = 0;
            for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
                if (matrix.columns[at] == row) {
                    diagonal[row] = matrix.values[at];
                } else {
                    others += Math.abs(matrix.values[at]);
                }
            }
            settled[row] = Math.abs(diagonal[row]) >= DOMINANT * others;
        }
    }

    private void findTightest(int from, int to) {
        for (int row = from; row < to; row++) {
            double tightest = 0;
            for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
                double pull = pull(row, at);
                tightest = pull > tightest ? pull : tightest;
            }
            rootOfTightest[row] = Math.sqrt(tightest);
        }
    }
}
