package dev.isolane.mesh.internal.surface;

import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.sampling.CellBoxes;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.run.BadInputException;

/** The global ids of a surface's nodes, which are not negative, and no larger than the grid demands. */
public final class NodeIds {
    /** A sample has an id for each {@link TileNode#direction}, and as many for the nodes inside its cell. */
    private static final int IDS_PER_SAMPLE = 2 * TileNode.DIRECTIONS;

    private final long first;
    private final long alongJ;
    private final long alongK;

    public NodeIds(Tile tile, Grid grid) {
        IndexBox box = tile.samples;
        first = IDS_PER_SAMPLE * CellBoxes.numberOf(box.minI(), box.minJ(), box.minK(), grid);
        alongJ = (long) IDS_PER_SAMPLE * grid.nodes(0);
        alongK = alongJ * grid.nodes(1);
    }

    public static void requireRoom(Grid grid) {
        if (grid.nodeCount() > Long.MAX_VALUE / IDS_PER_SAMPLE) {
            throw new BadInputException("a grid of " + grid + " has too many nodes for a global id for each");
        }
    }

    /** Returns the id of a {@link TileNode} on an edge or at a sample. */
    public long of(int node) {
        return firstAt(node) + TileNode.direction(node);
    }

    public long ofInner(int cell, int number) {
        return firstAt(cell) + TileNode.DIRECTIONS + number;
    }

    private long firstAt(int sample) {
        return first
                + (long) IDS_PER_SAMPLE * TileIndex.i(sample)
                + alongJ * TileIndex.j(sample)
                + alongK * TileIndex.k(sample);
    }
}
