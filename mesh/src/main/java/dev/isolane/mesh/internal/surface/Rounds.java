package dev.isolane.mesh.internal.surface;

import dev.isolane.run.internal.Job;
import java.util.function.LongPredicate;

/** The order in which merges are tried. */
public final class Rounds {
    /** A merge that its neighbours block often succeeds once they have merged. */
    private static final int ROUNDS = 3;

    private static final int CANCEL_CHECK_INTERVAL = 1024;

    private Rounds() {}

    /** Tries a merge at each sample, and then again at those where it failed. Uses the array up. */
    public static void tryEach(long[] samples, Job job, LongPredicate merge) {
        int pending = samples.length;
        for (int round = 0; round < ROUNDS; round++) {
            int failed = 0;
            for (int position = 0; position < pending; position++) {
                if (position % CANCEL_CHECK_INTERVAL == 0) {
                    job.checkCancelled("merging");
                }
                if (!merge.test(samples[position])) {
                    samples[failed++] = samples[position];
                }
            }
            pending = failed < pending ? failed : 0;
        }
    }
}
