package dev.isolane.mesh.internal.contour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The surface within one cell.
 *
 * @param triangles three {@link CellNode}s for each, counter-clockwise seen from outside the solid
 * @param centred for each inner node, the crossings at whose mean it lies
 */
public record Contour(int[] triangles, List<int[]> centred) {
    /**
     * Fills each loop with a disc. No diagonal lies in a face of the cell, where the neighbour could use it too; a loop
     * that cannot do without one gets a node at its centre.
     */
    public static Contour filling(CellShape shape, List<int[]> loops) {
        IntArrayList triangles = new IntArrayList();
        List<int[]> centred = new ArrayList<>();
        for (int[] loop : loops) {
            if (loop.length == 3) {
                triangles.addElements(triangles.size(), loop);
            } else if (!new LoopTriangulation(shape, loop).addTo(triangles)) {
                for (int position = 0; position < loop.length; position++) {
                    triangles.add(loop[position]);
                    triangles.add(loop[(position + 1) % loop.length]);
                    triangles.add(CellNode.inner(centred.size()));
                }
                centred.add(loop);
            }
        }
        return new Contour(triangles.toIntArray(), List.copyOf(centred));
    }
}
