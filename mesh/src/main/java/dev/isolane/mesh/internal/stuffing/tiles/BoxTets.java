package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.mesh.Mesh;

/**
 * The tets of a box of cells, with the sets of the whole mesh as far as they lie in it, and no unused node. The tets of
 * boxes that share out a grid's cells, welded by their ids, are the whole mesh bit for bit, in another order.
 */
public final class BoxTets {
    private final Mesh mesh;
    private final long[] nodeIds;

    BoxTets(Mesh mesh, long[] nodeIds) {
        this.mesh = mesh;
        this.nodeIds = nodeIds;
    }

    public Mesh mesh() {
        return mesh;
    }

    /** Returns for each node a number, not negative, that depends only on the lattice site or edge that it comes from. */
    public long[] nodeIds() {
        return nodeIds;
    }
}
