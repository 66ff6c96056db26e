package dev.isolane.mesh.lod;

import dev.isolane.mesh.internal.contour.CellNode;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;

/**
 * The surface in a {@link SplitCube} with one pattern of signs, in {@link HalfSteps} from the cell's low corner. Every node
 * lies between a sample in the solid and one outside: on an edge, or on a line to the cell's centre. Immutable.
 */
final class CellCase {
    /** The slot of a node that no other cell has. */
    static final int INNER = -1;

    /** The {@link BoxParts} that have samples, and those of them that are inside. */
    final int samples;

    final int inside;

    /** Whether the cell needs a sample at its centre, which makes it another case. This one then has no triangles. */
    final boolean needsCentre;

    /** For each node, the samples that it lies between, and the slot of that edge. */
    final int[] starts;

    final int[] ends;
    final int[] slots;

    /** Three positions among the nodes for each triangle. */
    final int[] triangles;

    CellCase(int samples, int inside) {
        this.samples = samples;
        this.inside = inside;
        Optional<int[]> traced = SplitCube.trace(samples, inside);
        needsCentre = traced.isEmpty();
        int[] corners = traced.orElse(IntArrays.EMPTY_ARRAY);
        IntArrayList nodes = IntArrayList.toList(Arrays.stream(corners).distinct());
        triangles = Arrays.stream(corners).map(nodes::indexOf).toArray();
        starts = new int[nodes.size()];
        ends = new int[nodes.size()];
        slots = new int[nodes.size()];
        for (int position = 0; position < nodes.size(); position++) {
            int start = HalfSteps.ofPart(CellNode.lowCorner(nodes.getInt(position)));
            int end = HalfSteps.ofPart(CellNode.highCorner(nodes.getInt(position)));
            starts[position] = start;
            ends[position] = end;
            slots[position] =
                    HalfSteps.isEdge(start, end) ? HalfSteps.slot(start, HalfSteps.axisOfEdge(start, end)) : INNER;
        }
    }
}
