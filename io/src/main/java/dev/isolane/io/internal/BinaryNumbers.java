package dev.isolane.io.internal;

import dev.isolane.field.SampleType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Numbers in binary. The common kinds of array are copied in bulk. */
final class BinaryNumbers extends Numbers {
    private static final int BLOCK = Input.WINDOW / Long.BYTES;

    private final ByteOrder order;
    private final ByteBuffer view;

    BinaryNumbers(Input input, ByteOrder order) {
        super(input);
        this.order = order;
        this.view = ByteBuffer.wrap(input.buffer).order(order);
        input.placeByByte();
    }

    @Override
    public long integer(SampleType type) {
        return switch (type) {
            case INT8 -> view.get(input.claim(1));
            case UINT8 -> Byte.toUnsignedLong(view.get(input.claim(1)));
            case INT16 -> view.getShort(input.claim(2));
            case UINT16 -> Short.toUnsignedLong(view.getShort(input.claim(2)));
            case INT32 -> view.getInt(input.claim(4));
            case UINT32 -> Integer.toUnsignedLong(view.getInt(input.claim(4)));
            case INT64, UINT64 -> view.getLong(input.claim(8));
            case FLOAT32, FLOAT64 -> whole(real(type));
        };
    }

    private long whole(double value) {
        if (value != Math.rint(value)) {
            throw input.error("expected a whole number, not " + value);
        }
        return (long) value;
    }

    @Override
    public double real(SampleType type) {
        return switch (type) {
            case FLOAT32 -> view.getFloat(input.claim(4));
            case FLOAT64 -> view.getDouble(input.claim(8));
            case UINT64 -> unsigned(integer(type));
            default -> (double) integer(type);
        };
    }

    @Override
    public boolean isText() {
        return false;
    }

    @Override
    public int leastBytes(SampleType type) {
        return type.bytes();
    }

    @Override
    public void skip(SampleType type, long count) {
        input.requireRoom(count, type.bytes(), "values");
        input.skip(count * type.bytes());
    }

    @Override
    void fill(SampleType type, int[] indices) {
        for (int done = 0; done < indices.length; ) {
            int count = Math.min(BLOCK, indices.length - done);
            int start = input.claim(count * type.bytes());
            if (!copyIndices(type, start, indices, done, count)) {
                // One at a time, for a rare type or to name the index that is out of range.
                input.next = start;
                for (int at = done; at < done + count; at++) {
                    indices[at] = index(type);
                }
            }
            done += count;
        }
    }

    /** Tells whether the block was copied, and all its values are indices. */
    private boolean copyIndices(SampleType type, int start, int[] indices, int first, int count) {
        long allBits = 0;
        switch (type) {
            case UINT8 -> {
                byte[] bytes = input.buffer;
                for (int at = 0; at < count; at++) {
                    indices[first + at] = bytes[start + at] & 0xFF;
                }
            }
            case INT32, UINT32 -> {
                view.slice(start, count * 4).order(order).asIntBuffer().get(indices, first, count);
                int signs = 0;
                for (int at = first; at < first + count; at++) {
                    signs |= indices[at];
                }
                allBits = signs;
            }
            case INT64, UINT64 -> {
                for (int at = 0; at < count; at++) {
                    long value = view.getLong(start + 8 * at);
                    indices[first + at] = (int) value;
                    allBits |= value;
                }
            }
            default -> allBits = -1;
        }
        return allBits >= 0 && allBits <= Integer.MAX_VALUE;
    }

    @Override
    void fill(SampleType type, double[] reals) {
        if (type != SampleType.FLOAT64) {
            super.fill(type, reals);
            return;
        }
        for (int done = 0; done < reals.length; ) {
            int count = Math.min(BLOCK, reals.length - done);
            input.take(count * Double.BYTES).order(order).asDoubleBuffer().get(reals, done, count);
            done += count;
        }
    }
}
