package dev.isolane.cli;

import dev.isolane.io.MeshReader;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a running command works with: its threads, and its ways to tell the user. */
final class Context {
    private final Execution execution;
    private final Console console;
    private final boolean quiet;
    private final List<String> notes = new ArrayList<>();

    Context(Execution execution, Console console, boolean quiet) {
        this.execution = execution;
        this.console = console;
        this.quiet = quiet;
    }

    Execution execution() {
        return execution;
    }

    Mesh readMesh(Path path) {
        return MeshReader.defaults().warnings(this::warn).execution(execution).read(path);
    }

    /** Prints what the user asked to see, even with --quiet. */
    void print(String text) {
        console.print(text);
    }

    void warn(String text) {
        console.warn(text);
    }

    /** Adds a line to the summary, such as the number of sweeps. */
    void note(String line) {
        notes.add(line);
    }

    /** Prints the summary of a finished command: the notes, what the file holds, and the time. */
    void finish(Path written, String contents) {
        if (!quiet) {
            notes.forEach(console::print);
            console.print(contents);
            console.print("wrote " + written + " in " + Figures.decimals(console.elapsedSeconds(), 2) + " s");
        }
    }
}
