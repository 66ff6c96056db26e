package dev.isolane.mesh.internal.surface;

import dev.isolane.mesh.internal.contour.CellNode;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.contour.Discs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** The triangles of a cell for each pattern, which has a bit for each inside corner. Traced when first needed. */
public final class CaseTable {
    public static final int PATTERNS = 256;

    /** Marching cubes, which is also right for all cells of MC33 that are not ambiguous. */
    private static final CaseTable CUBES = new CaseTable(List.of(CellShape.CUBE), 5);

    private static final int LAST_CORNER = 7;

    /** The nodes of the two triangles of a four-sided cut. */
    private static final int NODES_OF_QUAD = 2 * 3;

    private final boolean hasDiagonals;
    private final int mostTriangles;
    private final int[][] cellNodes = new int[PATTERNS][];
    private final long[] triangles;
    private final byte[] triangleCounts = new byte[PATTERNS];
    private final int[] quadStarts = new int[PATTERNS];

    private static final class Tets {
        static final CaseTable TABLE = new CaseTable(tetsAroundDiagonal(), 12);
    }

    private CaseTable(List<CellShape> parts, int mostTriangles) {
        this.hasDiagonals = parts.size() > 1;
        this.mostTriangles = mostTriangles;
        this.triangles = new long[PATTERNS * mostTriangles];
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            trace(pattern, parts);
        }
    }

    public static CaseTable of(Recipe.Method method) {
        return method == Recipe.Method.MT ? Tets.TABLE : CUBES;
    }

    /** The six paths from corner 0 to corner 7. All cells split alike, so their faces match. */
    private static List<CellShape> tetsAroundDiagonal() {
        List<CellShape> tets = new ArrayList<>();
        int last = LAST_CORNER;
        for (int axis = 0; axis < 3; axis++) {
            for (int turn = 1; turn <= 2; turn++) {
                int first = 1 << axis;
                int second = first | (1 << ((axis + turn) % 3));
                int b = turn == 1 ? first : second;
                int c = turn == 1 ? second : first;
                List<int[]> faces = List.of(
                        new int[] {b, c, last}, new int[] {0, last, c}, new int[] {0, b, last}, new int[] {0, c, b});
                tets.add(new CellShape(CellShape.CUBE.corners(), faces));
            }
        }
        return tets;
    }

    private void trace(int pattern, List<CellShape> parts) {
        IntArrayList found = new IntArrayList();
        for (CellShape part : parts) {
            int[] cut = Discs.of(part, part.loops(pattern, 0));
            quadStarts[pattern] |= hasDiagonals && cut.length == NODES_OF_QUAD ? 1 << (found.size() / 3) : 0;
            found.addElements(found.size(), cut);
        }
        int[] nodes = found.toIntArray();
        cellNodes[pattern] = nodes;
        triangleCounts[pattern] = (byte) (nodes.length / 3);
        for (int first = 0; first < nodes.length; first += 3) {
            triangles[mostTriangles * pattern + first / 3] = Triangle.of(
                    TileNode.stepTo(nodes[first]),
                    TileNode.stepTo(nodes[first + 1]),
                    TileNode.stepTo(nodes[first + 2]));
        }
    }

    /** Tells whether the diagonals of faces and cells have crossings too. */
    public boolean hasDiagonals() {
        return hasDiagonals;
    }

    /** Returns three {@link CellNode}s for each triangle. The caller must not change them. */
    public int[] cellNodes(int pattern) {
        return cellNodes[pattern];
    }

    /** Returns a {@link Triangle} of the cell at index 0. Past the pattern's last, it has no meaning. */
    public long triangle(int pattern, int number) {
        return triangles[mostTriangles * pattern + number];
    }

    public int triangleCount(int pattern) {
        return triangleCounts[pattern];
    }

    /** Returns a bit for each triangle that forms the four-sided cut of a tet with the next. */
    public int quadStarts(int pattern) {
        return quadStarts[pattern];
    }

    /** Traces the triangles that cover the inside part of one side, as three {@link CellNode}s each. */
    public int[] cap(int pattern, int side, boolean joined) {
        int[] face = CellShape.CUBE.faces().get(side);
        // A face starts at its lowest corner, from which the tets cut it too.
        List<int[]> parts = hasDiagonals
                ? List.of(new int[] {face[0], face[1], face[2]}, new int[] {face[0], face[2], face[3]})
                : List.of(face);
        IntArrayList nodes = new IntArrayList();
        for (int[] part : parts) {
            for (int[] polygon : CellShape.insidePolygons(part, pattern, joined)) {
                for (int position = 2; position < polygon.length; position++) {
                    nodes.add(polygon[0]);
                    nodes.add(polygon[position - 1]);
                    nodes.add(polygon[position]);
                }
            }
        }
        return nodes.toIntArray();
    }
}
