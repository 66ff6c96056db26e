package dev.isolane.mesh.internal.surface;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.internal.contour.Discs;
import dev.isolane.mesh.internal.surface.Recipe.Method;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;

/** Traces the contours and caps of a cube for one method, each case once. One thread's scratch. */
public final class CellCases {
    private static final int CORNERS = 8;
    private static final int QUAD_CORNERS = 2 * 3;
    private static final List<CellShape> TETS = tetsAroundDiagonal();

    /**
     * A cell's surface.
     *
     * @param discs the {@link Discs} that fill the loops, or none if those could cross
     * @param quadStarts a bit for each triangle that forms a quad with the next
     */
    public record Case(List<int[]> loops, int[] discs, int quadStarts) {}

    private final Method method;
    private final Int2ObjectMap<Case> cases = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<int[]> caps = new Int2ObjectOpenHashMap<>();

    public CellCases(Method method) {
        this.method = method;
    }

    /** The six paths from corner 0 to corner 7. All cells split alike, so their faces match. */
    private static List<CellShape> tetsAroundDiagonal() {
        List<CellShape> tets = new ArrayList<>();
        List<Vec3> places = CellShape.CUBE.corners();
        int last = CORNERS - 1;
        for (int axis = 0; axis < 3; axis++) {
            for (int turn = 1; turn <= 2; turn++) {
                int first = 1 << axis;
                int second = first | (1 << ((axis + turn) % 3));
                int b = turn == 1 ? first : second;
                int c = turn == 1 ? second : first;
                List<int[]> faces = List.of(
                        new int[] {b, c, last}, new int[] {0, last, c}, new int[] {0, b, last}, new int[] {0, c, b});
                tets.add(new CellShape(places, faces));
            }
        }
        return List.copyOf(tets);
    }

    public Case of(int inside, int joinedFaces) {
        int key = (joinedFaces << CORNERS) | inside;
        Case known = cases.get(key);
        if (known == null) {
            known = method == Method.MT ? ofTets(inside) : ofCube(inside, joinedFaces);
            cases.put(key, known);
        }
        return known;
    }

    private static Case ofCube(int inside, int joinedFaces) {
        List<int[]> loops = CellShape.CUBE.loops(inside, joinedFaces);
        int[] discs = joinedFaces == 0
                ? CubeTable.cellNodes(inside)
                : Discs.ifSafe(CellShape.CUBE, loops).orElse(IntArrays.EMPTY_ARRAY);
        return new Case(loops, discs, 0);
    }

    private static Case ofTets(int inside) {
        IntArrayList triangles = new IntArrayList();
        int quadStarts = 0;
        for (CellShape tet : TETS) {
            int[] cut = Discs.of(tet, tet.loops(inside, 0));
            quadStarts |= cut.length == QUAD_CORNERS ? 1 << (triangles.size() / 3) : 0;
            triangles.addElements(triangles.size(), cut);
        }
        return new Case(List.of(), triangles.toIntArray(), quadStarts);
    }

    /** Returns the triangles that cover the inside part of one face. */
    public int[] cap(int inside, int face, boolean joined) {
        int key = ((2 * face + (joined ? 1 : 0)) << CORNERS) | inside;
        return caps.computeIfAbsent(
                key, absent -> traceCap(inside, CellShape.CUBE.faces().get(face), joined));
    }

    private int[] traceCap(int inside, int[] face, boolean joined) {
        // A face starts at its lowest corner, from which the tets cut it too.
        List<int[]> parts = method == Method.MT
                ? List.of(new int[] {face[0], face[1], face[2]}, new int[] {face[0], face[2], face[3]})
                : List.of(face);
        IntArrayList triangles = new IntArrayList();
        for (int[] part : parts) {
            for (int[] polygon : CellShape.insidePolygons(part, inside, joined)) {
                for (int position = 2; position < polygon.length; position++) {
                    triangles.add(polygon[0]);
                    triangles.add(polygon[position - 1]);
                    triangles.add(polygon[position]);
                }
            }
        }
        return triangles.toIntArray();
    }
}
