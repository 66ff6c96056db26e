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
    private final List<String> heldWarnings = new ArrayList<>();
    private boolean isTrial;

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

    /** Tells whether notes are left out, so that what only they need can be spared. */
    boolean isQuiet() {
        return quiet;
    }

    /** Prints what the user asked to see, even with --quiet. */
    void print(String text) {
        console.print(text);
    }

    void warn(String text) {
        if (isTrial) {
            heldWarnings.add(text);
        } else {
            console.warn(text);
        }
    }

    /** Returns a context for work that may be thrown away. Its notes and warnings wait for {@link #adopt}. */
    Context trial() {
        Context trial = new Context(execution, console, quiet);
        trial.isTrial = true;
        return trial;
    }

    void adopt(Context trial) {
        trial.heldWarnings.forEach(this::warn);
        notes.addAll(trial.notes);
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
