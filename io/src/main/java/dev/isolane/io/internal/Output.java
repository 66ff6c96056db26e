package dev.isolane.io.internal;

import dev.isolane.run.internal.Job;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Text and binary numbers, through a buffer, to an atomic file. Binary numbers are little-endian unless told. */
public final class Output {
    /** The most bytes that {@link #room} gives. */
    public static final int CAPACITY = 1 << 18;

    private static final int BLOCK = CAPACITY / Long.BYTES / 2;
    private static final int BYTES_BETWEEN_REPORTS = 1 << 22;

    private final AtomicFile file;
    private final Job job;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(CAPACITY).order(ByteOrder.LITTLE_ENDIAN);
    private final byte[] digits = new byte[20];
    private long flushed;
    private long expectedSize;

    public Output(AtomicFile file, Job job) {
        this.file = file;
        this.job = job;
    }

    public void order(ByteOrder order) {
        buffer.order(order);
    }

    /** Gives about the size of the file, from which progress is reported. */
    public void expect(long bytes) {
        expectedSize = bytes;
    }

    /** Returns the buffer, with room for this many bytes to be put. */
    public ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    public Output text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes an ASCII character. */
    public Output text(char character) {
        room(1).put((byte) character);
        return this;
    }

    public Output text(long number) {
        if (number < 0) {
            return text(Long.toString(number));
        }
        int first = digits.length;
        long rest = number;
        do {
            digits[--first] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        room(digits.length).put(digits, first, digits.length - first);
        return this;
    }

    public Output text(double number) {
        return text(Decimals.format(number));
    }

    public Output bytes(byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            int count = Math.min(BLOCK, bytes.length - done);
            room(count).put(bytes, done, count);
            done += count;
        }
        return this;
    }

    public void ints(int[] values) {
        for (int done = 0; done < values.length; ) {
            int count = Math.min(BLOCK, values.length - done);
            room(count * Integer.BYTES).asIntBuffer().put(values, done, count);
            buffer.position(buffer.position() + count * Integer.BYTES);
            done += count;
        }
    }

    public void longs(long[] values) {
        for (int done = 0; done < values.length; ) {
            int count = Math.min(BLOCK, values.length - done);
            room(count * Long.BYTES).asLongBuffer().put(values, done, count);
            buffer.position(buffer.position() + count * Long.BYTES);
            done += count;
        }
    }

    /** Writes doubles, with every NaN in one form. */
    public void doubles(double[] values) {
        for (int done = 0; done < values.length; ) {
            int count = Math.min(BLOCK, values.length - done);
            int start = room(count * Double.BYTES).position();
            buffer.asDoubleBuffer().put(values, done, count);
            for (int at = 0; at < count; at++) {
                if (Double.isNaN(values[done + at])) {
                    buffer.putDouble(start + at * Double.BYTES, Double.NaN);
                }
            }
            buffer.position(start + count * Double.BYTES);
            done += count;
        }
    }

    /** Replaces bytes that were written earlier, such as a count that was not yet known. */
    public void overwrite(long position, ByteBuffer bytes) {
        flush();
        file.write(bytes, position);
    }

    /** Finishes the file, and puts it in place. */
    public void commit() {
        flush();
        job.advance(AtomicFile.STAGE, 1);
        job.checkCancelled(AtomicFile.STAGE);
        file.commit();
    }

    private void flush() {
        long before = flushed;
        flushed += buffer.position();
        if (flushed < expectedSize && before / BYTES_BETWEEN_REPORTS != flushed / BYTES_BETWEEN_REPORTS) {
            job.advance(AtomicFile.STAGE, (double) flushed / (double) expectedSize);
        }
        job.checkCancelled(AtomicFile.STAGE);
        file.write(buffer.flip(), before);
        buffer.clear();
    }
}
