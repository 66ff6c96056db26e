package dev.isolane.io.internal.npy;

import dev.isolane.field.Grid;
import dev.isolane.field.SampleType;
import dev.isolane.field.Volume;
import dev.isolane.io.internal.Heap;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.SampleBytes;
import dev.isolane.run.IsolaneException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Turns samples with z fastest into a volume, which has x fastest: on the heap, or else in a mapped scratch file. */
final class Transposer {
    private static final int CHUNK = 1 << 24;
    private static final int MAPPED_CHUNK = 1 << 30;
    private static final int TILE = 128;

    /** Most of the heap is left to the mesh. */
    private static final int SHARE_OF_HEAP = 4;

    private final Grid grid;
    private final SampleType type;
    private final ByteOrder order;
    private final int size;

    Transposer(Grid grid, SampleType type, ByteOrder order) {
        this.grid = grid;
        this.type = type;
        this.order = order;
        this.size = type.bytes();
    }

    Volume transpose(SampleBytes source, Reading reading) {
        long bytes = grid.nodeCount() * size;
        List<ByteBuffer> chunks =
                Heap.couldHold((double) bytes * SHARE_OF_HEAP) ? onHeap(bytes) : inScratchFile(bytes, reading);
        chunks.forEach(chunk -> chunk.order(order));
        SampleBytes target = new SampleBytes(chunks);
        reading.job().forEach("reading", grid.nodes(1), Tile::new, (tile, j) -> {
            for (int k = 0; k < grid.nodes(2); k += TILE) {
                for (int i = 0; i < grid.nodes(0); i += TILE) {
                    tile.move(source, target, i, j, k);
                }
            }
        });
        return Volume.of(grid, type, chunks);
    }

    private static List<ByteBuffer> onHeap(long bytes) {
        List<ByteBuffer> chunks = new ArrayList<>();
        for (long start = 0; start < bytes; start += CHUNK) {
            chunks.add(ByteBuffer.allocate((int) Math.min(CHUNK, bytes - start)));
        }
        return chunks;
    }

    /** The file has no name once it is closed, and goes away with its mappings. */
    private static List<ByteBuffer> inScratchFile(long bytes, Reading reading) {
        List<ByteBuffer> chunks = new ArrayList<>();
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            if (Files.getFileStore(folder).getUsableSpace() < bytes) {
                throw new IOException("there is no space for " + bytes + " bytes");
            }
            Path file = Files.createTempFile(folder, "isolane-", ".raw");
            try (FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
                for (long start = 0; start < bytes; start += MAPPED_CHUNK) {
                    chunks.add(
                            channel.map(FileChannel.MapMode.READ_WRITE, start, Math.min(MAPPED_CHUNK, bytes - start)));
                }
            }
        } catch (IOException failure) {
            throw new IsolaneException(
                    reading.path() + ": cannot be reordered in " + folder + ": " + failure.getMessage()
                            + "; an array in Fortran order needs no copy",
                    failure);
        }
        return chunks;
    }

    /** A square in the xz plane, which is read by rows and written by columns. */
    private final class Tile {
        private final ByteBuffer square = ByteBuffer.allocate(TILE * TILE * size);
        private final ByteBuffer row = ByteBuffer.allocate(TILE * size);

        void move(SampleBytes source, SampleBytes target, int firstI, int j, int firstK) {
            int width = Math.min(TILE, grid.nodes(0) - firstI);
            int depth = Math.min(TILE, grid.nodes(2) - firstK);
            for (int i = 0; i < width; i++) {
                long sample = ((long) (firstI + i) * grid.nodes(1) + j) * grid.nodes(2) + firstK;
                source.copyTo(sample * size, square, i * TILE * size, depth * size);
            }
            for (int k = 0; k < depth; k++) {
                gatherRow(k, width);
                long sample = ((long) (firstK + k) * grid.nodes(1) + j) * grid.nodes(0) + firstI;
                target.copyFrom(row, 0, sample * size, width * size);
            }
        }

        private void gatherRow(int k, int width) {
            for (int i = 0; i < width; i++) {
                int from = (i * TILE + k) * size;
                switch (size) {
                    case 1 -> row.put(i, square.get(from));
                    case 2 -> row.putShort(2 * i, square.getShort(from));
                    case 4 -> row.putInt(4 * i, square.getInt(from));
                    default -> row.putLong(8 * i, square.getLong(from));
                }
            }
        }
    }
}
