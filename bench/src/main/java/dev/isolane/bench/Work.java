package dev.isolane.bench;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Something to measure. It returns its result, so that the compiler cannot drop it and its memory counts. */
@FunctionalInterface
interface Work {
    @Nullable
    Object run() throws IOException;

    /** Does the work once, and returns how long it took. */
    default double seconds() throws IOException {
        long start = System.nanoTime();
        Object result = run();
        double seconds = (System.nanoTime() - start) / 1e9;
        Timing.keep(result);
        return seconds;
    }

    /** Runs until the compiler has done its part: for three seconds, and on while the time still falls. */
    default void warmUp() throws IOException {
        Timing.runUntilSteady(this);
    }
}
