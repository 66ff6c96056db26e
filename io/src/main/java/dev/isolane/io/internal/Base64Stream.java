package dev.isolane.io.internal;

import java.io.InputStream;
import java.util.stream.IntStream;

/** Decodes base64 up to the next '<'. White space may stand anywhere, and padding also between two runs. */
public final class Base64Stream extends InputStream {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int[] VALUES =
            IntStream.range(0, 256).map(ALPHABET::indexOf).toArray();

    private final Input text;
    private int bits;
    private int bitCount;

    public Base64Stream(Input text) {
        this.text = text;
    }

    @Override
    public int read() {
        while (bitCount < Byte.SIZE) {
            if (!text.hasWord() || text.peek() == '<') {
                return -1;
            }
            int character = text.read();
            if (character == '=') {
                bitCount = 0;
            } else if (VALUES[character] < 0) {
                throw text.error("expected base64, not " + Input.quoted(Character.toString(character)));
            } else {
                bits = (bits << 6) | VALUES[character];
                bitCount += 6;
            }
        }
        bitCount -= Byte.SIZE;
        return (bits >> bitCount) & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int at = offset;
        while (at < offset + length) {
            at = bitCount == 0 ? readGroups(target, at, offset + length) : at;
            int single = at < offset + length ? read() : -1;
            if (single < 0) {
                break;
            }
            target[at++] = (byte) single;
        }
        return at == offset && length > 0 ? -1 : at - offset;
    }

    /** Decodes plain groups of four characters straight from the buffer, and returns where it stopped writing. */
    private int readGroups(byte[] target, int from, int to) {
        byte[] source = text.buffer;
        int next = text.next;
        int at = from;
        for (int groups = Math.min((text.limit - next) / 4, (to - from) / 3); groups > 0; groups--) {
            int group = (VALUES[source[next] & 0xFF] << 18)
                    | (VALUES[source[next + 1] & 0xFF] << 12)
                    | (VALUES[source[next + 2] & 0xFF] << 6)
                    | VALUES[source[next + 3] & 0xFF];
            if (group < 0) {
                break;
            }
            target[at] = (byte) (group >> 16);
            target[at + 1] = (byte) (group >> 8);
            target[at + 2] = (byte) group;
            next += 4;
            at += 3;
        }
        text.next = next;
        return at;
    }
}
