package dev.isolane.io.internal.tiff;

import java.io.IOException;

/** TIFF's LZW: codes of 9 to 12 bits, highest bit first, which widen one code early. */
final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_PHRASE = 258;
    private static final int MOST_CODES = 4096;

    private Lzw() {}

    /** Decodes until the data ends or the target is full, and returns the number of bytes. */
    static int decode(byte[] stored, byte[] target) throws IOException {
        // A phrase is what one code gave and the byte after it, so it is known by where these lie in the target.
        int[] starts = new int[MOST_CODES + 1];
        int phrases = FIRST_PHRASE;
        int done = 0;
        int pending = 0;
        int pendingBits = 0;
        for (int at = 0; done < target.length; ) {
            int width = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(phrases, MOST_CODES - 1));
            for (; pendingBits < width && at < stored.length; pendingBits += Byte.SIZE) {
                pending = (pending << Byte.SIZE) | (stored[at++] & 0xFF);
            }
            pendingBits -= width;
            int code = pendingBits < 0 ? END : (pending >> pendingBits) & ((1 << width) - 1);
            if (code == END) {
                break;
            }
            if (code == CLEAR) {
                phrases = FIRST_PHRASE;
                continue;
            }
            if (code >= phrases) {
                throw new IOException("the LZW code " + code + " is not defined");
            }
            if (phrases <= MOST_CODES) {
                starts[phrases++] = done;
            }
            if (code < CLEAR) {
                target[done++] = (byte) code;
            } else {
                for (int from = starts[code]; from <= starts[code + 1] && done < target.length; from++) {
                    target[done++] = target[from];
                }
            }
        }
        return done;
    }
}
