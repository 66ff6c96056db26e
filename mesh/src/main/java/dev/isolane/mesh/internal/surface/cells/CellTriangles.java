package dev.isolane.mesh.internal.surface.cells;

import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.TileIndex;
import dev.isolane.mesh.internal.spatial.PlacedTriangle;
import dev.isolane.mesh.internal.surface.Caps;
import dev.isolane.mesh.internal.surface.CaseTable;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.Triangle;
import dev.isolane.mesh.internal.surface.signs.SignTile;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/**
 * Lists the table's triangles and the caps of single cells, with the crossings at merged samples moved there. A
 * triangle may thus name a node twice. One thread's scratch.
 */
final class CellTriangles {
    /** The parts of a cell: the cap on each side, the same with its inside corners joined, and the contour. */
    private static final int FIRST_JOINED = Caps.SIDES;

    private static final int CONTOUR = 2 * Caps.SIDES;

    private static final long[] NONE = {};

    private final CaseTable table;

    /** The triangles by part and corners. Smooth surfaces need the same few hundred again and again. */
    private final Int2ObjectMap<long[]> known = new Int2ObjectOpenHashMap<>();

    /** A bit for each corner of the present cell. */
    private int inside;

    private int onLevel;
    private int merged;

    CellTriangles(CaseTable table) {
        this.table = table;
    }

    /** Moves to a cell, and takes some of its corners as merged besides those that are. */
    void moveTo(SignTile signs, int cell, int alsoMerged) {
        inside = signs.cornersIn(signs.inside, cell);
        // Without a crossing there is nothing to move.
        boolean isCut = table.triangleCount(inside) > 0;
        onLevel = isCut ? signs.cornersIn(signs.onLevel, cell) : 0;
        merged = isCut ? signs.cornersIn(signs.merged, cell) | alsoMerged : 0;
    }

    int inside() {
        return inside;
    }

    int mergedCorners() {
        return Integer.bitCount(merged);
    }

    /** Returns {@link Triangle}s as for a cell at index 0. The caller must not change them. */
    long[] contour() {
        return table.triangleCount(inside) == 0 ? NONE : trianglesOf(CONTOUR);
    }

    /** Returns a cap in the same way. */
    long[] cap(int side, boolean joined) {
        return trianglesOf(joined ? FIRST_JOINED + side : side);
    }

    /**
     * Tells whether merges have laid a part of the contour onto a cap, as a skin without thickness. That happens within the
     * cell's face, where only the order of the nodes counts, so crossings are taken at the middles of their edges.
     */
    boolean foldsOnto(int side) {
        for (long ofContour : contour()) {
            for (long ofCap : cap(side, false)) {
                if (Triangle.hasThreeNodes(ofContour)
                        && Triangle.hasThreeNodes(ofCap)
                        && placed(ofContour).touches(placed(ofCap))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static PlacedTriangle placed(long triangle) {
        double[] xyz = new double[3 * 3];
        for (int corner = 0; corner < 3; corner++) {
            int node = Triangle.node(triangle, corner);
            for (int axis = 0; axis < 3; axis++) {
                xyz[3 * corner + axis] =
                        TileIndex.along(node, axis) + (TileIndex.axis(node) == axis ? Crossings.MIDPOINT : 0);
            }
        }
        return new PlacedTriangle().moveTo(xyz, 0, 1, 2);
    }

    private long[] trianglesOf(int part) {
        int key = (part << (3 * Byte.SIZE)) | (merged << (2 * Byte.SIZE)) | (onLevel << Byte.SIZE) | inside;
        long[] triangles = known.get(key);
        if (triangles == null) {
            triangles = moved(
                    part == CONTOUR
                            ? table.cellNodes(inside)
                            : table.cap(inside, part % Caps.SIDES, part >= FIRST_JOINED));
            known.put(key, triangles);
        }
        return triangles;
    }

    private long[] moved(int[] cellNodes) {
        long[] triangles = new long[cellNodes.length / 3];
        for (int first = 0; first < cellNodes.length; first += 3) {
            triangles[first / 3] =
                    Triangle.of(stepTo(cellNodes[first]), stepTo(cellNodes[first + 1]), stepTo(cellNodes[first + 2]));
        }
        return triangles;
    }

    private int stepTo(int cellNode) {
        int low = CellNode.lowCorner(cellNode);
        int high = CellNode.highCorner(cellNode);
        int inner = CellShape.has(inside, low) ? low : high;
        // Between two samples on the level, the crossing is at the inside one.
        int nearer = CellShape.has(onLevel, inner) ? inner : low ^ high ^ inner;
        return TileNode.stepTo(CellShape.has(merged, nearer) ? CellNode.corner(nearer) : cellNode);
    }
}
