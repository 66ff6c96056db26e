package dev.isolane.mesh.surface;

import dev.isolane.mesh.contour.internal.CellNode;
import dev.isolane.mesh.contour.internal.CellShape;
import dev.isolane.mesh.contour.internal.Contour;

/** The marching cubes table, traced when first needed. Its nodes are steps from a cell's {@link TileIndex}. */
final class CubeTable {
    static final int PATTERNS = 256;

    /** The entries for each pattern: room for five triangles, rounded up to a power of two. */
    static final int ROW = 16;

    private static final int[] OUTWARD = new int[PATTERNS * ROW];
    private static final int[] MIRRORED = new int[PATTERNS * ROW];
    private static final byte[] TRIANGLE_COUNTS = new byte[PATTERNS];

    static {
        for (int inside = 0; inside < PATTERNS; inside++) {
            int[] nodes = Contour.filling(CellShape.CUBE, CellShape.CUBE.loops(inside, 0))
                    .triangles();
            TRIANGLE_COUNTS[inside] = (byte) (nodes.length / 3);
            for (int corner = 0; corner < nodes.length; corner++) {
                int low = CellNode.lowCorner(nodes[corner]);
                int axis = Integer.numberOfTrailingZeros(low ^ CellNode.highCorner(nodes[corner]));
                OUTWARD[ROW * inside + corner] = TileIndex.ofCorner(low) + axis;
                MIRRORED[ROW * inside + mirrored(corner)] = TileIndex.ofCorner(low) + axis;
            }
        }
    }

    private CubeTable() {}

    /** Returns where a corner in a list of triangles goes when each is turned over. */
    static int mirrored(int corner) {
        int position = corner % 3;
        return corner - position + (3 - position) % 3;
    }

    /** Returns the corners of the triangles, in a row for each set of inside corners. */
    static int[] triangles(boolean mirrored) {
        return mirrored ? MIRRORED : OUTWARD;
    }

    static int triangleCount(int inside) {
        return TRIANGLE_COUNTS[inside & (PATTERNS - 1)];
    }
}
