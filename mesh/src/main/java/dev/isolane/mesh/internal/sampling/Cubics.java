package dev.isolane.mesh.internal.sampling;

/** For each edge, the cubic through four samples in a row with it, or a line where those are missing or not finite. */
final class Cubics implements RootFinder.EdgeFunction {
    private static final int SAMPLES = 4;

    private final CrossingFinder.Edges edges;

    /** The place of each edge's first sample, in edges from its start. */
    private final int[] firstSteps;

    private final double[] samples;
    private final double[] values;

    Cubics(CrossingFinder.Edges edges) {
        this.edges = edges;
        firstSteps = new int[edges.count()];
        values = new double[edges.count()];
        int[] owners = new int[SAMPLES * edges.count()];
        double[] steps = new double[owners.length];
        for (int edge = 0; edge < firstSteps.length; edge++) {
            // There is one sample on either side, but next to the bounds the four shift inwards.
            firstSteps[edge] = -Math.min(edges.samplesBefore(edge), edges.samplesAfter(edge) > 0 ? 1 : 2);
            for (int sample = 0; sample < SAMPLES; sample++) {
                owners[SAMPLES * edge + sample] = edge;
                steps[SAMPLES * edge + sample] = firstSteps[edge] + sample;
            }
        }
        samples = edges.valuesAt(owners, steps, owners.length);
    }

    @Override
    public double[] valuesAt(int[] chosen, double[] fractions, int count) {
        for (int index = 0; index < count; index++) {
            int edge = chosen[index];
            boolean hasFour = edges.samplesBefore(edge) + 2 + edges.samplesAfter(edge) >= SAMPLES;
            double cubic = cubicAt(SAMPLES * edge, fractions[index] - firstSteps[edge]);
            values[index] = hasFour && Double.isFinite(cubic) ? cubic : lineAt(edge, fractions[index]);
        }
        return values;
    }

    /** Newton's form of the cubic through four values at 0, 1, 2 and 3. */
    private double cubicAt(int first, double place) {
        double rise = samples[first + 1] - samples[first];
        double middleRise = samples[first + 2] - samples[first + 1];
        double bend = middleRise - rise;
        double jerk = samples[first + 3] - samples[first + 2] - middleRise - bend;
        return samples[first] + place * (rise + (place - 1) / 2 * (bend + (place - 2) / 3 * jerk));
    }

    /** A line with the linear crossing as its root, also where an end is not finite. */
    private double lineAt(int edge, double fraction) {
        double past = fraction - Crossings.linear(edges.atStart(edge), edges.atEnd(edge));
        return edges.atStart(edge) <= 0 ? past : -past;
    }
}
