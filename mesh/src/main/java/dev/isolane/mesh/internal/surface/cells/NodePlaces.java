package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.GridGeometry;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.TracedCells;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import dev.isolane.mesh.internal.surface.signs.TileSurface;

/** Writes the coordinates of the nodes, tile by tile, by tables and without a branch. One thread's scratch. */
public final class NodePlaces {
    /** The pairs for one coordinate: one for each {@link TileIndex#alongWithAxis}. */
    private static final int PAIRS = Long.SIZE * TileIndex.KINDS;

    /** Where a node's edge starts, and how far it runs. That is zero but along its own axis. */
    private final double[] pairs = new double[2 * 3 * PAIRS];

    private final GridGeometry geometry;
    private final double[] coordinates;

    public NodePlaces(GridGeometry geometry, double[] coordinates) {
        this.geometry = geometry;
        this.coordinates = coordinates;
    }

    public void write(SignTile signs) {
        TileSurface surface = signs.surface;
        if (surface.table().hasDiagonals()) {
            writeInAnyDirection(signs.tile.samples, surface, signs.firstNode);
        } else {
            moveTo(signs.tile);
            writeAlongAxes(surface, signs.firstNode);
        }
        int number = signs.firstNode + surface.nodeCount();
        geometry.toWorld(coordinates, signs.firstNode, number);
        for (TracedCells.InnerNode node : surface.traced().innerNodes()) {
            Vec3 index = node.place();
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * number + axis] = geometry.grid().coordinate(axis, index.x(), index.y(), index.z());
            }
            number++;
        }
    }

    private void moveTo(Tile tile) {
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

    private void writeAlongAxes(TileSurface surface, int firstNode) {
        int[] nodes = surface.nodes();
        double[] fractions = surface.fractions();
        double[] xyz = coordinates;
        int position = 0;
        for (int at = 3 * firstNode, end = at + 3 * surface.nodeCount(); at < end; at += 3) {
            int node = nodes[position];
            double fraction = fractions[position++];
            xyz[at] = along(0, node, fraction);
            xyz[at + 1] = along(1, node, fraction);
            xyz[at + 2] = along(2, node, fraction);
        }
    }

    private double along(int axis, int node, double fraction) {
        int pair = 2 * (axis * PAIRS + TileIndex.alongWithAxis(node, axis));
        return pairs[pair] + fraction * pairs[pair + 1];
    }

    private void writeInAnyDirection(IndexBox box, TileSurface surface, int firstNode) {
        int[] nodes = surface.nodes();
        double[] fractions = surface.fractions();
        int position = 0;
        for (int at = 3 * firstNode, end = at + 3 * surface.nodeCount(); at < end; at += 3) {
            int node = nodes[position];
            int direction = TileNode.direction(node);
            double fraction = fractions[position++];
            coordinates[at] = geometry.along(0, box.minI() + TileIndex.i(node), (direction & 1) * fraction);
            coordinates[at + 1] = geometry.along(1, box.minJ() + TileIndex.j(node), (direction >> 1 & 1) * fraction);
            coordinates[at + 2] = geometry.along(2, box.minK() + TileIndex.k(node), (direction >> 2) * fraction);
        }
    }
}
