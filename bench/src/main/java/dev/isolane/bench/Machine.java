package dev.isolane.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The computer that the suites run on: its hardware, its packages and its processes. */
final class Machine {
    /** Debian's packages serve Debian's Python, which need not be the first on the path. */
    static final String PYTHON = "/usr/bin/python3";

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Machine() {}

    /** Returns the project's root folder. */
    static Path root() {
        return Path.of(System.getProperty("isolane.root", "."));
    }

    static String describe() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        List<String> lines = Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
        String processor = lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
        return "JDK " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores of "
                + processor;
    }

    static void install(List<String> packages) throws IOException {
        if (exitCode(silent(command(packages, "dpkg", "-s"))) == 0) {
            return;
        }
        System.out.println("Installing " + String.join(" ", packages));
        asRoot(List.of("apt-get", "update", "-qq"));
        asRoot(command(packages, "apt-get", "install", "-y", "-qq", "--no-install-recommends"));
    }

    /** Returns a Python that has a package from conda-forge, which is installed once. Empty without micromamba. */
    static Optional<Path> condaPython(String packageName) throws IOException {
        if (exitCode(silent(List.of("sh", "-c", "command -v micromamba"))) != 0) {
            return Optional.empty();
        }
        Path folder = root().resolve("bench/target/conda").resolve(packageName).toAbsolutePath();
        Path python = folder.resolve("bin/python");
        if (!Files.exists(python)) {
            System.out.println("Installing " + packageName);
            run(List.of("micromamba", "create", "-y", "-q", "-p", folder.toString(), "-c", "conda-forge", packageName));
        }
        return Optional.of(python);
    }

    private static List<String> command(List<String> rest, String... start) {
        List<String> command = new ArrayList<>(List.of(start));
        command.addAll(rest);
        return command;
    }

    private static void asRoot(List<String> command) throws IOException {
        List<String> unattended = command(command, "env", "DEBIAN_FRONTEND=noninteractive");
        run(System.getProperty("user.name").equals("root") ? unattended : command(unattended, "sudo"));
    }

    /** Runs a command to its end, showing only its standard error. */
    private static void run(List<String> command) throws IOException {
        if (exitCode(silent(command).redirectError(ProcessBuilder.Redirect.INHERIT)) != 0) {
            throw new IOException("failed: " + String.join(" ", command));
        }
    }

    static ProcessBuilder silent(List<String> command) {
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    static int exitCode(ProcessBuilder process) throws IOException {
        return process.start().onExit().join().exitValue();
    }
}
