package dev.isolane.mesh.internal.sampling;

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
    private final SignBand inside;
    private final SignBand onLevel;
    private IndexBox box = new IndexBox(0, 0, 0, 0, 0, 0);
    private long origin;
    private long[] starts = new long[0];
    private long[] ends = new long[0];

    StoredValues(SampleStore store, Grid grid, Solid solid, Execution execution) {
        this.store = store;
        rowStep = grid.nodes(0);
        layerStep = rowStep * grid.nodes(1);
        Classifier inSolid = solid.isAbove()
                ? store.between(solid.level(), Double.POSITIVE_INFINITY, execution)
                : store.between(Double.NEGATIVE_INFINITY, solid.level(), execution);
        inside = new SignBand(inSolid, grid);
        onLevel = new SignBand(store.between(solid.level(), solid.level(), execution), grid);
    }

    @Override
    public void load(IndexBox samples, Tape tape) {
        box = samples;
        origin = samples.minK() * layerStep + samples.minJ() * rowStep + samples.minI();
    }

    @Override
    public void findInside(long[] rows) {
        inside.read(box, rows);
    }

    @Override
    public void findOnLevel(long[] rows) {
        onLevel.read(box, rows);
    }

    @Override
    public double value(int i, int j, int k) {
        return store.value(origin + k * layerStep + j * rowStep + i);
    }

    @Override
    public void readEnds(int[] edges, int count, double[] atStarts, double[] atEnds) {
        if (starts.length < count) {
            starts = new long[2 * count];
            ends = new long[2 * count];
        }
        long[] steps = {1, rowStep, layerStep};
        for (int position = 0; position < count; position++) {
            int edge = edges[position];
            long start = origin + TileIndex.k(edge) * layerStep + TileIndex.j(edge) * rowStep + TileIndex.i(edge);
            starts[position] = start;
            ends[position] = start + steps[TileIndex.axis(edge)];
        }
        store.read(0, starts, count, atStarts);
        store.read(0, ends, count, atEnds);
    }
}
