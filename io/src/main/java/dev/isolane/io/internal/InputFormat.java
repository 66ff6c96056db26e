package dev.isolane.io.internal;

/** A format that can be read. */
public interface InputFormat extends Format {
    /** Tells whether a file's start shows this format, whatever its name. */
    boolean recognises(FileHead head);
}
