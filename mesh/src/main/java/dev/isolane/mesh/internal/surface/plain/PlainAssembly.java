package dev.isolane.mesh.internal.surface.plain;

import dev.isolane.field.Grid;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.Assembly;
import dev.isolane.mesh.internal.surface.NodeKey;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.run.internal.Job;
import java.util.BitSet;
import java.util.List;

/** Gives each tile's plain cells their stretch of the result, which the tiles then fill side by side. */
public final class PlainAssembly implements Assembly {
    /** A thread takes this many tiles at a time, so that its reads and writes run on from one to the next. */
    private static final int TILES_PER_TASK = 16;

    private final GridGeometry geometry;
    private final SignTiles tiles;
    private int nodeCount;
    private int triangleCount;
    private double[] coordinates = new double[0];
    private int[] connectivity = new int[0];

    /** Takes tiles in which any merges have been decided. */
    public static PlainAssembly of(GridGeometry geometry, SignTiles tiles, Job job) {
        SpecialCells.mendAll(tiles, job);
        return new PlainAssembly(geometry, tiles);
    }

    private PlainAssembly(GridGeometry geometry, SignTiles tiles) {
        this.geometry = geometry;
        this.tiles = tiles;
        for (SignTile signs : tiles.all()) {
            signs.firstNode = nodeCount;
            signs.firstTriangle = triangleCount;
            nodeCount = plus(nodeCount, signs.plain.nodeCount());
            triangleCount = plus(triangleCount, signs.plain.triangleCount());
        }
    }

    private int plus(int count, int more) {
        return MeshSize.require((long) count + more, 3, geometry.grid());
    }

    @Override
    public Mesh fill(Job job) {
        // Clearing the arrays takes as long as a good part of the filling, so each gets a thread.
        job.together(() -> coordinates = new double[3 * nodeCount], () -> connectivity = new int[3 * triangleCount]);
        List<SignTile> all = tiles.all();
        job.forEach(
                "making triangles",
                (all.size() + TILES_PER_TASK - 1) / TILES_PER_TASK,
                () -> new PlainWriter(geometry, tiles, coordinates, connectivity),
                (writer, task) -> {
                    int first = task * TILES_PER_TASK;
                    for (SignTile signs : all.subList(first, Math.min(first + TILES_PER_TASK, all.size()))) {
                        writer.write(signs);
                    }
                });
        return TrustedMesh.of(coordinates, ElementType.TRIANGLE, connectivity);
    }

    @Override
    public BitSet capNodes() {
        BitSet found = new BitSet();
        for (SignTile signs : tiles.all()) {
            int[] nodes = signs.plain.nodes();
            for (int position = 0; position < signs.plain.nodeCount(); position++) {
                if (TileIndex.axis(nodes[position]) == TileIndex.AT_SAMPLE
                        && !signs.has(signs.merged, nodes[position])) {
                    found.set(signs.firstNode + position);
                }
            }
        }
        return found;
    }

    @Override
    public long[] nodeIds() {
        long[] ids = new long[nodeCount];
        for (SignTile signs : tiles.all()) {
            identify(signs, ids);
        }
        return ids;
    }

    /** Ids rise evenly along each axis, which spares the work of a key for each node. */
    private void identify(SignTile signs, long[] ids) {
        Grid grid = geometry.grid();
        long first = NodeKey.id(NodeKey.of(signs.keyOf(0), 0), grid);
        long alongI = NodeKey.id(NodeKey.of(IndexBox.key(1, 0, 0), 0), grid);
        long alongJ = alongI * grid.nodes(0);
        long alongK = alongJ * grid.nodes(1);
        int[] nodes = signs.plain.nodes();
        for (int position = 0; position < signs.plain.nodeCount(); position++) {
            int node = nodes[position];
            long start = first + alongI * TileIndex.i(node) + alongJ * TileIndex.j(node) + alongK * TileIndex.k(node);
            ids[signs.firstNode + position] = start + TileIndex.direction(node);
        }
    }
}
