package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.MeshSize;
import dev.isolane.mesh.internal.surface.NodeIds;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.TracedCells;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.SignTiles;
import dev.isolane.run.internal.Job;
import java.util.BitSet;

/** Gives each tile its stretch of the nodes and triangles, which the tiles then fill side by side. */
public final class Assembly {
    private final GridGeometry geometry;
    private final SignTiles tiles;
    private int nodeCount;
    private int triangleCount;

    /** Takes tiles whose {@link SpecialCells} are traced. */
    public Assembly(GridGeometry geometry, SignTiles tiles) {
        this.geometry = geometry;
        this.tiles = tiles;
        for (SignTile signs : tiles.all()) {
            signs.firstNode = nodeCount;
            signs.firstTriangle = triangleCount;
            nodeCount = plus(nodeCount, signs.surface.nodeCountWithInner());
            triangleCount = plus(triangleCount, signs.surface.triangleCount());
        }
    }

    private int plus(int count, int more) {
        return MeshSize.require((long) count + more, 3, geometry.grid());
    }

    public GridGeometry geometry() {
        return geometry;
    }

    public SignTiles tiles() {
        return tiles;
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int triangleCount() {
        return triangleCount;
    }

    public Triangles fill(boolean mixed, Job job) {
        Triangles result = new Triangles(nodeCount, triangleCount, mixed, job);
        tiles.forEach("making triangles", job, () -> {
            NodePlaces places = new NodePlaces(geometry, result.coordinates);
            TriangleWriter writer = new TriangleWriter(this, result);
            return signs -> {
                places.write(signs);
                writer.write(signs);
            };
        });
        return result;
    }

    /** Returns the nodes that lie within a cap, away from the field's surface. */
    public BitSet capNodes() {
        BitSet found = new BitSet();
        for (SignTile signs : tiles.all()) {
            int[] nodes = signs.surface.nodes();
            for (int position = 0; !signs.caps.isEmpty() && position < signs.surface.nodeCount(); position++) {
                if (TileNode.direction(nodes[position]) == 0 && !signs.has(signs.merged, nodes[position])) {
                    found.set(signs.firstNode + position);
                }
            }
        }
        return found;
    }

    /** Returns the global id of each node, for a surface in which nothing has merged. */
    public long[] nodeIds() {
        long[] ids = new long[nodeCount];
        for (SignTile signs : tiles.all()) {
            identify(signs, ids);
        }
        return ids;
    }

    private void identify(SignTile signs, long[] ids) {
        NodeIds inTile = new NodeIds(signs.tile, geometry.grid());
        int[] nodes = signs.surface.nodes();
        int number = signs.firstNode;
        for (int position = 0; position < signs.surface.nodeCount(); position++) {
            ids[number++] = inTile.of(nodes[position]);
        }
        for (TracedCells.InnerNode node : signs.surface.traced().innerNodes()) {
            ids[number++] = inTile.ofInner(node.cell(), node.number());
        }
    }
}
