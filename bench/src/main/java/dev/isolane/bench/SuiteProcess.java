package dev.isolane.bench;

import dev.isolane.run.Execution;
import dev.isolane.simd.Simd;
import java.io.IOException;
import java.util.List;

/** Runs the cases of one suite, given as SUITE or SUITE:CASE,CASE. */
public final class SuiteProcess {
    private SuiteProcess() {}

    public static void main(String[] arguments) throws IOException {
        String[] selector = arguments[0].split(":", 2);
        Suite suite = Runner.suiteOf(selector[0]);
        System.out.println("\n== " + selector[0] + ", kernels: " + Simd.describe(Execution.allCores()));
        Simd.warmUp();
        for (String name : selector.length == 1 ? suite.defaultCases() : List.of(selector[1].split(","))) {
            try (Report report = new Report(name)) {
                suite.run(name, report);
            }
        }
    }
}
