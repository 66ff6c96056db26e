package dev.isolane.bench;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Times pieces of work in turns, so that a drift in the machine's speed touches all of them alike. */
final class Timing {
    private static final double LEAST_WARM_UP_SECONDS = 3;
    private static final double MOST_WARM_UP_SECONDS = 12;
    private static final double STEADY_SECONDS = 1.5;
    private static final double NOTABLE_GAIN = 0.9;
    private static final double RELAPSE = 3;
    private static final double MEASURING_SECONDS = 4;
    private static final int LEAST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 101;

    @SuppressWarnings("UnusedVariable") // Written so that results count as used.
    private static volatile @Nullable Object sink;

    private Timing() {}

    /** Warms each piece of work, and returns the median seconds of each. */
    static double[] medians(Work... works) throws IOException {
        for (Work work : works) {
            work.warmUp();
        }
        double[][] seconds = new double[works.length][MOST_ROUNDS];
        int rounds = 0;
        double spent = 0;
        while (rounds < LEAST_ROUNDS || (spent < MEASURING_SECONDS && rounds < MOST_ROUNDS)) {
            for (int side = 0; side < works.length; side++) {
                seconds[side][rounds] = works[side].seconds();
                spent += seconds[side][rounds];
            }
            rounds++;
        }
        double[] medians = new double[works.length];
        for (int side = 0; side < works.length; side++) {
            Arrays.sort(seconds[side], 0, rounds);
            medians[side] = (seconds[side][(rounds - 1) / 2] + seconds[side][rounds / 2]) / 2;
        }
        return medians;
    }

    static void runUntilSteady(Work work) throws IOException {
        double best = Double.POSITIVE_INFINITY;
        double spent = 0;
        double lastChange = 0;
        while (spent < LEAST_WARM_UP_SECONDS || (spent - lastChange < STEADY_SECONDS && spent < MOST_WARM_UP_SECONDS)) {
            double seconds = work.seconds();
            spent += seconds;
            if (seconds < NOTABLE_GAIN * best) {
                best = seconds;
                lastChange = spent;
            } else if (seconds > RELAPSE * best) {
                // Release 1.0.0 moves to its vector kernels while they are still slow.
                lastChange = spent;
            }
        }
    }

    /** Lets a result escape, and then lets it go, so that it does not burden the next run's heap. */
    static void keep(@Nullable Object result) {
        sink = result;
        sink = null;
    }
}
