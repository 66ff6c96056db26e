package dev.isolane.sparse;

import dev.isolane.run.internal.Job;
import dev.isolane.sparse.internal.Assembler;
import dev.isolane.sparse.internal.SparseSum;
import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * A matrix read row by row, which lets threads share a product. It is stored as the EJML matrix of its transpose.
 *
 * <p>Products carry three columns, stored as triples, through one pass.
 */
final class Rows {
    private static final int BLOCK = 4096;

    final int count;
    final int width;
    final int[] starts;
    final int[] columns;
    final double[] values;
    private final DMatrixSparseCSC transpose;

    Rows(DMatrixSparseCSC transpose) {
        this.transpose = transpose;
        this.count = transpose.numCols;
        this.width = transpose.numRows;
        this.starts = transpose.col_idx;
        this.columns = transpose.nz_rows;
        this.values = transpose.nz_values;
    }

    /** Assembles the rows from a source that all threads share. */
    static Rows assemble(int count, int width, Assembler.Columns source, Job job) {
        return new Rows(Assembler.assemble(width, count, () -> source, job, Job.UNREPORTED));
    }

    /** Returns this matrix with ascending, distinct columns in each row. EJML's own builders promise neither. */
    Rows tidied(Job job) {
        for (int row = 0; row < count; row++) {
            for (int at = starts[row] + 1; at < starts[row + 1]; at++) {
                if (columns[at] <= columns[at - 1]) {
                    return assemble(count, width, this::addRow, job);
                }
            }
        }
        return this;
    }

    Rows transposed() {
        return new Rows(toEjml());
    }

    DMatrixSparseCSC toEjml() {
        return CommonOps_DSCC.transpose(transpose, null, null);
    }

    /** Returns where an entry is stored, or the complement of where it would be. */
    int find(int row, int column) {
        return Arrays.binarySearch(columns, starts[row], starts[row + 1], column);
    }

    double get(int row, int column) {
        int at = find(row, column);
        return at < 0 ? 0 : values[at];
    }

    /** Returns the product of this matrix and two others. Row by row, it needs no product of just two. */
    Rows times(Rows middle, Rows right, Job job) {
        Supplier<Assembler.Columns> products = () -> {
            DenseRow half = new DenseRow();
            DenseRow whole = new DenseRow();
            return (row, sum) -> {
                half.combine(middle, columns, values, starts[row], starts[row + 1]);
                whole.combine(right, half.columns, half.values, 0, half.count);
                for (int entry = 0; entry < whole.count; entry++) {
                    sum.add(whole.columns[entry], whole.values[entry]);
                }
            };
        };
        return new Rows(Assembler.assemble(right.width, count, products, job, Job.UNREPORTED));
    }

    private void addRow(int row, SparseSum sum) {
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            sum.add(columns[at], values[at]);
        }
    }

    /** Writes {@code A x}. */
    void multiply(double[] x, double[] out, Job job) {
        job.forRanges(Job.UNREPORTED, count, BLOCK, (from, to) -> {
            RowSum sum = new RowSum(this);
            for (int row = from; row < to; row++) {
                sum.clear();
                sum.add(starts[row], starts[row + 1], x);
                sum.store(out, row);
            }
        });
    }

    /** Adds {@code A x} to the output. */
    void multiplyAdd(double[] x, double[] out, Job job) {
        job.forRanges(Job.UNREPORTED, count, BLOCK, (from, to) -> {
            RowSum sum = new RowSum(this);
            for (int row = from; row < to; row++) {
                sum.load(out, row, 1);
                sum.add(starts[row], starts[row + 1], x);
                sum.store(out, row);
            }
        });
    }
}
