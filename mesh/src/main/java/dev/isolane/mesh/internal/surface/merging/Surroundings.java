package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.sampling.Tiling;
import java.util.Arrays;

/**
 * The cells of one tile and of a margin around it, each with its triangles and the {@link Facings} that those have in
 * common. A cell is known by its slot in a dense array, and a sample by that of the cell above it. One thread's scratch.
 */
final class Surroundings {
    /**
     * A merge moves a node by less than half a cell. So the triangles at a sample reach less than one and a half cells from
     * it, and can meet only those of the cells within two.
     */
    private static final int MARGIN = 2;

    private static final int ROW = Tiling.WIDTH + 2 * MARGIN;
    private static final int LAYER = ROW * (Tiling.ROWS + 2 * MARGIN);
    private static final int SLOTS = LAYER * (Tiling.LAYERS + 2 * MARGIN);

    /** The steps from a sample to the cells around it. */
    private static final int[] AROUND = {-LAYER - ROW - 1, -LAYER - ROW, -LAYER - 1, -LAYER, -ROW - 1, -ROW, -1, 0};

    /** Hardly any cube of a smooth surface has more triangles. */
    static final int USUAL_TRIANGLES = 4;

    /** Room for the triangles of the cells around one sample. */
    static final int MOST_AROUND = AROUND.length * Byte.MAX_VALUE;

    /** Room for those within the margin of a sample, and in a further cell on each side, which rounding may add. */
    static final int MOST_NEAR = (2 * MARGIN + 2) * (2 * MARGIN + 2) * (2 * MARGIN + 2) * Byte.MAX_VALUE;

    private final RawSurface surface;

    /** How far snapping can take a triangle out of its cell. */
    private final double stray;

    private final int[] firsts = new int[SLOTS];
    private final byte[] counts = new byte[SLOTS];
    private final short[] facings = new short[SLOTS];

    /** The grid indices of the cells that the slots stand for. */
    private IndexBox cells = new IndexBox(0, 0, 0, 0, 0, 0);

    Surroundings(RawSurface surface, double stray) {
        this.surface = surface;
        this.stray = stray;
    }

    void moveTo(Tile tile) {
        IndexBox box = tile.samples;
        cells = new IndexBox(
                box.minI() - MARGIN,
                box.minJ() - MARGIN,
                box.minK() - MARGIN,
                box.maxI() + MARGIN - 1,
                box.maxJ() + MARGIN - 1,
                box.maxK() + MARGIN - 1);
        Arrays.fill(counts, (byte) 0);
        Arrays.fill(facings, (short) Facings.ALL);
        for (int k = IndexBox.index(tile.key, 2) - 1, lastK = k + 2; k <= lastK; k++) {
            for (int j = IndexBox.index(tile.key, 1) - 1, lastJ = j + 2; j <= lastJ; j++) {
                for (int i = IndexBox.index(tile.key, 0) - 1, lastI = i + 2; i <= lastI; i++) {
                    RawSurface.Part part = surface.partAt(i, j, k);
                    if (part != null) {
                        load(part);
                    }
                }
            }
        }
    }

    private void load(RawSurface.Part part) {
        for (CellRuns runs : part.runs) {
            load(runs, part.signs.tile.samples);
        }
    }

    private void load(CellRuns runs, IndexBox box) {
        int fromJ = Math.max(cells.minJ() - box.minJ(), 0);
        int toJ = Math.min(cells.maxJ() - box.minJ(), box.count(1) - 2);
        int toK = Math.min(cells.maxK() - box.minK(), box.count(2) - 2);
        for (int k = Math.max(cells.minK() - box.minK(), 0); k <= toK; k++) {
            load(runs, runs.firstFrom(fromJ, k), runs.firstFrom(toJ + 1, k), box);
        }
    }

    /** Takes those in a range of cells that are near enough along i. */
    private void load(CellRuns runs, int from, int to, IndexBox box) {
        int fromI = cells.minI() - box.minI();
        int toI = cells.maxI() - box.minI();
        int origin = slotOf(box.minI(), box.minJ(), box.minK());
        for (int position = from; position < to; position++) {
            int cell = runs.cells[position];
            if (TileIndex.i(cell) >= fromI && TileIndex.i(cell) <= toI) {
                int start = runs.starts[position];
                fill(origin + stepTo(cell), runs.firstTriangle + start, runs.starts[position + 1] - start);
            }
        }
    }

    private void fill(int slot, int first, int count) {
        int faced = Facings.ALL;
        for (int number = 0; number < USUAL_TRIANGLES; number++) {
            int allIfBeyond = (count - 1 - number) >> (Integer.SIZE - 1);
            faced &= surface.facings[first + number] | allIfBeyond;
        }
        for (int number = USUAL_TRIANGLES; number < count; number++) {
            faced &= surface.facings[first + number];
        }
        firsts[slot] = first;
        counts[slot] = (byte) count;
        facings[slot] = (short) faced;
    }

    private static int stepTo(int index) {
        return TileIndex.i(index) + ROW * TileIndex.j(index) + LAYER * TileIndex.k(index);
    }

    private int slotOf(int i, int j, int k) {
        return i - cells.minI() + ROW * (j - cells.minJ()) + LAYER * (k - cells.minK());
    }

    /** Returns the slot of one of the tile's samples, given as a {@link TileIndex}. */
    static int slotOf(int sample) {
        return MARGIN * (1 + ROW + LAYER) + stepTo(sample);
    }

    /** Lists the triangles of the cells around a sample, collapsed ones too, and returns their number. */
    int listAround(int slot, int[] found) {
        int size = 0;
        for (int step : AROUND) {
            size = append(slot + step, found, size);
        }
        return size;
    }

    /** Adds the triangles of a cell to a list, and returns its new size. */
    private int append(int slot, int[] list, int size) {
        int first = firsts[slot];
        int count = counts[slot];
        // The next cell overwrites what is too much. That costs less than a branch on the number of triangles.
        for (int number = 0; number < USUAL_TRIANGLES; number++) {
            list[size + number] = first + number;
        }
        for (int number = USUAL_TRIANGLES; number < count; number++) {
            list[size + number] = first + number;
        }
        return size + count;
    }

    /** Returns directions that are faced by all triangles which those at a sample could meet. */
    int facingsNear(int slot) {
        int faced = Facings.ALL;
        for (int k = -MARGIN; k < MARGIN; k++) {
            for (int j = -MARGIN; j < MARGIN; j++) {
                int middle = slot + LAYER * k + ROW * j;
                faced &= facings[middle - 2] & facings[middle - 1] & facings[middle] & facings[middle + 1];
            }
        }
        return faced;
    }

    /** Takes note of the directions that changed triangles around a sample face. */
    void restrictAround(int slot, int faced) {
        for (int step : AROUND) {
            facings[slot + step] &= (short) faced;
        }
    }

    /** Lists the triangles of the cells that can reach into a box at one of the tile's samples, collapsed ones too. */
    int listNear(FanBox box, int[] found) {
        int size = 0;
        int fromI = firstCell(box.low, 0);
        int toI = lastCell(box.high, 0);
        for (int k = firstCell(box.low, 2), toK = lastCell(box.high, 2); k <= toK; k++) {
            for (int j = firstCell(box.low, 1), toJ = lastCell(box.high, 1); j <= toJ; j++) {
                for (int slot = slotOf(fromI, j, k), last = slot + toI - fromI; slot <= last; slot++) {
                    size = append(slot, found, size);
                }
            }
        }
        return size;
    }

    private int firstCell(double[] low, int axis) {
        return Math.max(cells.min(axis), (int) Math.ceil(low[axis] - stray) - 1);
    }

    private int lastCell(double[] high, int axis) {
        return Math.min(cells.max(axis), (int) (high[axis] + stray));
    }
}
