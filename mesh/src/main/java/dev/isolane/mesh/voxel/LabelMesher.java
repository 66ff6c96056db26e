package dev.isolane.mesh.voxel;

import dev.isolane.field.Volume;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.SampleSet;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Meshes a label image: one positive hex around each sample that is not zero, with shared nodes.
 *
 * <p>A mesh has the element data {@code label}, an element set {@code LABEL_<n>} for each label, and the sets of a
 * {@link VoxelMesher}. Instances are immutable and thread-safe.
 */
public final class LabelMesher {
    private final Execution execution;

    private LabelMesher(Execution execution) {
        this.execution = execution;
    }

    /** Returns the mesher that runs on all cores. */
    public static LabelMesher defaults() {
        return new LabelMesher(Execution.allCores());
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public LabelMesher execution(Execution chosen) {
        return new LabelMesher(chosen);
    }

    /**
     * Returns the hexes of an image's own voxels.
     *
     * @throws dev.isolane.run.BadInputException if a sample is no whole number
     */
    public Mesh mesh(Volume image) {
        CellLayout layout = CellLayout.around(image.grid());
        try (Job job = Job.start(execution)) {
            GridSampler sampler = new GridSampler(image.grid(), image.above(0), execution);
            SampleSet cells = new KeptCells(layout, sampler, job).offTheLevel();
            Mesh mesh = new Hexes(layout, cells, new NodeNumbers(layout, cells, job)).fill(job);
            long[] labels = labelsOf(cells, mesh.elementCount(), image, layout.tiling());
            return mesh.withElementData("label", DataArray.of(1, labels)).withElementSets(setsOf(labels));
        }
    }

    private static long[] labelsOf(SampleSet cells, int cellCount, Volume image, Tiling tiling) {
        long[] labels = new long[cellCount];
        int element = 0;
        for (long key : cells.keys()) {
            Tile tile = tiling.tile(key);
            IndexBox box = tile.samples;
            long[] rows = Objects.requireNonNull(cells.rowsOf(key));
            for (int row = 0; row < rows.length; row++) {
                for (long bits = rows[row]; bits != 0; bits &= bits - 1) {
                    int i = box.minI() + Long.numberOfTrailingZeros(bits);
                    labels[element++] = image.label(i, box.minJ() + row % tile.rows, box.minK() + row / tile.rows);
                }
            }
        }
        return labels;
    }

    private static Map<String, int[]> setsOf(long[] labels) {
        Long2ObjectMap<IntArrayList> members = new Long2ObjectOpenHashMap<>();
        for (int element = 0; element < labels.length; element++) {
            members.computeIfAbsent(labels[element], label -> new IntArrayList())
                    .add(element);
        }
        long[] distinct = members.keySet().toLongArray();
        Arrays.sort(distinct);
        Map<String, int[]> sets = new LinkedHashMap<>();
        for (long label : distinct) {
            sets.put("LABEL_" + label, members.get(label).toIntArray());
        }
        return sets;
    }
}
