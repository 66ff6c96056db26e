package dev.isolane.io.internal;

import java.io.Closeable;
import java.io.IOException;

/** Bytes that can be read from any position. */
interface Source extends Closeable {
    /** Reads at least one byte and returns the count, or returns -1 at the end. */
    int read(long position, byte[] target, int offset, int length) throws IOException;

    /** Returns the number of bytes or, where that is not known in advance, a bound on it. */
    long size();
}
