package dev.isolane.sparse;

import dev.isolane.run.internal.Job;

/**
 * Gauss-Seidel within fixed blocks of rows, and Jacobi between them, so that threads share a sweep without changing it.
 *
 * <p>A row that leans on other blocks takes a shorter step, which keeps the sweep convergent for any numbering (the l1
 * smoothers of Baker, Falgout, Kolev and Yang 2011). The backward sweep is the forward one's transpose, as conjugate
 * gradients need.
 */
final class GaussSeidel {
    private static final int SHORTEST_BLOCK = 4096;
    private static final int MOST_BLOCKS = 32;
    // Gives Jacobi's best damping, 2/3, to a row whose neighbours all lie in other blocks.
    private static final double OUTSIDE_SHARE = 0.75;

    // Saves about a tenth of the iterations. Below twice the share above, the sweep is still sure to converge.
    private static final double OVERSHOOT = 1.1;

    private final Rows matrix;
    private final int blockLength;
    // For each row, where its entries enter its own block, reach the diagonal, and leave the block.
    private final int[] blockStarts;
    private final int[] diagonals;
    private final int[] blockEnds;
    private final double[] steps;

    GaussSeidel(Rows matrix, Job job) {
        this.matrix = matrix;
        this.blockLength = Math.max(SHORTEST_BLOCK, matrix.count / MOST_BLOCKS + 1);
        this.blockStarts = new int[matrix.count];
        this.diagonals = new int[matrix.count];
        this.blockEnds = new int[matrix.count];
        this.steps = new double[matrix.count];
        forBlocks(job, this::prepare);
    }

    private void prepare(int from, int to) {
        for (int row = from; row < to; row++) {
            blockStarts[row] = matrix.starts[row];
            blockEnds[row] = matrix.starts[row + 1];
            double outside = 0;
            for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
                int column = matrix.columns[at];
                if (column == row) {
                    diagonals[row] = at;
                } else if (column < from) {
                    blockStarts[row]++;
                    outside += Math.abs(matrix.values[at]);
                } else if (column >= to) {
                    blockEnds[row]--;
                    outside += Math.abs(matrix.values[at]);
                }
            }
            double diagonal = matrix.values[diagonals[row]];
            double size = Math.abs(diagonal);
            steps[row] = OVERSHOOT / Math.copySign(Math.max(size, OUTSIDE_SHARE * (size + outside)), diagonal);
        }
    }

    /** Sweeps forward from zero, and writes the result and its residual. Together they read the matrix once. */
    void forward(double[] b, double[] x, double[] residual, Job job) {
        forBlocks(job, (from, to) -> {
            RowSum sum = new RowSum(matrix);
            for (int row = from; row < to; row++) {
                sum.load(b, row, -1);
                sum.add(blockStarts[row], diagonals[row], x);
                sum.scale(-steps[row]);
                sum.store(x, row);
            }
        });
        forBlocks(job, (from, to) -> {
            RowSum sum = new RowSum(matrix);
            for (int row = from; row < to; row++) {
                // What the sweep summed in this row follows from its result.
                sum.load(x, row, -1 / steps[row]);
                sum.add(matrix.starts[row], blockStarts[row], x);
                sum.add(diagonals[row], matrix.starts[row + 1], x);
                sum.scale(-1);
                sum.store(residual, row);
            }
        });
    }

    /** Sweeps backward from {@code x}, into another array. */
    void backward(double[] b, double[] x, double[] out, Job job) {
        forBlocks(job, (from, to) -> {
            RowSum sum = new RowSum(matrix);
            for (int row = to - 1; row >= from; row--) {
                sum.load(b, row, -1);
                sum.add(matrix.starts[row], diagonals[row] + 1, x);
                sum.add(blockEnds[row], matrix.starts[row + 1], x);
                sum.add(diagonals[row] + 1, blockEnds[row], out);
                sum.scale(-steps[row]);
                sum.addTriple(x, row);
                sum.store(out, row);
            }
        });
    }

    private void forBlocks(Job job, Job.RangeTask task) {
        job.forRanges(Job.UNREPORTED, matrix.count, blockLength, task);
    }
}
