package dev.isolane.mesh.voxel;

import dev.isolane.mesh.sampling.internal.CellBoxes;
import dev.isolane.mesh.sampling.internal.GridGeometry;
import dev.isolane.mesh.sampling.internal.GridSampler;
import dev.isolane.mesh.sampling.internal.IndexBox;
import dev.isolane.mesh.sampling.internal.MeshSize;
import dev.isolane.mesh.sampling.internal.SampleSet;
import dev.isolane.mesh.sampling.internal.Tile;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Numbers the corners of the kept cells, tile after tile and row after row. */
final class NodeNumbers {
    private final CellLayout layout;
    private final List<TileNodes> tiles = new ArrayList<>();
    private final Long2ObjectMap<TileNodes> tilesByKey = new Long2ObjectOpenHashMap<>();
    private int count;

    /** A tile's nodes, and the number of the first that it owns in each row. */
    private record TileNodes(Tile tile, long[] rows, int[] firstInRow) {}

    private interface NodeAction {
        void at(int i, int j, int k, int number);
    }

    NodeNumbers(CellLayout layout, SampleSet cells) {
        this.layout = layout;
        SampleSet corners = cornersOf(cells);
        for (long key : corners.keys()) {
            number(layout.tiling().tile(key), Objects.requireNonNull(corners.rowsOf(key)));
        }
    }

    private SampleSet cornersOf(SampleSet cells) {
        SampleSet corners = new SampleSet(layout.tiling());
        for (long key : cells.keys()) {
            Tile tile = layout.tiling().tile(key);
            long[] kept = Objects.requireNonNull(cells.rowsOf(key));
            long[] rows = tile.newRows();
            for (int k = 0; k < tile.layers - 1; k++) {
                for (int j = 0; j < tile.rows - 1; j++) {
                    tile.addCorners(kept[tile.row(j, k)], j, k, rows);
                }
            }
            corners.put(tile, rows);
        }
        corners.shareSeams();
        return corners;
    }

    private void number(Tile tile, long[] rows) {
        TileNodes nodes = new TileNodes(tile, rows, new int[rows.length]);
        for (int row = 0; row < rows.length; row++) {
            nodes.firstInRow()[row] = count;
            count += Long.bitCount(rows[row] & tile.owned(row % tile.rows, row / tile.rows));
        }
        MeshSize.require(count, 3, layout.corners());
        tiles.add(nodes);
        tilesByKey.put(tile.key, nodes);
    }

    /** Writes the number of each node that a tile holds, at 64 times its row plus its bit. */
    void numbersIn(Tile tile, int[] numbers) {
        TileNodes nodes = tilesByKey.get(tile.key);
        IndexBox box = tile.samples;
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                int row = tile.row(j, k);
                int next = nodes.firstInRow()[row];
                for (long bits = nodes.rows()[row]; bits != 0; bits &= bits - 1) {
                    int i = Long.numberOfTrailingZeros(bits);
                    boolean owned = (tile.owned(j, k) >>> i & 1) != 0;
                    numbers[row * Long.SIZE + i] =
                            owned ? next++ : numberAt(box.minI() + i, box.minJ() + j, box.minK() + k);
                }
            }
        }
    }

    private int numberAt(int i, int j, int k) {
        TileNodes owner = tilesByKey.get(layout.tiling().ownerOf(i, j, k));
        IndexBox box = owner.tile().samples;
        int row = owner.tile().row(j - box.minJ(), k - box.minK());
        long before = (1L << (i - box.minI())) - 1;
        return owner.firstInRow()[row] + Long.bitCount(owner.rows()[row] & before);
    }

    int count() {
        return count;
    }

    void place(double[] coordinates, Job job) {
        GridGeometry geometry = new GridGeometry(layout.corners());

        job.forEach(
                "placing nodes",
                tiles.size(),
                index -> forEachOwned(
                        tiles.get(index),
                        (i, j, k, number) -> geometry.place(IndexBox.key(i, j, k), 0, 0, coordinates, number)));
    }

    long[] ids() {
        long[] ids = new long[count];
        for (TileNodes nodes : tiles) {
            forEachOwned(nodes, (i, j, k, number) -> ids[number] = CellBoxes.numberOf(i, j, k, layout.corners()));
        }
        return ids;
    }

    double[] values(GridSampler sampler, Job job) {
        double[] values = new double[count];
        double shift = layout.nodeShift();
        job.forEach("sampling nodes", tiles.size(), sampler::newProbe, (probe, index) -> {
            TileNodes nodes = tiles.get(index);
            forEachOwned(nodes, (i, j, k, number) -> probe.add(i + shift, j + shift, k + shift));
            double[] found = probe.evaluate();
            int first = nodes.firstInRow()[0];
            int end = index + 1 < tiles.size() ? tiles.get(index + 1).firstInRow()[0] : count;
            for (int number = first; number < end; number++) {
                // Kernels differ in the bits of the NaN that they make.
                values[number] = Double.isNaN(found[number - first]) ? Double.NaN : found[number - first];
            }
        });
        return values;
    }

    private static void forEachOwned(TileNodes nodes, NodeAction action) {
        Tile tile = nodes.tile();
        IndexBox box = tile.samples;
        int number = nodes.firstInRow()[0];
        for (int k = 0; k < tile.ownedLayers; k++) {
            for (int j = 0; j < tile.ownedRows; j++) {
                for (long bits = nodes.rows()[tile.row(j, k)] & tile.ownedBits; bits != 0; bits &= bits - 1) {
                    action.at(box.minI() + Long.numberOfTrailingZeros(bits), box.minJ() + j, box.minK() + k, number++);
                }
            }
        }
    }
}
