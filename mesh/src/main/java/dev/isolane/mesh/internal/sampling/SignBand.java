package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import dev.isolane.field.internal.SampleStore.Classifier;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * The bits of stored samples for a run of tiles along i. One thread's scratch.
 *
 * <p>A tile alone would read short stretches of many rows, and wait for memory at each. Long rows are prefetched.
 */
final class SignBand {
    /** A band of floats this wide still fits the second-level cache, from which its tiles then take their values. */
    private static final int WIDTH = 8 * Long.SIZE;

    private static final int WORD_SHIFT = Integer.numberOfTrailingZeros(Long.SIZE);

    private final Classifier classifier;
    private final Grid grid;
    private IndexBox band = new IndexBox(0, 0, 0, -1, -1, -1);
    private long[] words = new long[0];

    /** How many bits apart the rows start within a layer, and how many words apart the layers. */
    private int rowBits;

    private int layerWords;

    SignBand(Classifier classifier, Grid grid) {
        this.classifier = classifier;
        this.grid = grid;
    }

    /** Writes the bits of a box, in rows as a {@link Tile} keeps them. */
    void read(IndexBox box, long[] rows) {
        if (!covers(box)) {
            load(box.with(0, box.minI(), Math.min(box.minI() + WIDTH - 1, grid.cells(0))));
        }
        long wanted = -1L >>> (Long.SIZE - box.count(0));
        for (int k = 0; k < box.count(2); k++) {
            int firstBit = Long.SIZE * k * layerWords + box.minI() - band.minI();
            readLayer(firstBit, wanted, rows, k * box.count(1));
        }
    }

    private void readLayer(int firstBit, long wanted, long[] rows, int firstRow) {
        int bit = firstBit;
        for (int row = firstRow, end = row + band.count(1); row < end; row++, bit += rowBits) {
            // Shifts count modulo 64. The second word moves in two steps, since it may have to move out wholly.
            long low = words[bit >> WORD_SHIFT] >>> bit;
            long high = words[(bit >> WORD_SHIFT) + 1] << 1 << ~bit;
            rows[row] = (low | high) & wanted;
        }
    }

    private boolean covers(IndexBox box) {
        boolean sameRows = box.minJ() == band.minJ()
                && box.maxJ() == band.maxJ()
                && box.minK() == band.minK()
                && box.maxK() == band.maxK();
        return sameRows && box.minI() >= band.minI() && box.maxI() <= band.maxI();
    }

    /** Rows that span the grid follow each other in the store, so those of a layer are compared as one run. */
    private void load(IndexBox samples) {
        band = samples;
        boolean spansGrid = band.count(0) == grid.nodes(0);
        int runs = spansGrid ? 1 : band.count(1);
        int runLength = spansGrid ? band.count(0) * band.count(1) : band.count(0);
        // One more than a run needs, so that a tile can always read two words.
        int runWords = (runLength + Long.SIZE - 1) / Long.SIZE + 1;
        rowBits = spansGrid ? band.count(0) : Long.SIZE * runWords;
        layerWords = runs * runWords;
        words = LongArrays.grow(words, layerWords * band.count(2), 0);
        int word = 0;
        for (long k = band.minK(); k <= band.maxK(); k++) {
            for (int j = band.minJ(); j < band.minJ() + runs; j++) {
                classifier.classify((k * grid.nodes(1) + j) * grid.nodes(0) + band.minI(), runLength, words, word);
                word += runWords;
            }
        }
    }
}
