package dev.isolane.field;

import dev.isolane.run.BadInputException;
import java.nio.ByteBuffer;
import java.util.List;

/** Samples in buffers that are laid end to end, such as the mapped parts of a file. */
final class BufferSamples implements Samples {
    private static final long serialVersionUID = 1L;

    private final SampleType type;
    private final ByteBuffer[] buffers;
    private final int samplesPerBuffer;
    private final long count;

    BufferSamples(SampleType type, List<ByteBuffer> parts) {
        this.type = type;
        this.buffers =
                parts.stream().map(part -> part.slice().order(part.order())).toArray(ByteBuffer[]::new);
        this.samplesPerBuffer = buffers.length == 0 ? 0 : buffers[0].limit() / type.bytes();
        long total = 0;
        for (int part = 0; part < buffers.length; part++) {
            int samples = buffers[part].limit() / type.bytes();
            boolean fits = part == buffers.length - 1 ? samples <= samplesPerBuffer : samples == samplesPerBuffer;
            if (!fits || buffers[part].limit() % type.bytes() != 0) {
                throw new BadInputException("buffer " + part + " has " + buffers[part].limit()
                        + " bytes, but all must hold whole samples, equally many but for a shorter last one");
            }
            total += samples;
        }
        this.count = total;
    }

    @Override
    public SampleType type() {
        return type;
    }

    @Override
    public long count() {
        return count;
    }

    /** Returns the buffer that holds a sample. Its position and limit are shared, and must not be changed. */
    ByteBuffer bufferOf(long index) {
        return buffers[(int) (index / samplesPerBuffer)];
    }

    int byteOffsetOf(long index) {
        return (int) (index % samplesPerBuffer) * type.bytes();
    }

    /** Neighbours mostly share a buffer, so it is looked for, with a division, only when an index leaves the last one. */
    @Override
    public void read(long start, long[] indices, int count, double[] values) {
        ByteBuffer buffer = buffers[0];
        long first = 0;
        for (int position = 0; position < count; position++) {
            long index = start + indices[position];
            if (index < first || index - first >= samplesPerBuffer) {
                buffer = bufferOf(index);
                first = index - index % samplesPerBuffer;
            }
            int within = (int) (index - first);
            values[position] = switch (type) {
                case UINT8 -> Byte.toUnsignedInt(buffer.get(within));
                case INT16 -> buffer.getShort(Short.BYTES * within);
                case UINT16 -> buffer.getChar(Short.BYTES * within);
                case FLOAT32 -> buffer.getFloat(Float.BYTES * within);
                default -> value(index);
            };
        }
    }

    @Override
    public long bits(long index) {
        ByteBuffer buffer = bufferOf(index);
        int at = byteOffsetOf(index);
        return switch (type) {
            case INT8, UINT8 -> buffer.get(at);
            case INT16, UINT16 -> buffer.getShort(at);
            case INT32, UINT32 -> buffer.getInt(at);
            case INT64, UINT64, FLOAT64 -> buffer.getLong(at);
            case FLOAT32 -> Double.doubleToRawLongBits(buffer.getFloat(at));
        };
    }
}
