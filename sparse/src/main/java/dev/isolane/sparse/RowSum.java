package dev.isolane.sparse;

/** The running sum of a matrix row times three columns. Once inlined, it lives in registers. */
final class RowSum {
    private final int[] columns;
    private final double[] values;
    private double x;
    private double y;
    private double z;

    RowSum(Rows matrix) {
        this.columns = matrix.columns;
        this.values = matrix.values;
    }

    void clear() {
        x = 0;
        y = 0;
        z = 0;
    }

    /** Starts from a multiple of one triple. */
    void load(double[] triples, int row, double factor) {
        x = factor * triples[3 * row];
        y = factor * triples[3 * row + 1];
        z = factor * triples[3 * row + 2];
    }

    /** Adds the stored entries from {@code from} up to {@code to}, each times the triple of its column. */
    void add(int from, int to, double[] triples) {
        double sumX = x;
        double sumY = y;
        double sumZ = z;
        for (int at = from; at < to; at++) {
            int triple = 3 * columns[at];
            double value = values[at];
            sumX += value * triples[triple];
            sumY += value * triples[triple + 1];
            sumZ += value * triples[triple + 2];
        }
        x = sumX;
        y = sumY;
        z = sumZ;
    }

    void scale(double factor) {
        x *= factor;
        y *= factor;
        z *= factor;
    }

    void addTriple(double[] triples, int row) {
        x += triples[3 * row];
        y += triples[3 * row + 1];
        z += triples[3 * row + 2];
    }

    void store(double[] triples, int row) {
        triples[3 * row] = x;
        triples[3 * row + 1] = y;
        triples[3 * row + 2] = z;
    }
}
