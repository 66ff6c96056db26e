package dev.isolane.io.internal;

import java.io.IOException;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Decompression. A checksum is tested when the content is read to its end. */
public final class Compression {
    /** No deflate stream expands by more than this. */
    public static final int DEFLATE_RATIO = 1032;

    /** A bzip2 block of some 30 bytes can hold 46 MB of zeros. */
    private static final int BZIP2_RATIO = 2_000_000;

    private Compression() {}

    public static boolean isGzip(Input input) {
        return input.preview(2).equals("\u001f\u008b");
    }

    /** Returns the content of the gzip or zlib stream that comes next. Writers mix the two up. */
    public static Input inflated(Input input) {
        input.placeByByte();
        Input.Decoder decoder = isGzip(input) ? in -> new GZIPInputStream(in, Input.WINDOW) : InflaterInputStream::new;
        return input.decoded(decoder, (double) input.remaining() * DEFLATE_RATIO);
    }

    public static Input bunzipped(Input input) {
        input.placeByByte();
        return input.decoded(in -> new BZip2CompressorInputStream(in, true), (double) input.remaining() * BZIP2_RATIO);
    }

    /** Inflates one zlib stream until it ends or the target is full, and returns the number of bytes. */
    public static int inflate(byte[] packed, byte[] target) throws IOException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            int count = inflater.inflate(target);
            // Going on by one byte reaches the checksum.
            inflater.inflate(new byte[1]);
            return count;
        } catch (DataFormatException damaged) {
            throw new IOException(damaged.getMessage(), damaged);
        } finally {
            inflater.end();
        }
    }
}
