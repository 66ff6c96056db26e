package dev.isolane.mesh.voxel;

import dev.isolane.field.Volume;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.SampleSet;
import dev.isolane.mesh.sampling.internal.Tile;
import dev.isolane.mesh.sampling.internal.Tiling;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Gives the hexes of a label image their labels, as data and as sets. */
final class Labels {
    private Labels() {}

    static Mesh attach(Mesh mesh, Volume image, Tiling tiling, SampleSet cells) {
        long[] labels = new long[mesh.elementCount()];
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
        return mesh.withElementData("label", DataArray.of(1, labels)).withElementSets(setsOf(labels));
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
