package dev.isolane.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Standard output for results, and standard error for warnings, errors and the progress bar. */
final class Console implements AutoCloseable {
    /** Work that ends sooner shows no bar, and loads none of its classes. */
    private static final long PATIENCE_NANOS = 500_000_000;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final long started = System.nanoTime();
    private @Nullable ProgressLine progressLine;

    Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    void print(String text) {
        writeLine(out, text);
    }

    void warn(String text) {
        writeLine(err, "warning: " + text);
    }

    void error(String text) {
        writeLine(err, "error: " + text);
    }

    private synchronized void writeLine(PrintWriter writer, String text) {
        eraseProgress();
        writer.println(text);
        writer.flush();
    }

    double elapsedSeconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    synchronized void showProgress(String stage, double share) {
        if (!terminal || System.nanoTime() - started < PATIENCE_NANOS) {
            return;
        }
        if (progressLine == null) {
            progressLine = new ProgressLine(err);
        }
        progressLine.show(stage, share);
    }

    synchronized void eraseProgress() {
        if (progressLine != null) {
            progressLine.erase();
            progressLine = null;
        }
    }

    @Override
    public void close() {
        eraseProgress();
    }
}
