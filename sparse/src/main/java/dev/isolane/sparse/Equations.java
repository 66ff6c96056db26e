package dev.isolane.sparse;

import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/**
 * A checked square matrix. A row with nothing but its diagonal is <i>held</i>: its unknown follows at once, and is no
 * part of the iteration or of the residual. The other rows are <i>free</i>.
 */
final class Equations {
    private static final int BLOCK = 1 << 14;

    final Rows matrix;
    /** One over the diagonal for a free row, and 0 for a held one. */
    final double[] weights;
    /** The largest sum of magnitudes in a weighted row. */
    final double norm;
    /** Whether the free rows and columns form a symmetric matrix with a positive diagonal. */
    final boolean symmetric;

    Equations(Rows matrix, Job job) {
        this.matrix = matrix;
        this.weights = new double[matrix.count];
        double[] rowNorms = new double[matrix.count];
        job.forRanges(Job.UNREPORTED, matrix.count, BLOCK, (from, to) -> {
            for (int row = from; row < to; row++) {
                rowNorms[row] = weigh(row);
            }
        });
        for (int row = 0; row < matrix.count; row++) {
            if (!Double.isFinite(rowNorms[row])) {
                throw new BadInputException("row " + row + " of the matrix has "
                        + (matrix.get(row, row) == 0 ? "a zero on the diagonal" : "an entry that is not finite"));
            }
        }
        this.norm = Arrays.stream(rowNorms).max().orElse(1);
        this.symmetric = findSymmetry();
    }

    boolean isHeld(int row) {
        return weights[row] == 0;
    }

    /** Returns the free rows and columns, with the identity in place of the held ones. */
    Rows withoutHeld(Job job) {
        return Rows.assemble(
                matrix.count,
                matrix.count,
                (row, sum) -> {
                    sum.add(row, isHeld(row) ? 1 : 0);
                    for (int at = matrix.starts[row]; !isHeld(row) && at < matrix.starts[row + 1]; at++) {
                        if (!isHeld(matrix.columns[at])) {
                            sum.add(matrix.columns[at], matrix.values[at]);
                        }
                    }
                },
                job);
    }

    private double weigh(int row) {
        double diagonal = 0;
        double others = 0;
        for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
            if (matrix.columns[at] == row) {
                diagonal = matrix.values[at];
            } else {
                others += Math.abs(matrix.values[at]);
            }
        }
        weights[row] = others == 0 ? 0 : 1 / diagonal;
        return (Math.abs(diagonal) + others) / Math.abs(diagonal);
    }

    private boolean findSymmetry() {
        for (int row = 0; row < matrix.count; row++) {
            for (int at = matrix.starts[row]; !isHeld(row) && at < matrix.starts[row + 1]; at++) {
                int other = matrix.columns[at];
                if (weights[row] < 0 || (!isHeld(other) && matrix.get(other, row) != matrix.values[at])) {
                    return false;
                }
            }
        }
        return true;
    }
}
