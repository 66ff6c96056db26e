package dev.isolane.bench;

import java.io.IOException;
import java.util.List;

/** A command, timed from its start to its end. */
record WholeProcess(List<String> command) implements Work {
    @Override
    public Object run() throws IOException {
        if (Machine.exitCode(Machine.silent(command)) != 0) {
            throw new IOException("failed: " + String.join(" ", command));
        }
        return command;
    }

    /** Only the disk's cache can get warm. */
    @Override
    public void warmUp() throws IOException {
        seconds();
    }
}
