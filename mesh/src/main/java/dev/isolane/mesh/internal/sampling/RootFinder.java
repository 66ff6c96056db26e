package dev.isolane.mesh.internal.sampling;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds the root on each of many edges together, so that the function is evaluated in batches. A root depends on its
 * own edge alone. It is the Illinois form of false position, with bisection wherever that is slow or not finite.
 */
public final class RootFinder {
    /** The share of an edge to which a root is found. */
    public static final double TOLERANCE = 1e-10;

    /** Every so many steps must halve the bracket, or the next one bisects. */
    private static final int PATIENCE = 4;

    /** A function along each edge, which is at most zero at just one of its ends. */
    @FunctionalInterface
    public interface EdgeFunction {
        /** Returns the value at a fraction of each of the first {@code count} edges listed. */
        double[] valuesAt(int[] edges, double[] fractions, int count);
    }

    private final DoubleArrayList startValues = new DoubleArrayList();
    private final DoubleArrayList endValues = new DoubleArrayList();

    /** Adds an edge by the values at its ends. Edges are numbered from 0 in this order. */
    public void add(double atStart, double atEnd) {
        startValues.add(atStart);
        endValues.add(atEnd);
    }

    /** Returns the fraction of the root on each edge, and forgets the edges. */
    public double[] solve(EdgeFunction function) {
        Brackets brackets = new Brackets(startValues.toDoubleArray(), endValues.toDoubleArray());
        startValues.clear();
        endValues.clear();
        IntArrayList open = new IntArrayList();
        for (int edge = 0; edge < brackets.low.length; edge++) {
            open.add(edge);
        }
        double[] trials = new double[open.size()];
        for (int step = 1; brackets.keepOpen(open); step++) {
            for (int index = 0; index < open.size(); index++) {
                trials[index] = brackets.nextTrial(open.getInt(index), step % PATIENCE == 0);
            }
            double[] values = function.valuesAt(open.elements(), trials, open.size());
            for (int index = 0; index < open.size(); index++) {
                brackets.narrow(open.getInt(index), trials[index], values[index]);
            }
        }
        return brackets.roots();
    }

    private static final class Brackets {
        final double[] low;
        final double[] high;
        final double[] atLow;
        final double[] atHigh;
        final double[] earlierWidth;
        final boolean[] lowIsInside;

        /** Which end moved last: -1 for the low one, 1 for the high one. */
        final byte[] moved;

        Brackets(double[] atLow, double[] atHigh) {
            this.atLow = atLow;
            this.atHigh = atHigh;
            low = new double[atLow.length];
            high = new double[atLow.length];
            earlierWidth = new double[atLow.length];
            lowIsInside = new boolean[atLow.length];
            moved = new byte[atLow.length];
            for (int edge = 0; edge < low.length; edge++) {
                high[edge] = 1;
                earlierWidth[edge] = 1;
                lowIsInside[edge] = atLow[edge] <= 0;
            }
        }

        /** Drops the solved edges from the list, and tells whether any is left. */
        boolean keepOpen(IntArrayList open) {
            open.removeIf((int edge) -> high[edge] - low[edge] <= TOLERANCE);
            return !open.isEmpty();
        }

        double nextTrial(int edge, boolean checkProgress) {
            double width = high[edge] - low[edge];
            boolean slow = checkProgress && width > earlierWidth[edge] / 2;
            earlierWidth[edge] = checkProgress ? width : earlierWidth[edge];
            double share = slow ? Crossings.MIDPOINT : Crossings.linear(atLow[edge], atHigh[edge]);
            // Stepping at least half the tolerance closes the bracket from the far side once one end has converged.
            return low[edge] + Math.max(TOLERANCE / 2, Math.min(share * width, width - TOLERANCE / 2));
        }

        void narrow(int edge, double trial, double value) {
            if ((value <= 0) == lowIsInside[edge]) {
                low[edge] = trial;
                atLow[edge] = value;
                atHigh[edge] /= moved[edge] < 0 ? 2 : 1;
                moved[edge] = -1;
            } else {
                high[edge] = trial;
                atHigh[edge] = value;
                atLow[edge] /= moved[edge] > 0 ? 2 : 1;
                moved[edge] = 1;
            }
        }

        double[] roots() {
            double[] roots = new double[low.length];
            for (int edge = 0; edge < roots.length; edge++) {
                roots[edge] = low[edge] + Crossings.linear(atLow[edge], atHigh[edge]) * (high[edge] - low[edge]);
            }
            return roots;
        }
    }
}
