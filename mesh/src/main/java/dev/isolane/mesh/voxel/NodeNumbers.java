package dev.isolane.mesh.voxel;

import dev.isolane.mesh.internal.sampling.CellBoxes;
import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.SampleSet;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Objects;

/** Numbers the corners of the kept cells, tile after tile and row after row. */
final class NodeNumbers {
    private final CellLayout layout;
    private final TileNodes[] tiles;
    private final Long2ObjectMap<TileNodes> tilesByKey = new Long2ObjectOpenHashMap<>();
    private int count;

    NodeNumbers(CellLayout layout, SampleSet cells, Job job) {
        this.layout = layout;
        SampleSet corners = cornersOf(cells, job);
        long[] keys = corners.keys();
        tiles = new TileNodes[keys.length];
        job.forEach(Job.UNREPORTED, keys.length, index -> {
            long[] rows = Objects.requireNonNull(corners.rowsOf(keys[index]));
            tiles[index] = new TileNodes(layout.tiling().tile(keys[index]), rows);
        });
        for (TileNodes nodes : tiles) {
            nodes.numberFrom(count);
            count = MeshSize.require((long) count + nodes.count(), 3, layout.corners());
            tilesByKey.put(nodes.tile().key, nodes);
        }
    }

    private SampleSet cornersOf(SampleSet cells, Job job) {
        long[] keys = cells.keys();
        long[][] rows = new long[keys.length][];
        job.forEach(Job.UNREPORTED, keys.length, index -> {
            long[] kept = Objects.requireNonNull(cells.rowsOf(keys[index]));
            rows[index] = cornersOf(kept, layout.tiling().tile(keys[index]));
        });
        SampleSet corners = new SampleSet(layout.tiling());
        for (int index = 0; index < keys.length; index++) {
            corners.put(layout.tiling().tile(keys[index]), rows[index]);
        }
        corners.shareSeams();
        return corners;
    }

    private static long[] cornersOf(long[] cells, Tile tile) {
        long[] corners = tile.newRows();
        for (int k = 0; k < tile.layers - 1; k++) {
            for (int j = 0; j < tile.rows - 1; j++) {
                tile.addCorners(cells[tile.row(j, k)], j, k, corners);
            }
        }
        return corners;
    }

    /** Writes the number of each node that a tile holds, at 64 times its row plus its bit. */
    void numbersIn(Tile tile, int[] numbers) {
        TileNodes nodes = tilesByKey.get(tile.key);
        for (int k = 0; k < tile.layers; k++) {
            for (int j = 0; j < tile.rows; j++) {
                numberRun(tile, j, k, nodes.row(j, k) & tile.ownedBits, numbers);
                numberRun(tile, j, k, nodes.row(j, k) & ~tile.ownedBits, numbers);
            }
        }
    }

    /** Numbers the nodes of a row that one tile owns, and whose numbers thus follow each other. */
    private void numberRun(Tile tile, int j, int k, long run, int[] numbers) {
        if (run == 0) {
            return;
        }
        IndexBox box = tile.samples;
        int next = numberAt(box.minI() + Long.numberOfTrailingZeros(run), box.minJ() + j, box.minK() + k);
        int start = tile.row(j, k) * Long.SIZE;
        for (long bits = run; bits != 0; bits &= bits - 1) {
            numbers[start + Long.numberOfTrailingZeros(bits)] = next++;
        }
    }

    private int numberAt(int i, int j, int k) {
        TileNodes owner = tilesByKey.get(layout.tiling().ownerOf(i, j, k));
        IndexBox box = owner.tile().samples;
        return owner.numberAt(i - box.minI(), j - box.minJ(), k - box.minK());
    }

    int count() {
        return count;
    }

    void place(double[] coordinates, Job job) {
        GridGeometry geometry = new GridGeometry(layout.corners());
        job.forEach("placing nodes", tiles.length, index -> place(tiles[index], geometry, coordinates));
    }

    private static void place(TileNodes nodes, GridGeometry geometry, double[] coordinates) {
        Tile tile = nodes.tile();
        IndexBox box = tile.samples;
        int at = 3 * nodes.first();
        for (int k = 0; k < tile.ownedLayers; k++) {
            double z = geometry.along(2, box.minK() + k, 0);
            for (int j = 0; j < tile.ownedRows; j++) {
                double y = geometry.along(1, box.minJ() + j, 0);
                for (long bits = nodes.row(j, k) & tile.ownedBits; bits != 0; bits &= bits - 1) {
                    coordinates[at++] = geometry.along(0, box.minI() + Long.numberOfTrailingZeros(bits), 0);
                    coordinates[at++] = y;
                    coordinates[at++] = z;
                }
            }
        }
        geometry.toWorld(coordinates, nodes.first(), nodes.first() + nodes.count());
    }

    long[] ids() {
        long[] ids = new long[count];
        for (TileNodes nodes : tiles) {
            IndexBox box = nodes.tile().samples;
            nodes.forEachOwned((i, j, k, number) ->
                    ids[number] = CellBoxes.numberOf(box.minI() + i, box.minJ() + j, box.minK() + k, layout.corners()));
        }
        return ids;
    }

    double[] values(GridSampler sampler, Job job) {
        double[] values = new double[count];
        job.forEach(
                "sampling nodes",
                tiles.length,
                () -> new NodeValues(sampler, layout.nodeShift(), values),
                (writer, index) -> writer.write(tiles[index]));
        return values;
    }
}
