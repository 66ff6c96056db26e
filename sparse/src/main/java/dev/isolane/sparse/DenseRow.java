package dev.isolane.sparse;

/**
 * A sum of rows of a matrix, kept in a dense array (Gustavson 1978), so that a term takes no branch. The array spans
 * only the columns that the sum reaches. One thread's scratch.
 */
final class DenseRow {
    private int firstColumn;
    private double[] sums = new double[0];

    /** For each column from the first, 1 if the sum has a term in it, and else 0. */
    private byte[] present = new byte[0];

    /** The entries of the latest sum, in the order of their arrival. */
    int[] columns = new int[0];

    double[] values = new double[0];
    int count;

    /** Sums those rows of a matrix that a range of a list names, each times its factor. */
    void combine(Rows matrix, int[] rows, double[] factors, int from, int to) {
        makeRoom(matrix, rows, from, to);
        count = 0;
        for (int at = from; at < to; at++) {
            add(matrix, rows[at], factors[at]);
        }
        for (int entry = 0; entry < count; entry++) {
            int place = columns[entry] - firstColumn;
            values[entry] = sums[place];
            sums[place] = 0;
            present[place] = 0;
        }
    }

    private void makeRoom(Rows matrix, int[] rows, int from, int to) {
        int lowest = matrix.width;
        int highest = 0;
        int terms = 0;
        for (int at = from; at < to; at++) {
            int start = matrix.starts[rows[at]];
            int end = matrix.starts[rows[at] + 1];
            if (start < end) {
                lowest = Math.min(lowest, matrix.columns[start]);
                highest = Math.max(highest, matrix.columns[end - 1]);
                terms += end - start;
            }
        }
        firstColumn = lowest;
        if (highest - lowest >= sums.length) {
            sums = new double[(int) Math.min(matrix.width, 2L * (highest - lowest + 1))];
            present = new byte[sums.length];
        }
        if (terms > columns.length) {
            columns = new int[terms];
            values = new double[terms];
        }
    }

    private void add(Rows matrix, int row, double factor) {
        int filled = count;
        int end = matrix.starts[row + 1];
        for (int at = matrix.starts[row]; at < end; at++) {
            int place = matrix.columns[at] - firstColumn;
            sums[place] += factor * matrix.values[at];
            columns[filled] = matrix.columns[at];
            filled += 1 - present[place];
            present[place] = 1;
        }
        count = filled;
    }
}
