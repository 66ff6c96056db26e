package dev.isolane.io.internal.tiff;

import dev.isolane.io.internal.Compression;
import dev.isolane.io.internal.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Turns a stored strip or tile into samples of whole bytes, in the file's byte order. */
final class BlockDecoder {
    private static final int NONE = 1;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int PACK_BITS = 32773;
    private static final int OLD_DEFLATE = 32946;
    private static final int DIFFERENCES = 2;
    private static final int FLOAT_DIFFERENCES = 3;

    /** An LZW code of 12 bits stands for fewer than 4096 bytes, and the other schemes expand less. */
    private static final double LARGEST_RATIO = 4096;

    private final Input input;
    private final ByteOrder order;
    private final long compression;
    private final long predictor;
    private final boolean lowBitFirst;
    private final long rowSamples;
    private final int interleaved;
    private final int bits;

    BlockDecoder(Directory directory, int blockWidth, int interleaved, int bits) {
        this.input = directory.input();
        this.order = directory.order();
        this.compression = directory.integer(Tag.COMPRESSION, NONE);
        this.predictor =
                compression == NONE || compression == PACK_BITS ? NONE : directory.integer(Tag.PREDICTOR, NONE);
        this.lowBitFirst = directory.integer(Tag.FILL_ORDER, 1) == 2;
        this.rowSamples = (long) blockWidth * interleaved;
        this.interleaved = interleaved;
        this.bits = bits;
        if (LongStream.of(NONE, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS).noneMatch(known -> known == compression)) {
            throw directory.error(
                    "compression " + compression + " cannot be read; save with none, LZW, Deflate or PackBits");
        }
        if (predictor < NONE || predictor > FLOAT_DIFFERENCES || (predictor != NONE && isPacked())) {
            throw directory.error("predictor " + predictor + " cannot be read with samples of " + bits + " bits");
        }
    }

    int sampleBytes() {
        return (bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    long rowBytes() {
        return (rowSamples * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    boolean isCompressed() {
        return compression != NONE;
    }

    boolean isPlain() {
        return !isCompressed() && !isPacked() && !lowBitFirst;
    }

    /** Returns the least room in the file that one decoded byte takes. */
    double leastBytesPerByte() {
        return bits / (double) (Byte.SIZE * sampleBytes()) / (isCompressed() ? LARGEST_RATIO : 1);
    }

    private boolean isPacked() {
        return bits % Byte.SIZE != 0;
    }

    byte[] decode(long offset, long storedLength, int rows) {
        input.seek(offset);
        input.arrayLength(rows * rowSamples * sampleBytes(), leastBytesPerByte(), 1, "bytes of a strip or tile");
        int length = (int) (rows * rowBytes());
        byte[] stored = input.bytes(isCompressed() ? storedLength : length);
        for (int at = 0; lowBitFirst && at < stored.length; at++) {
            stored[at] = (byte) (Integer.reverse(stored[at]) >>> 24);
        }
        byte[] block = isCompressed() ? decompressed(stored, length) : stored;
        for (int start = 0; predictor != NONE && start < length; start += (int) rowBytes()) {
            if (predictor == DIFFERENCES) {
                sumSamples(block, start);
            } else {
                sumFloats(block, start);
            }
        }
        return isPacked() ? unpacked(block, rows) : block;
    }

    private byte[] decompressed(byte[] stored, int length) {
        byte[] block = new byte[length];
        try {
            int count = compression == LZW
                    ? Lzw.decode(stored, block)
                    : compression == PACK_BITS ? unpackBits(stored, block) : Compression.inflate(stored, block);
            if (count < length) {
                throw new IOException("it holds " + count + " bytes, not " + length);
            }
        } catch (IOException damaged) {
            throw input.error("a strip or tile is damaged: " + damaged.getMessage());
        }
        return block;
    }

    /** A byte n from 0 announces n + 1 literal bytes, and one from -1 to -127 repeats the next byte 1 - n times. */
    private static int unpackBits(byte[] stored, byte[] block) {
        int done = 0;
        for (int at = 0; at + 1 < stored.length && done < block.length; ) {
            int code = stored[at++];
            int count = Math.min(1 + Math.abs(code), block.length - done);
            if (code >= 0) {
                count = Math.min(count, stored.length - at);
                System.arraycopy(stored, at, block, done, count);
                at += count;
                done += count;
            } else if (code != Byte.MIN_VALUE) {
                Arrays.fill(block, done, done + count, stored[at++]);
                done += count;
            }
        }
        return done;
    }

    /** Each sample is stored as its difference from the one to its left, and is summed from its lowest byte. */
    private void sumSamples(byte[] block, int start) {
        int size = sampleBytes();
        int left = interleaved * size;
        boolean little = order.equals(ByteOrder.LITTLE_ENDIAN);
        for (int sample = start + left; sample < start + rowBytes(); sample += size) {
            int carry = 0;
            for (int digit = 0; digit < size; digit++) {
                int at = sample + (little ? digit : size - 1 - digit);
                carry = (carry >> Byte.SIZE) + (block[at] & 0xFF) + (block[at - left] & 0xFF);
                block[at] = (byte) carry;
            }
        }
    }

    /** The row holds the highest bytes of all its samples, then the next, and so on, as differences of bytes. */
    private void sumFloats(byte[] block, int start) {
        byte[] row = Arrays.copyOfRange(block, start, start + (int) rowBytes());
        for (int at = interleaved; at < row.length; at++) {
            row[at] += row[at - interleaved];
        }
        int size = sampleBytes();
        for (int digit = 0, at = 0; digit < size; digit++) {
            int place = order.equals(ByteOrder.BIG_ENDIAN) ? digit : size - 1 - digit;
            for (int sample = 0; sample < rowSamples; sample++) {
                block[start + sample * size + place] = row[at++];
            }
        }
    }

    /** Samples of 1 to 15 bits are packed from the highest bit, and each row starts a new byte. */
    private byte[] unpacked(byte[] block, int rows) {
        byte[] samples = new byte[(int) (rows * rowSamples * sampleBytes())];
        ByteBuffer target = ByteBuffer.wrap(samples).order(order);
        for (int row = 0, at = 0; row < rows; row++) {
            int pending = 0;
            int pendingBits = 0;
            for (int sample = 0; sample < rowSamples; sample++) {
                for (; pendingBits < bits; pendingBits += Byte.SIZE) {
                    pending = (pending << Byte.SIZE) | (block[at++] & 0xFF);
                }
                pendingBits -= bits;
                int value = (pending >> pendingBits) & ((1 << bits) - 1);
                if (bits < Byte.SIZE) {
                    target.put((byte) value);
                } else {
                    target.putShort((short) value);
                }
            }
        }
        return samples;
    }
}
