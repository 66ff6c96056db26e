package dev.isolane.mesh.internal.sampling;

/** For each edge, the cubic through four samples in a row with it, or a line where those are missing or not finite. */
final class Cubics implements RootFinder.EdgeFunction {
    /** The samples of a cubic besides the ends of its edge. */
    private static final int OUTER_SAMPLES = 2;

    private static final int TERMS = 4;

    /** For each edge, the coefficients of the powers 0 to 3 of its fraction. */
    private final double[] terms;

    private final double[] values;

    Cubics(CrossingFinder.Edges edges) {
        int count = edges.count();
        terms = new double[TERMS * count];
        values = new double[count];
        int[] owners = new int[OUTER_SAMPLES * count];
        double[] steps = new double[owners.length];
        for (int edge = 0; edge < count; edge++) {
            owners[OUTER_SAMPLES * edge] = edge;
            owners[OUTER_SAMPLES * edge + 1] = edge;
            // There is one sample on either side, but next to the bounds both lie on the inner side.
            steps[OUTER_SAMPLES * edge] = edges.samplesBefore(edge) > 0 ? -1 : 3;
            steps[OUTER_SAMPLES * edge + 1] = edges.samplesAfter(edge) > 0 ? 2 : -2;
        }
        double[] samples = edges.valuesAt(owners, steps, owners.length);
        for (int edge = 0; edge < count; edge++) {
            boolean hasFour = edges.samplesBefore(edge) + edges.samplesAfter(edge) >= OUTER_SAMPLES;
            if (!hasFour || !fitCubic(edge, edges, steps, samples)) {
                fitLine(edge, edges.atStart(edge), edges.atEnd(edge));
            }
        }
    }

    /** The cubic is the chord plus t (t - 1) times a line, which the outer samples fix. Tells whether it is finite. */
    private boolean fitCubic(int edge, CrossingFinder.Edges edges, double[] steps, double[] samples) {
        double start = edges.atStart(edge);
        double rise = edges.atEnd(edge) - start;
        double one = steps[OUTER_SAMPLES * edge];
        double other = steps[OUTER_SAMPLES * edge + 1];
        double bendAtOne = (samples[OUTER_SAMPLES * edge] - start - rise * one) / (one * (one - 1));
        double bendAtOther = (samples[OUTER_SAMPLES * edge + 1] - start - rise * other) / (other * (other - 1));
        double jerk = (bendAtOther - bendAtOne) / (other - one);
        double bend = bendAtOne - jerk * one;
        put(edge, start, rise - bend, bend - jerk, jerk);
        return Double.isFinite(valueAt(edge, 1));
    }

    /** A line with the linear crossing as its root, also where an end is not finite. */
    private void fitLine(int edge, double atStart, double atEnd) {
        double slope = atStart <= 0 ? 1 : -1;
        put(edge, -slope * Crossings.linear(atStart, atEnd), slope, 0, 0);
    }

    private void put(int edge, double constant, double linear, double square, double cube) {
        terms[TERMS * edge] = constant;
        terms[TERMS * edge + 1] = linear;
        terms[TERMS * edge + 2] = square;
        terms[TERMS * edge + 3] = cube;
    }

    @Override
    public double[] valuesAt(int[] chosen, double[] fractions, int count) {
        for (int index = 0; index < count; index++) {
            values[index] = valueAt(chosen[index], fractions[index]);
        }
        return values;
    }

    private double valueAt(int edge, double fraction) {
        int first = TERMS * edge;
        return terms[first]
                + fraction * (terms[first + 1] + fraction * (terms[first + 2] + fraction * terms[first + 3]));
    }
}
