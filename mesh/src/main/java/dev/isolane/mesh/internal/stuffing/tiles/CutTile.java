package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;

/** A tile's nodes and tets, counted and in a compact form. Sites and rows are the tile's own {@link Sites}. */
final class CutTile {
    final Tile tile;
    final TileNodes nodes;
    final TileTets tets;

    /** Where the tile's part starts in the whole mesh, once all tiles are counted. */
    int firstNode;

    int firstElement;

    CutTile(Tile tile, TileNodes nodes, TileTets tets) {
        this.tile = tile;
        this.nodes = nodes;
        this.tets = tets;
    }
}
