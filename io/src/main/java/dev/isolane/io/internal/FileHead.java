package dev.isolane.io.internal;

import dev.isolane.run.Execution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * The start of a file, from which its format is told.
 *
 * @param bytes the first bytes, one to a character
 * @param text the same after a byte-order mark or UTF-16 has been undone
 */
public record FileHead(String bytes, String text, long fileSize, boolean isFolder) {
    private static final int LENGTH = 4096;

    /** Returns the head, which is empty for anything but a file. */
    public static FileHead of(Path path) {
        if (!Files.isRegularFile(path)) {
            return new FileHead("", "", 0, Files.isDirectory(path));
        }
        return Reading.run(path, Execution.onThreads(1), warning -> {}, OptionalInt.empty(), reading -> {
            Input raw = reading.open();
            return new FileHead(raw.preview(LENGTH), reading.openText().preview(LENGTH), raw.remaining(), false);
        });
    }

    /** Tells whether a regular expression, in either letter case, is found in the text. */
    public boolean shows(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(text).find();
    }
}
