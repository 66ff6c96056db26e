package dev.isolane.mesh.internal.spatial;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.internal.Job;
import java.util.function.IntConsumer;

/**
 * Finds among some nodes those near a place, up to a reach that is small beside their usual spacing. The nodes are
 * sorted into the cells of a grid, and a {@link PointIndex} numbers the cells that hold any. Immutable.
 */
public final class NearbyPoints {
    public static final int NONE = -1;

    private static final String STAGE = "matching nodes";

    /** In cells this many reaches wide, most searches stay within one. */
    private static final double CELL_IN_REACHES = 16;

    /** Keeps the number of cells along an axis far below 2^53, up to which a double counts. */
    private static final double FINEST_CELL = 0x1p-40;

    private static final double BEYOND_LAST_CELL = 2 / FINEST_CELL;

    private final double[] xyz;
    private final int[] nodes;
    private final Vec3 origin;
    private final double cellSize;
    private final PointIndex cells;
    private final Buckets members;

    /** Indexes some of the x, y, z triples, which must be finite and must not change while it is in use. */
    public NearbyPoints(double[] xyz, int[] nodes, double reach, Job job) {
        this.xyz = xyz;
        this.nodes = nodes;
        Bounds box = nodes.length == 0 ? Bounds.of(0, 0, 0, 0, 0, 0) : Xyz.boundsOf(xyz, nodes);
        cellSize = Math.max(
                CELL_IN_REACHES * reach, Math.max(FINEST_CELL * box.extent().length(), Double.MIN_NORMAL));
        // Many nodes lie in the sides of their box, which therefore must not be walls of cells.
        origin = box.min().minus(new Vec3(cellSize, cellSize, cellSize).times(0.5));
        cells = new PointIndex(nodes.length);
        int[] cellOfNode = new int[nodes.length];
        for (int index = 0; index < nodes.length; index++) {
            job.poll(STAGE, index);
            int at = 3 * nodes[index];
            cellOfNode[index] = cells.add(cell(xyz[at], 0), cell(xyz[at + 1], 1), cell(xyz[at + 2], 2));
        }
        members = Buckets.of(cellOfNode, cells.count(), STAGE, job);
    }

    /** Returns the whole number of a cell along an axis. All that lie far outside count as one. */
    private double cell(double coordinate, int axis) {
        return Math.floor(Math.min(BEYOND_LAST_CELL, Math.max(-1, (coordinate - origin.get(axis)) / cellSize)));
    }

    /** Hands over each node that is at most a radius from a point. The radius must not exceed the reach. */
    public void forEachWithin(Vec3 point, double radius, IntConsumer found) {
        double lastI = cell(point.x() + radius, 0);
        double lastJ = cell(point.y() + radius, 1);
        double lastK = cell(point.z() + radius, 2);
        for (double i = cell(point.x() - radius, 0); i <= lastI; i++) {
            for (double j = cell(point.y() - radius, 1); j <= lastJ; j++) {
                for (double k = cell(point.z() - radius, 2); k <= lastK; k++) {
                    searchCell(cells.find(i, j, k), point, radius, found);
                }
            }
        }
    }

    private void searchCell(int cell, Vec3 point, double radius, IntConsumer found) {
        if (cell == PointIndex.NONE) {
            return;
        }
        for (int index = members.start(cell); index < members.end(cell); index++) {
            int node = nodes[members.item(index)];
            if (distance(node, point) <= radius) {
                found.accept(node);
            }
        }
    }

    /** Returns the nearest node within a radius other than the one left out, or {@link #NONE}. */
    public int nearest(Vec3 point, double radius, int leftOut) {
        int[] nearest = {NONE};
        forEachWithin(point, radius, node -> {
            if (node != leftOut && (nearest[0] == NONE || distance(node, point) < distance(nearest[0], point))) {
                nearest[0] = node;
            }
        });
        return nearest[0];
    }

    private double distance(int node, Vec3 point) {
        return Xyz.point(xyz, node).minus(point).length();
    }
}
