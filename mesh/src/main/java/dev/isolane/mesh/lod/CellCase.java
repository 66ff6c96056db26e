package dev.isolane.mesh.lod;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.contour.Contour;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The surface in a {@link SplitCube} with one pattern of signs, in {@link HalfSteps} from the cell's low corner. Immutable.
 *
 * <p>Every node lies between two samples. Most lie on an edge. A loop that needs a node inside the cell, such as one that
 * lies flat in a seam, gets it on the line from its nearest sample to a far corner, at most {@link #INNER_REACH} along.
 */
final class CellCase {
    /** Within this share of their lines, nodes that start from different samples cannot meet. */
    static final double INNER_REACH = 0.25;

    /** The slot of a node that no other cell has. */
    static final int INNER = -1;

    /** The {@link BoxParts} that have samples, and those of them that are inside. */
    final int samples;

    final int inside;

    /** For each node, the samples that it lies between, and the slot of that edge. */
    final int[] starts;

    final int[] ends;
    final int[] slots;

    /** Three positions among the nodes for each triangle. */
    final int[] triangles;

    CellCase(int samples, int inside) {
        this.samples = samples;
        this.inside = inside;
        Contour contour = SplitCube.trace(samples, inside);
        IntArrayList nodes =
                IntArrayList.toList(Arrays.stream(contour.triangles()).distinct());
        triangles = Arrays.stream(contour.triangles()).map(nodes::indexOf).toArray();
        starts = new int[nodes.size()];
        ends = new int[nodes.size()];
        slots = new int[nodes.size()];
        int unused = samples;
        for (int position = 0; position < nodes.size(); position++) {
            int node = nodes.getInt(position);
            if (CellNode.isInner(node)) {
                int anchor = nearest(unused, centreOf(contour.centred().get(CellNode.innerNumber(node))));
                unused &= ~(1 << anchor);
                place(position, anchor, farCorner(anchor));
            } else {
                place(position, CellNode.lowCorner(node), CellNode.highCorner(node));
            }
        }
    }

    private void place(int position, int from, int to) {
        int start = HalfSteps.ofPart(from);
        int end = HalfSteps.ofPart(to);
        starts[position] = start;
        ends[position] = end;
        slots[position] =
                HalfSteps.isEdge(start, end) ? HalfSteps.slot(start, HalfSteps.axisOfEdge(start, end)) : INNER;
    }

    private static Vec3 centreOf(int[] loop) {
        Vec3 sum = Vec3.ZERO;
        for (int node : loop) {
            sum = sum.plus(SplitCube.PLACES.get(CellNode.lowCorner(node)))
                    .plus(SplitCube.PLACES.get(CellNode.highCorner(node)));
        }
        return sum.times(0.5 / loop.length);
    }

    private static int nearest(int parts, Vec3 point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int part = 0; part < BoxParts.COUNT; part++) {
            double distance = SplitCube.PLACES.get(part).minus(point).length();
            if (CellShape.has(parts, part) && distance < least) {
                least = distance;
                nearest = part;
            }
        }
        return nearest;
    }

    /** Returns a corner that shares no face with a sample, on the other side of the surface if there is such a one. */
    private int farCorner(int part) {
        int far = 0;
        for (int corner = 0; corner < BoxParts.COUNT; corner++) {
            far |= (BoxParts.sides(corner) & BoxParts.sides(part)) == 0 ? BoxParts.CORNERS & (1 << corner) : 0;
        }
        int across = far & (CellShape.has(inside, part) ? ~inside : inside);
        return Integer.numberOfTrailingZeros(across != 0 ? across : far);
    }
}
