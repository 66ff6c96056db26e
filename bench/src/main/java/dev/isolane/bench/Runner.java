package dev.isolane.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Installs the peers, and starts a JVM for each suite. Fails if a suite does; a missed goal is only shown. */
public final class Runner {
    /** The first touch of a page costs Java as much as it costs the peers, whose allocator is told to keep them. */
    private static final List<String> WARM_HEAP = List.of("-Xms4g", "-Xmx4g", "-XX:+AlwaysPreTouch");

    private Runner() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Suite> suites = Suites.all();
        List<String> selectors = arguments.length == 0 ? List.copyOf(suites.keySet()) : List.of(arguments);
        if (!selectors.stream().map(Runner::suiteName).allMatch(suites::containsKey)) {
            System.out.println("usage: bench/run [SUITE[:CASE,...]]...");
            suites.forEach(
                    (name, suite) -> System.out.println("  " + name + ":" + String.join(",", suite.defaultCases())));
            System.exit(selectors.contains("--list") || selectors.contains("--help") ? 0 : 2);
        }
        List<String> packages = new ArrayList<>(List.of("python3-numpy", "python3-vtk9"));
        selectors.forEach(selector -> packages.addAll(suiteOf(selector).packages()));
        Machine.install(packages);

        System.out.println(Machine.describe());
        System.out.println("Medians of alternating warm runs. Java has " + String.join(" ", WARM_HEAP)
                + ", and the peers' allocator keeps its pages.");
        boolean passed = true;
        for (String selector : selectors) {
            passed &= Machine.exitCode(new ProcessBuilder(command(selector)).inheritIO()) == 0;
        }
        System.exit(passed ? 0 : 1);
    }

    private static String suiteName(String selector) {
        return selector.split(":", 2)[0];
    }

    static Suite suiteOf(String selector) {
        return Formulas.named("suite", suiteName(selector), Suites.all());
    }

    private static List<String> command(String selector) {
        List<String> command = new ArrayList<>();
        command.add(Machine.JAVA);
        command.add("--add-modules=jdk.incubator.vector");
        command.addAll(WARM_HEAP);
        command.addAll(suiteOf(selector).jvmOptions());
        String userOptions = System.getenv().getOrDefault("JAVA_OPTS", "").strip();
        if (!userOptions.isEmpty()) {
            command.addAll(List.of(userOptions.split("\\s+")));
        }
        command.addAll(List.of("-Disolane.root=" + Machine.root(), "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(SuiteProcess.class.getName(), selector));
        return command;
    }
}
