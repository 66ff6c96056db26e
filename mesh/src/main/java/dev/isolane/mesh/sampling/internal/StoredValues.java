package dev.isolane.mesh.sampling.internal;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.internal.SampleStore;
import dev.isolane.field.internal.SampleStore.Classifier;
import dev.isolane.field.internal.Tape;
import dev.isolane.run.Execution;

/** Tile values that are a volume's own samples, read where they lie. */
final class StoredValues implements TileValues {
    private final SampleStore store;
    private final long rowStep;
    private final long layerStep;
    private final Classifier inside;
    private final Classifier onLevel;
    private IndexBox box = new IndexBox(0, 0, 0, 0, 0, 0);
    private long origin;

    StoredValues(SampleStore store, Grid grid, Solid solid, Execution execution) {
        this.store = store;
        rowStep = grid.nodes(0);
        layerStep = rowStep * grid.nodes(1);
        inside = solid.isAbove()
                ? store.between(solid.level(), Double.POSITIVE_INFINITY, execution)
                : store.between(Double.NEGATIVE_INFINITY, solid.level(), execution);
        onLevel = store.between(solid.level(), solid.level(), execution);
    }

    @Override
    public void load(IndexBox samples, Tape tape) {
        box = samples;
        origin = samples.minK() * layerStep + samples.minJ() * rowStep + samples.minI();
    }

    @Override
    public void findInside(long[] rows) {
        classify(inside, rows);
    }

    @Override
    public void findOnLevel(long[] rows) {
        classify(onLevel, rows);
    }

    private void classify(Classifier classifier, long[] rows) {
        classifier.prepare(box.count());
        int width = box.count(0);
        int row = 0;
        for (int k = 0; k < box.count(2); k++) {
            for (int j = 0; j < box.count(1); j++) {
                rows[row++] = classifier.bits(origin + k * layerStep + j * rowStep, width);
            }
        }
    }

    @Override
    public double value(int i, int j, int k) {
        return store.value(origin + k * layerStep + j * rowStep + i);
    }
}
