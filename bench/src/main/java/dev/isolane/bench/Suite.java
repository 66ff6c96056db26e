package dev.isolane.bench;

import java.io.IOException;
import java.util.List;

/** Measurements that belong together. A suite gets a JVM of its own, and a case should end within 90 seconds. */
interface Suite {
    /** Returns the cases that run unless others are named, as in {@code bench/run lattice:diamond}. */
    List<String> defaultCases();

    /** Measures one case, and states the results in the report. */
    void run(String name, Report report) throws IOException;

    /** Returns the Debian packages that the peer needs besides NumPy and VTK. */
    default List<String> packages() {
        return List.of();
    }

    /** Returns flags for the suite's JVM, which override the usual ones. */
    default List<String> jvmOptions() {
        return List.of();
    }
}
