package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.Grid;
import dev.isolane.field.internal.SampleStore.Classifier;

/**
 * The bits of stored samples for a run of tiles along i. One thread's scratch.
 *
 * <p>A tile alone would read short stretches of many rows, and wait for memory at each. Long rows are prefetched.
 */
final class SignBand {
    /** A band of floats this wide still fits the second-level cache, from which its tiles then take their values. */
    private static final int WIDTH = 8 * Long.SIZE;

    /** One more than a row needs, so that a tile can always read two words. */
    private static final int WORDS = WIDTH / Long.SIZE + 1;

    private final Classifier classifier;
    private final Grid grid;
    private IndexBox band = new IndexBox(0, 0, 0, -1, -1, -1);
    private long[] words = new long[0];

    SignBand(Classifier classifier, Grid grid) {
        this.classifier = classifier;
        this.grid = grid;
    }

    /** Writes the bits of a box, in rows as a {@link Tile} keeps them. */
    void read(IndexBox box, long[] rows) {
        if (!covers(box)) {
            load(box.with(0, box.minI(), Math.min(box.minI() + WIDTH - 1, grid.cells(0))));
        }
        int first = (box.minI() - band.minI()) / Long.SIZE;
        int shift = (box.minI() - band.minI()) % Long.SIZE;
        long wanted = -1L >>> (Long.SIZE - box.count(0));
        int count = box.count(1) * box.count(2);
        for (int row = 0; row < count; row++) {
            long low = words[row * WORDS + first] >>> shift;
            long high = shift == 0 ? 0 : words[row * WORDS + first + 1] << (Long.SIZE - shift);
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

    private void load(IndexBox samples) {
        band = samples;
        if (words.length < WORDS * band.count(1) * band.count(2)) {
            words = new long[WORDS * band.count(1) * band.count(2)];
        }
        int word = 0;
        for (long k = band.minK(); k <= band.maxK(); k++) {
            for (int j = band.minJ(); j <= band.maxJ(); j++) {
                classifier.classify((k * grid.nodes(1) + j) * grid.nodes(0) + band.minI(), band.count(0), words, word);
                word += WORDS;
            }
        }
    }
}
