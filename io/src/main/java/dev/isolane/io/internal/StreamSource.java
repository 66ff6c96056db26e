package dev.isolane.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a stream, which is opened again to go back. */
final class StreamSource implements Source {
    private final Opener opener;
    private final long sizeBound;
    private final Closeable owned;
    private @Nullable InputStream stream;
    private long streamPosition;

    @FunctionalInterface
    interface Opener {
        InputStream open() throws IOException;
    }

    StreamSource(Opener opener, long sizeBound, Closeable owned) {
        this.opener = opener;
        this.sizeBound = sizeBound;
        this.owned = owned;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        if (stream == null || position < streamPosition) {
            closeStream();
            stream = opener.open();
            streamPosition = 0;
        }
        while (streamPosition < position) {
            int skipped = stream.read(target, offset, (int) Math.min(length, position - streamPosition));
            if (skipped < 0) {
                return -1;
            }
            streamPosition += skipped;
        }
        int count = stream.read(target, offset, length);
        streamPosition += Math.max(count, 0);
        return count;
    }

    @Override
    public long size() {
        return sizeBound;
    }

    private void closeStream() throws IOException {
        if (stream != null) {
            stream.close();
        }
    }

    @Override
    public void close() throws IOException {
        try (owned) {
            closeStream();
        }
    }
}
