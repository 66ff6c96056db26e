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

    /** Writes the crossing of each edge, as a fraction of the way from its start. */
    public static void locate(Edges edges, Interpolation interpolation, double[] fractions) {
        switch (interpolation) {
            case MIDPOINT -> findMidpoints(edges, fractions);
            case LINEAR -> findRootsOfLines(edges, fractions);
            case QUADRATIC -> findRootsOfParabolas(edges, fractions);
            case CUBIC -> findRoots(edges, new Cubics(edges), fractions);
            case EXACT -> findRoots(edges, edges, fractions);
        }
    }

    private static void findMidpoints(Edges edges, double[] fractions) {
        Arrays.fill(fractions, 0, edges.count(), Crossings.MIDPOINT);
    }

    private static void findRootsOfLines(Edges edges, double[] fractions) {
        for (int edge = 0, count = edges.count(); edge < count; edge++) {
            fractions[edge] = rootOfLine(edges.atStart(edge), edges.atEnd(edge));
        }
    }

    /** A start with no excess is the centre of a cell on the level, which ends half way to the next centre. */
    private static double rootOfLine(double atStart, double atEnd) {
        return atStart == 0 ? Crossings.MIDPOINT : Crossings.linear(atStart, atEnd);
    }

    private static void findRootsOfParabolas(Edges edges, double[] fractions) {
        int count = edges.count();
        findMidpoints(edges, fractions);
        double[] middles = edges.valuesAt(IntStream.range(0, count).toArray(), fractions, count);
        for (int edge = 0; edge < count; edge++) {
            fractions[edge] = rootOfParabola(edges.atStart(edge), middles[edge], edges.atEnd(edge));
        }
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

    private static void findRoots(Edges edges, RootFinder.EdgeFunction function, double[] fractions) {
        RootFinder finder = new RootFinder();
        finder.reserve(edges.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            finder.add(edges.atStart(edge), edges.atEnd(edge));
        }
        System.arraycopy(finder.solve(function), 0, fractions, 0, edges.count());
    }
}
