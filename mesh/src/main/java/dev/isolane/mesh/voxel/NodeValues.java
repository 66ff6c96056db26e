package dev.isolane.mesh.voxel;

import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.TileValues;

/** Writes the field's own value at each node of a voxel mesh, tile by tile. One thread's scratch. */
final class NodeValues {
    /** A tile is evaluated whole if one sample in so many is a node. Scattered points cost more, each by itself. */
    private static final int SAMPLES_PER_NODE = 4;

    private final GridSampler sampler;
    private final double shift;
    private final double[] values;
    private final TileValues block;
    private final Probe probe;

    NodeValues(GridSampler sampler, double shift, double[] values) {
        this.sampler = sampler;
        this.shift = shift;
        this.values = values;
        this.block = sampler.newValues(shift);
        this.probe = sampler.newProbe();
    }

    void write(TileNodes nodes) {
        IndexBox box = nodes.tile().samples;
        if ((long) SAMPLES_PER_NODE * nodes.count() >= box.count()) {
            block.loadAll(box, sampler.tapeOver(box, Math.abs(shift)));
            nodes.forEachOwned((i, j, k, number) -> put(number, block.value(i, j, k)));
            return;
        }
        nodes.forEachOwned(
                (i, j, k, number) -> probe.add(box.minI() + i + shift, box.minJ() + j + shift, box.minK() + k + shift));
        double[] found = probe.evaluate();
        for (int position = 0; position < nodes.count(); position++) {
            put(nodes.first() + position, found[position]);
        }
    }

    private void put(int number, double value) {
        // Kernels differ in the bits of the NaN that they make.
        values[number] = Double.isNaN(value) ? Double.NaN : value;
    }
}
