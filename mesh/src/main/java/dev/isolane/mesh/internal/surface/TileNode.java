package dev.isolane.mesh.internal.surface;

import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.TileIndex;

/**
 * Names every node that a tile can have. One at a sample or on an edge along an axis has its {@link TileIndex}. The names
 * of crossings on diagonals follow those, and then come the nodes inside cells. All but the last add like vectors.
 *
 * <p>A direction has a bit for each axis along which an edge steps, and is 0 for a sample itself.
 */
public final class TileNode {
    public static final int DIRECTIONS = 8;

    private static final int FIRST_DIAGONAL = TileIndex.LIMIT;
    private static final int FIRST_INNER = 2 * TileIndex.LIMIT;

    /** The direction of each kind of node: the kinds of a {@link TileIndex}, and then the diagonals. */
    private static final int[] DIRECTION_OF_KIND = {0b001, 0b010, 0b100, 0, 0b011, 0b101, 0b110, 0b111};

    /** By direction, what turns a sample into the node, and the step to the edge's end. */
    private static final int[] TO_NODE = new int[DIRECTIONS];

    private static final int[] TO_END = new int[DIRECTIONS];

    static {
        for (int kind = 0; kind < DIRECTIONS; kind++) {
            int direction = DIRECTION_OF_KIND[kind];
            TO_NODE[direction] = kind / TileIndex.KINDS * FIRST_DIAGONAL + kind % TileIndex.KINDS;
            TO_END[direction] = TileIndex.ofCorner(direction);
        }
    }

    private TileNode() {}

    public static int of(int sample, int direction) {
        return sample + TO_NODE[direction];
    }

    /** Returns the step from a cell to a {@link CellNode} that is a crossing or a corner. */
    public static int stepTo(int cellNode) {
        int low = CellNode.lowCorner(cellNode);
        return of(TileIndex.ofCorner(low), low ^ CellNode.highCorner(cellNode));
    }

    /** Names a node inside a cell by its place among all such nodes of the tile. */
    public static int inner(int position) {
        return FIRST_INNER + position;
    }

    public static boolean isOnDiagonal(int node) {
        return node >= FIRST_DIAGONAL;
    }

    public static int direction(int node) {
        return DIRECTION_OF_KIND[(isOnDiagonal(node) ? TileIndex.KINDS : 0) + TileIndex.axis(node)];
    }

    /** Returns the sample at which a node's edge starts. */
    public static int start(int node) {
        return node & (FIRST_DIAGONAL - TileIndex.KINDS);
    }

    public static int end(int node) {
        return start(node) + TO_END[direction(node)];
    }

    /** Returns the end of a crossing's edge that is nearer to it. */
    public static int nearerEnd(int node, double fraction) {
        return fraction < Crossings.MIDPOINT ? start(node) : end(node);
    }
}
