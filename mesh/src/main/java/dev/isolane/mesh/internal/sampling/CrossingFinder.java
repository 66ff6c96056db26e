package dev.isolane.mesh.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds where edges cross the surface, with the field evaluated in batches. A crossing depends on its edge alone. */
public final class CrossingFinder {
    private CrossingFinder() {}

    /** Edges with one end in the solid, and the solid's excess along them. */
    public interface Edges extends RootFinder.EdgeFunction {
        int count();

        double atStart(int edge);

        double atEnd(int edge);

        /** Returns how many more samples lie in a row with an edge before its start. Only a cubic asks. */
        default int samplesBefore(int edge) {
            return 0;
        }

        /** The same after its end. */
        default int samplesAfter(int edge) {
            return 0;
        }
    }

    /** Returns the crossing of each edge, as a fraction of the way from its start. */
    public static double[] locate(Edges edges, Interpolation interpolation) {
        return switch (interpolation) {
            case MIDPOINT -> midpoints(edges);
            case LINEAR -> rootsOfLines(edges);
            case QUADRATIC -> rootsOfParabolas(edges);
            case CUBIC -> roots(edges, new Cubics(edges));
            case EXACT -> roots(edges, edges);
        };
    }

    private static double[] midpoints(Edges edges) {
        double[] fractions = new double[edges.count()];
        Arrays.fill(fractions, Crossings.MIDPOINT);
        return fractions;
    }

    private static double[] rootsOfLines(Edges edges) {
        double[] fractions = new double[edges.count()];
        for (int edge = 0; edge < fractions.length; edge++) {
            fractions[edge] = rootOfLine(edges.atStart(edge), edges.atEnd(edge));
        }
        return fractions;
    }

    /** A start with no excess is the centre of a cell on the level, which ends half way to the next centre. */
    private static double rootOfLine(double atStart, double atEnd) {
        return atStart == 0 ? Crossings.MIDPOINT : Crossings.linear(atStart, atEnd);
    }

    private static double[] rootsOfParabolas(Edges edges) {
        double[] fractions = midpoints(edges);
        double[] middles = edges.valuesAt(IntStream.range(0, fractions.length).toArray(), fractions, fractions.length);
        for (int edge = 0; edge < fractions.length; edge++) {
            fractions[edge] = rootOfParabola(edges.atStart(edge), middles[edge], edges.atEnd(edge));
        }
        return fractions;
    }

    private static double rootOfParabola(double atStart, double middle, double atEnd) {
        // Dividing by the rise keeps the squares from overflowing.
        double rise = atEnd - atStart;
        double start = atStart / rise;
        double bend = 4 * (start + 0.5 - middle / rise);
        double slope = 1 - bend;
        double root = Math.sqrt(slope * slope - 4 * bend * start);
        double fraction = slope >= 0 ? -2 * start / (slope + root) : (root - slope) / (2 * bend);
        return fraction > 0 && fraction <= 1 ? fraction : rootOfLine(atStart, atEnd);
    }

    private static double[] roots(Edges edges, RootFinder.EdgeFunction function) {
        RootFinder finder = new RootFinder();
        for (int edge = 0; edge < edges.count(); edge++) {
            finder.add(edges.atStart(edge), edges.atEnd(edge));
        }
        return finder.solve(function);
    }
}
