package dev.isolane.mesh.surface;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Joins the pairs of triangles that came from one four-sided cut, and that merging has left whole. */
final class Quads {
    private Quads() {}

    /** Takes the living triangles of a patch, in order, with their final node numbers. */
    static Mesh join(double[] coordinates, int[] triangles, Patch patch) {
        List<ElementType> types = new ArrayList<>();
        IntArrayList connectivity = new IntArrayList(triangles.length);
        int at = 0;
        for (int triangle = 0; triangle < patch.triangleCount(); triangle++) {
            if (!patch.isAlive(triangle)
                    || (triangle > 0 && patch.isAlive(triangle - 1) && patch.isQuad(triangle - 1))) {
                continue;
            }
            if (patch.isQuad(triangle)) {
                types.add(ElementType.QUAD);
                addQuad(triangles, at, connectivity);
                at += 2 * 3;
            } else {
                types.add(ElementType.TRIANGLE);
                connectivity.addElements(connectivity.size(), triangles, at, 3);
                at += 3;
            }
        }
        return Mesh.of(coordinates, types.toArray(new ElementType[0]), connectivity.toIntArray());
    }

    /** Keeps the shared edge as the diagonal from the quad's first corner, along which readers split it again. */
    private static void addQuad(int[] triangles, int first, IntArrayList connectivity) {
        int second = first + 3;
        int lone = loneCorner(triangles, first, second);
        connectivity.add(triangles[first + (lone + 2) % 3]);
        connectivity.add(triangles[first + lone]);
        connectivity.add(triangles[first + (lone + 1) % 3]);
        connectivity.add(triangles[second + loneCorner(triangles, second, first)]);
    }

    private static int loneCorner(int[] triangles, int own, int other) {
        int corner = 0;
        while (triangles[own + corner] == triangles[other]
                || triangles[own + corner] == triangles[other + 1]
                || triangles[own + corner] == triangles[other + 2]) {
            corner++;
        }
        return corner;
    }
}
