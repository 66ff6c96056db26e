package dev.isolane.mesh.internal.util;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Set;

/** Cuts surface elements into flat triangles that use all their nodes. */
public final class Triangles {
    private static final int[] NONE = {};
    private static final int[] TRIANGLE = {0, 1, 2};
    private static final int[] QUAD = {0, 1, 2, 0, 2, 3};
    private static final int[] QUAD_OTHER_WAY = {0, 1, 3, 1, 2, 3};
    private static final int[] TRIANGLE6 = {0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5};
    private static final int[] QUAD8 = {0, 4, 7, 4, 1, 5, 5, 2, 6, 6, 3, 7, 4, 5, 6, 4, 6, 7};

    private Triangles() {}

    /** Returns three node numbers for each triangle. The caller only reads them. */
    public static int[] of(Mesh mesh) {
        if (mesh.types().equals(Set.of(ElementType.TRIANGLE))) {
            return mesh.connectivity();
        }
        IntArrayList corners = new IntArrayList();
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int position : positions(mesh, element)) {
                corners.add(mesh.node(element, position));
            }
        }
        return corners.toIntArray();
    }

    /** Returns three positions in the element for each of its triangles. The caller only reads them. */
    public static int[] positions(Mesh mesh, int element) {
        return positions(mesh.type(element), mesh.coordinates(), mesh.connectivity(), mesh.offset(element));
    }

    /** The same for an element whose nodes start at an offset into an array. */
    public static int[] positions(ElementType type, double[] xyz, int[] nodes, int offset) {
        return type == ElementType.QUAD && foldsOver(xyz, nodes, offset) ? QUAD_OTHER_WAY : positions(type);
    }

    /** The same for a convex element of a type. */
    public static int[] positions(ElementType type) {
        return switch (type) {
            case TRIANGLE -> TRIANGLE;
            case QUAD -> QUAD;
            case TRIANGLE6 -> TRIANGLE6;
            case QUAD8 -> QUAD8;
            default -> NONE;
        };
    }

    /** The diagonal 0-2 lies outside a quad that is concave at corner 1 or 3. */
    private static boolean foldsOver(double[] xyz, int[] nodes, int offset) {
        Vec3 diagonal = Xyz.step(xyz, nodes[offset], nodes[offset + 2]);
        Vec3 before = Xyz.step(xyz, nodes[offset], nodes[offset + 1]).cross(diagonal);
        return before.dot(diagonal.cross(Xyz.step(xyz, nodes[offset], nodes[offset + 3]))) < 0;
    }
}
