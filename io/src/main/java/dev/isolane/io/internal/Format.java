package dev.isolane.io.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A file format. Implementations have no state. */
public interface Format {
    /** Returns the endings of its files' names, in lower case and with the dot. */
    List<String> extensions();

    default boolean isNamedBy(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return extensions().stream().anyMatch(name::endsWith);
    }
}
