package dev.isolane.mesh.internal.sampling;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Finds the root on each of many edges together, so that the function is evaluated in batches. A root depends on its own edge
 * alone. It is Chandrupatla's method (1997): inverse quadratic interpolation where the last three points show that to be safe,
 * and else bisection. A smooth function takes four or five values for each edge.
 */
public final class RootFinder {
    /** The share of an edge to which a root is found. */
    public static final double TOLERANCE = 1e-10;

    /** After so many steps only bisection is used, which bounds their number for any function. */
    private static final int PATIENCE = 24;

    /** A function along each edge, which is at most zero at just one of its ends. */
    @FunctionalInterface
    public interface EdgeFunction {
        /** Returns the value at a fraction of each of the first {@code count} edges listed. */
        double[] valuesAt(int[] edges, double[] fractions, int count);
    }

    /** The bracket of each edge, as a pair: its end in the solid, and then that outside. */
    private double[] places = DoubleArrays.EMPTY_ARRAY;

    private double[] values = DoubleArrays.EMPTY_ARRAY;

    /** The edges that are still open, and where each is tried next. */
    private int[] open = IntArrays.EMPTY_ARRAY;

    private double[] trials = DoubleArrays.EMPTY_ARRAY;
    private int size;

    /** Adds an edge by the values at its ends. Edges are numbered from 0 in this order. */
    public void add(double atStart, double atEnd) {
        if (size == open.length) {
            reserve(2 * size + 1);
        }
        int start = 2 * size + sideOf(atStart);
        places[start] = 0;
        values[start] = atStart;
        places[otherEnd(start)] = 1;
        values[otherEnd(start)] = atEnd;
        open[size] = size;
        trials[size] = trialBetween(0, 1, Crossings.linear(atStart, atEnd));
        size++;
    }

    /** Makes room for so many edges. */
    void reserve(int edges) {
        if (edges > open.length) {
            places = Arrays.copyOf(places, 2 * edges);
            values = Arrays.copyOf(values, 2 * edges);
            open = Arrays.copyOf(open, edges);
            trials = Arrays.copyOf(trials, edges);
        }
    }

    private static int sideOf(double value) {
        return value <= 0 ? 0 : 1;
    }

    private static int otherEnd(int end) {
        return end ^ 1;
    }

    /** Returns the fraction of the root on each edge, and forgets the edges. */
    public double[] solve(EdgeFunction function) {
        double[] roots = new double[size];
        size = 0;
        for (int count = roots.length, step = 0; count > 0; step++) {
            count = narrow(function.valuesAt(open, trials, count), count, step < PATIENCE);
        }
        for (int edge = 0; edge < roots.length; edge++) {
            double share = Crossings.linear(values[2 * edge], values[2 * edge + 1]);
            roots[edge] = places[2 * edge] + share * (places[2 * edge + 1] - places[2 * edge]);
        }
        return roots;
    }

    /** Moves one end of each open bracket to its trial, picks the next trials, and returns how many are still open. */
    private int narrow(double[] atTrials, int count, boolean interpolating) {
        int stillOpen = 0;
        for (int index = 0; index < count; index++) {
            int edge = open[index];
            double trial = trials[index];
            int moved = 2 * edge + sideOf(atTrials[index]);
            double far = places[otherEnd(moved)];
            if (Math.abs(far - trial) > TOLERANCE) {
                double share = interpolating ? shareToRoot(moved, trial, atTrials[index]) : Crossings.MIDPOINT;
                open[stillOpen] = edge;
                trials[stillOpen++] = trialBetween(trial, far, share);
            }
            places[moved] = trial;
            values[moved] = atTrials[index];
        }
        return stillOpen;
    }

    /**
     * Returns how far from a trial towards the other end to try next, before the trial has replaced its own end. Places and
     * values are scaled so that the other end has 0 and the replaced one has 1.
     */
    private double shareToRoot(int moved, double trial, double atTrial) {
        int far = otherEnd(moved);
        double rise = values[moved] - values[far];
        double place = (trial - places[far]) / (places[moved] - places[far]);
        double value = atTrial / rise;
        double level = -values[far] / rise;
        double height = level + value;
        // Only then does the parabola through the three points rise all the way. NaN fails too.
        if (!(height * height < place && (1 - height) * (1 - height) < 1 - place)) {
            return Crossings.MIDPOINT;
        }
        double bend = (height - place) / (height * (1 - height));
        return value * (1 + bend * (height + level - 1)) / place;
    }

    /** Stepping at least half the tolerance closes the bracket from the far side once one end has converged. */
    private static double trialBetween(double from, double to, double share) {
        double width = Math.abs(to - from);
        double step = share * width;
        double farthest = width - TOLERANCE / 2;
        return from
                + Math.copySign(step < TOLERANCE / 2 ? TOLERANCE / 2 : step > farthest ? farthest : step, to - from);
    }
}
