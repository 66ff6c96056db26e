package dev.isolane.io.internal.vtk;

import dev.isolane.field.SampleType;
import dev.isolane.io.internal.Compression;
import dev.isolane.io.internal.HeaderFields.Field;
import dev.isolane.io.internal.Heap;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;

/** The content of a compressed array: a table of sizes, and then blocks that were each compressed alone. */
final class CompressedBlocks extends InputStream {
    private final Input stored;
    private final boolean lz4;
    private final int blockLength;
    private final int lastLength;
    private final int[] storedLengths;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private int nextBlock;

    CompressedBlocks(Input stored, Numbers header, SampleType type, Field compressor) {
        this.stored = stored;
        this.lz4 = compressor.keyword().equals("vtklz4datacompressor");
        if (!lz4 && !compressor.keyword().equals("vtkzlibdatacompressor")) {
            throw compressor.error("is " + Input.quoted(compressor.text()) + "; save the file with zlib or LZ4");
        }
        int count = header.index(type);
        this.blockLength = header.index(type);
        int last = header.index(type);
        this.lastLength = last == 0 ? blockLength : last;
        this.storedLengths = header.indices(type, count, "compressed blocks");
        stored.requireRoom(Arrays.stream(storedLengths).asLongStream().sum(), 1, "compressed bytes");
        for (int index = 0; index < count; index++) {
            if (lengthOf(index) > (long) storedLengths[index] * Compression.DEFLATE_RATIO) {
                throw stored.error(storedLengths[index] + " compressed bytes cannot hold " + lengthOf(index));
            }
        }
    }

    long length() {
        return storedLengths.length == 0 ? 0 : (storedLengths.length - 1L) * blockLength + lastLength;
    }

    private int lengthOf(int index) {
        return index == storedLengths.length - 1 ? lastLength : blockLength;
    }

    @Override
    public int read() throws IOException {
        return advance() ? Byte.toUnsignedInt(block.get()) : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!advance()) {
            return -1;
        }
        int count = Math.min(length, block.remaining());
        block.get(target, offset, count);
        return count;
    }

    private boolean advance() throws IOException {
        for (; !block.hasRemaining() && nextBlock < storedLengths.length; nextBlock++) {
            byte[] packed = stored.bytes(storedLengths[nextBlock]);
            Heap.require(stored, lengthOf(nextBlock));
            byte[] content = new byte[lengthOf(nextBlock)];
            int count = lz4 ? unpackLz4(packed, content) : Compression.inflate(packed, content);
            if (count != content.length) {
                throw new IOException("a block holds " + count + " bytes, not " + content.length);
            }
            block = ByteBuffer.wrap(content);
        }
        return block.hasRemaining();
    }

    private static int unpackLz4(byte[] packed, byte[] content) throws IOException {
        try (InputStream stream = new BlockLZ4CompressorInputStream(new ByteArrayInputStream(packed))) {
            return stream.readNBytes(content, 0, content.length);
        }
    }
}
