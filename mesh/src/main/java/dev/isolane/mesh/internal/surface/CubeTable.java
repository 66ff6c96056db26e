package dev.isolane.mesh.internal.surface;

import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.contour.Discs;
import dev.isolane.mesh.internal.sampling.TileIndex;

/** The marching cubes table, traced when first needed. A pattern has a bit for each inside corner. */
public final class CubeTable {
    public static final int PATTERNS = 256;

    /** The entries for each pattern: room for five triangles, rounded up to a power of two. */
    private static final int ROW = 8;

    private static final int[][] CELL_NODES = new int[PATTERNS][];
    private static final long[] TRIANGLES = new long[PATTERNS * ROW];
    private static final byte[] TRIANGLE_COUNTS = new byte[PATTERNS];

    static {
        for (int inside = 0; inside < PATTERNS; inside++) {
            int[] nodes = Discs.of(CellShape.CUBE, CellShape.CUBE.loops(inside, 0));
            CELL_NODES[inside] = nodes;
            TRIANGLE_COUNTS[inside] = (byte) (nodes.length / 3);
            for (int first = 0; first < nodes.length; first += 3) {
                TRIANGLES[ROW * inside + first / 3] =
                        Triangle.of(stepTo(nodes[first]), stepTo(nodes[first + 1]), stepTo(nodes[first + 2]));
            }
        }
    }

    private CubeTable() {}

    /** Returns the step from a cell's {@link TileIndex} to one of its crossings or corners. */
    public static int stepTo(int cellNode) {
        int low = CellNode.lowCorner(cellNode);
        int direction = low ^ CellNode.highCorner(cellNode);
        return TileIndex.ofCorner(low)
                + (direction == 0 ? TileIndex.AT_SAMPLE : Integer.numberOfTrailingZeros(direction));
    }

    /** Returns three {@link CellNode}s for each triangle. The caller must not change them. */
    public static int[] cellNodes(int pattern) {
        return CELL_NODES[pattern];
    }

    /** Returns a {@link Triangle} of the cell at index 0. Past the pattern's last, it has no meaning. */
    public static long triangle(int pattern, int number) {
        return TRIANGLES[ROW * pattern + number];
    }

    public static int triangleCount(int pattern) {
        return TRIANGLE_COUNTS[pattern];
    }
}
