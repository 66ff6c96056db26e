package dev.isolane.io.internal;

import java.nio.ByteBuffer;
import java.util.List;

/** The bytes of a volume, in chunks of which all but the last are equally long. */
public final class SampleBytes {
    private final ByteBuffer[] chunks;
    private final int chunkLength;

    public SampleBytes(List<ByteBuffer> chunks) {
        this.chunks = chunks.toArray(new ByteBuffer[0]);
        this.chunkLength = this.chunks[0].limit();
    }

    public void copyTo(long position, ByteBuffer target, int at, int length) {
        for (int done = 0; done < length; ) {
            int offset = (int) ((position + done) % chunkLength);
            int count = Math.min(length - done, chunkLength - offset);
            target.put(at + done, chunks[(int) ((position + done) / chunkLength)], offset, count);
            done += count;
        }
    }

    public void copyFrom(ByteBuffer source, int at, long position, int length) {
        for (int done = 0; done < length; ) {
            int offset = (int) ((position + done) % chunkLength);
            int count = Math.min(length - done, chunkLength - offset);
            chunks[(int) ((position + done) / chunkLength)].put(offset, source, at + done, count);
            done += count;
        }
    }
}
