package dev.isolane.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Deletes the last file before the clock starts, since replacing one makes the system write the new one out. */
record ToNewFile(Work write, Path file) implements Work {
    @Override
    public @Nullable Object run() throws IOException {
        Files.deleteIfExists(file);
        return write.run();
    }

    @Override
    public double seconds() throws IOException {
        Files.deleteIfExists(file);
        return write.seconds();
    }
}
