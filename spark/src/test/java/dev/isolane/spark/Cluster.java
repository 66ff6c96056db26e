package dev.isolane.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A standalone Spark cluster on loopback. It ends the processes that it started, and their children, and no others. */
final class Cluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final Path HOME = Path.of("target/home").toAbsolutePath();
    private static final Pattern MASTER_URL = Pattern.compile("spark://" + Pattern.quote(HOST) + ":\\d+\\s");
    private static final Duration LIFETIME = Duration.ofMinutes(5);
    private static final int POLL_MILLIS = 20;

    private final Path folder;
    private final Instant deadline = Instant.now().plus(LIFETIME);
    private final Set<ProcessHandle> started = ConcurrentHashMap.newKeySet();
    private final Thread shutdownHook = new Thread(this::killAll);
    private String url = "";

    Cluster(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    void startMaster() throws Exception {
        Process master = startDaemon("master", "org.apache.spark.deploy.master.Master");
        await("master", master, () -> MASTER_URL.matcher(log("master")).find());
        Matcher found = MASTER_URL.matcher(log("master"));
        url = found.find() ? found.group().strip() : "";
    }

    Process startWorker(String name) throws IOException {
        String work = folder.resolve(name).toString();
        return startDaemon(name, "org.apache.spark.deploy.worker.Worker", "-c", "1", "-m", "1g", "-d", work, url);
    }

    private Process startDaemon(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(Daemon.class.getName(), mainClass, "--host", HOST, "-p", "0"));
        command.addAll(List.of(arguments));
        return start(name, command);
    }

    /** Does what spark-submit does. The job waits until both workers have an executor. */
    Process submit(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit", "--master", url));
        for (String setting : List.of(
                "spark.driver.host=" + HOST,
                "spark.driver.bindAddress=" + HOST,
                "spark.ui.enabled=false",
                "spark.cores.max=2",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=" + LIFETIME.toSeconds() + "s")) {
            command.addAll(List.of("--conf", setting));
        }
        command.add(Path.of("target/isolane-spark.jar").toAbsolutePath().toString());
        command.addAll(arguments);
        return start("driver", command);
    }

    private Process start(String name, List<String> mainClassAndArguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@jvm.options",
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-Dlog4j2.configurationFile=log4j2.properties",
                "-Dspark.log=info",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                HOME.resolve("jars") + File.separator + "*" + File.pathSeparator + "target/test-classes"));
        command.addAll(mainClassAndArguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().keySet().removeIf(variable -> variable.startsWith("SPARK_"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST));
        Process process = builder.start();
        started.add(process.toHandle());
        return process;
    }

    String log(String name) {
        try {
            return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Waits for a condition, but not past the end of the named process or of the cluster's lifetime. */
    void await(String name, Process process, Callable<Boolean> condition) throws Exception {
        while (true) {
            boolean hope = process.isAlive() && Instant.now().isBefore(deadline);
            if (condition.call()) {
                return;
            }
            if (!hope) {
                throw new AssertionError("waited in vain for the " + name + ":\n" + log(name));
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** Kills a process without warning. Its children are left to notice, but are remembered for the end. */
    void kill(ProcessHandle process) {
        process.descendants().forEach(started::add);
        process.destroyForcibly();
    }

    private void killAll() {
        List.copyOf(started).forEach(this::kill);
        started.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        killAll();
        Runtime.getRuntime().removeShutdownHook(shutdownHook);
    }
}
