package dev.isolane.mesh.internal.surface.plain;

import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.signs.PlainCells;

/** Finds {@link GridGeometry#along} for the nodes of a tile, by tables and without a branch. One thread's scratch. */
final class NodePlaces {
    /** The pairs for one coordinate: one for each {@link TileIndex#alongWithAxis}. */
    private static final int PAIRS = Long.SIZE * TileIndex.KINDS;

    /** Where a node's edge starts, and how far it runs. That is zero but along its own axis. */
    private final double[] pairs = new double[2 * 3 * PAIRS];

    void moveTo(Tile tile, GridGeometry geometry) {
        for (int axis = 0; axis < 3; axis++) {
            double[] planes = geometry.planes(axis);
            int first = tile.samples.min(axis);
            for (int index = 0, count = tile.samples.count(axis); index < count; index++) {
                int pair = axis * PAIRS + TileIndex.KINDS * index;
                for (int kind = 0; kind < TileIndex.KINDS; kind++) {
                    pairs[2 * (pair + kind)] = planes[first + index];
                }
                pairs[2 * (pair + axis) + 1] = planes[first + index + 1] - planes[first + index];
            }
        }
    }

    void write(PlainCells plain, double[] coordinates, int firstNode) {
        int[] nodes = plain.nodes();
        double[] fractions = plain.fractions();
        int position = 0;
        for (int at = 3 * firstNode, end = at + 3 * plain.nodeCount(); at < end; at += 3) {
            int node = nodes[position];
            double fraction = fractions[position++];
            coordinates[at] = along(0, node, fraction);
            coordinates[at + 1] = along(1, node, fraction);
            coordinates[at + 2] = along(2, node, fraction);
        }
    }

    private double along(int axis, int node, double fraction) {
        int pair = 2 * (axis * PAIRS + TileIndex.alongWithAxis(node, axis));
        return pairs[pair] + fraction * pairs[pair + 1];
    }
}
