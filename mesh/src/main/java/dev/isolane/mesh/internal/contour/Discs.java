package dev.isolane.mesh.internal.contour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fills each loop of a cell with a disc that has no node of its own. No diagonal lies in a face of the cell, where the
 * neighbour could use it too. A triangle is three {@link CellNode}s, counter-clockwise seen from outside the solid.
 */
public final class Discs {
    private Discs() {}

    /** Fills loops that {@link #ifSafe} is known to accept, such as those of marching cubes, without its tests. */
    public static int[] of(CellShape shape, List<int[]> loops) {
        IntArrayList triangles = new IntArrayList();
        for (int[] loop : loops) {
            triangles.addElements(triangles.size(), discOf(shape, loop).orElseThrow());
        }
        return triangles.toIntArray();
    }

    /**
     * Fills the loops if no two triangles can meet, wherever the crossings lie on their edges. Other loops need a {@link
     * Tent}.
     */
    public static Optional<int[]> ifSafe(CellShape shape, List<int[]> loops) {
        IntArrayList triangles = new IntArrayList();
        List<int[]> filled = new ArrayList<>();
        DiscProofs proofs = new DiscProofs(shape);
        for (int[] loop : loops) {
            Optional<int[]> disc = discOf(shape, loop).filter(proofs::neverCrossesItself);
            if (disc.isEmpty() || !filled.stream().allMatch(other -> proofs.neverMeet(loop, other))) {
                return Optional.empty();
            }
            triangles.addElements(triangles.size(), disc.get());
            filled.add(loop);
        }
        return Optional.of(triangles.toIntArray());
    }

    private static Optional<int[]> discOf(CellShape shape, int[] loop) {
        return loop.length == 3 ? Optional.of(loop) : new LoopTriangulation(shape, loop).triangles();
    }
}
