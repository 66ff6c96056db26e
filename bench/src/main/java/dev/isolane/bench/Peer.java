package dev.isolane.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A script in {@code bench/peers} that ends in {@code serve(work, facts)}. It stays warm, and times itself. */
final class Peer implements Work, AutoCloseable {
    private final String script;
    private final Process process;
    private final BufferedWriter requests;
    private final BufferedReader answers;

    private Peer(String script, Process process) {
        this.script = script;
        this.process = process;
        this.requests = process.outputWriter(UTF_8);
        this.answers = process.inputReader(UTF_8);
    }

    /** Starts the script, and waits until it has set itself up. */
    static Peer start(String script, Object... arguments) throws IOException {
        return startOn(Path.of(Machine.PYTHON), script, arguments);
    }

    /** Starts the script on another Python than Debian's. */
    static Peer startOn(Path python, String script, Object... arguments) throws IOException {
        List<String> command = command(script, arguments);
        command.set(0, python.toString());
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        // NumPy and VTK run several times slower while malloc gives its pages back after each run.
        builder.environment().put("MALLOC_TRIM_THRESHOLD_", "8000000000");
        builder.environment().put("MALLOC_MMAP_MAX_", "0");
        return launch(script, builder);
    }

    /** Starts any other program that answers as {@code serve} does. */
    static Peer startProgram(List<String> command) throws IOException {
        return launch(command.get(0), new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT));
    }

    private static Peer launch(String script, ProcessBuilder builder) throws IOException {
        Peer peer = new Peer(script, builder.start());
        peer.answer();
        return peer;
    }

    static List<String> command(String script, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(Machine.PYTHON, "-B"));
        command.add(Machine.root().resolve("bench/peers").resolve(script).toString());
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return command;
    }

    /** Returns a fact about the latest result, such as its number of triangles. */
    double fact(String name) throws IOException {
        requests.write(name + "\n");
        requests.flush();
        return Double.parseDouble(answer());
    }

    private String answer() throws IOException {
        String line = answers.readLine();
        if (line == null) {
            throw new IOException(script + " ended early; its message is above");
        }
        return line;
    }

    @Override
    public Object run() throws IOException {
        return seconds();
    }

    @Override
    public double seconds() throws IOException {
        return fact("time");
    }

    /** Native code needs no compiler, only its pages and its threads. */
    @Override
    public void warmUp() throws IOException {
        seconds();
    }

    @Override
    public void close() throws IOException {
        requests.close();
        process.onExit().join();
    }
}
