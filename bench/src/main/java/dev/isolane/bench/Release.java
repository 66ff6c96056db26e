package dev.isolane.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.quality.MeshSummary;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The first release as a peer: these same benchmarks on its jar, in a JVM with the same flags. */
final class Release implements Work, AutoCloseable {
    private final String version;
    private final Peer peer;

    private Release(String version, Peer peer) {
        this.version = version;
        this.peer = peer;
    }

    /** Builds the release if need be, and starts a class whose {@code main} hands the case to {@link #serve}. */
    static Release start(Class<? extends Suite> suite, String name) throws IOException {
        String[] release = Files.readAllLines(Machine.root().resolve(".ci/releases")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElseThrow()
                .split(" ", 2);
        Path benchmarks = Machine.root().resolve("bench/target/bench.jar");
        List<String> command = new ArrayList<>(List.of(Machine.JAVA));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", benchmarks + File.pathSeparator + jarOf(release[1]), suite.getName(), name));
        return new Release(release[0], Peer.startProgram(command));
    }

    private static String jarOf(String commit) throws IOException {
        Process build = new ProcessBuilder(
                        Machine.root().resolve("bench/jar-of").toString(), commit)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String jar = new String(build.getInputStream().readAllBytes(), UTF_8).strip();
        if (build.onExit().join().exitValue() != 0) {
            throw new IOException("could not build " + commit + "; the message is above");
        }
        return jar;
    }

    /** Answers as {@code serve} in {@code peer.py} does. */
    @SuppressWarnings("UnusedVariable") // The mesh is set to null for the collector's sake.
    static void serve(Supplier<Mesh> meshing) throws IOException {
        Mesh mesh = null;
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.out.println("ready");
        for (String request = requests.readLine(); request != null; request = requests.readLine()) {
            if (request.equals("time")) {
                mesh = null; // Freed first, so that it does not burden this run's heap.
                long start = System.nanoTime();
                mesh = meshing.get();
                System.out.println((System.nanoTime() - start) / 1e9);
            } else {
                System.out.println(factOf(Objects.requireNonNull(mesh), request));
            }
        }
    }

    private static double factOf(Mesh mesh, String name) {
        return switch (name) {
            case "elements" -> mesh.elementCount();
            case "size" -> MeshSummary.of(mesh).size();
            case "min" -> AngleRange.of(mesh).min();
            case "max" -> AngleRange.of(mesh).max();
            default -> throw new IllegalArgumentException("no fact '" + name + "'");
        };
    }

    String version() {
        return version;
    }

    /** Returns the "elements", the "size", or the "min" or "max" angle of the release's mesh. */
    double fact(String name) throws IOException {
        return peer.fact(name);
    }

    @Override
    public Object run() throws IOException {
        return seconds();
    }

    /** Unlike a native peer, this one keeps {@link Work#warmUp}, and so warms up as long as our side does. */
    @Override
    public double seconds() throws IOException {
        return peer.seconds();
    }

    @Override
    public void close() throws IOException {
        peer.close();
    }
}
