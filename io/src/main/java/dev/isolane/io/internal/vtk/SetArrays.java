package dev.isolane.io.internal.vtk;

import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A mesh's sets as arrays of field data, which VTK carries along and otherwise ignores.
 *
 * <p>VTK's filters carry them along even when they renumber the mesh, so a checksum of the numbering goes with them.
 */
final class SetArrays {
    private static final String NODES = "node_set:";
    private static final String ELEMENTS = "element_set:";
    private static final String FACES = "face_set:";
    private static final String CHECKSUM = "set_checksum";

    private SetArrays() {}

    /** Returns the arrays by name. A face set has the element and the face number of each face in turn. */
    static Map<String, int[]> of(Mesh mesh) {
        Map<String, int[]> arrays = new LinkedHashMap<>();
        mesh.nodeSets().forEach((name, nodes) -> arrays.put(NODES + name, nodes));
        mesh.elementSets().forEach((name, elements) -> arrays.put(ELEMENTS + name, elements));
        mesh.faceSets().forEach((name, faces) -> arrays.put(FACES + name, pairs(faces)));
        if (!arrays.isEmpty()) {
            arrays.put(CHECKSUM, new int[] {checksum(mesh)});
        }
        return arrays;
    }

    private static int[] pairs(FaceSet faces) {
        int[] pairs = new int[2 * faces.size()];
        for (int index = 0; index < faces.size(); index++) {
            pairs[2 * index] = faces.element(index);
            pairs[2 * index + 1] = faces.face(index);
        }
        return pairs;
    }

    /** Ignores the order within an element, which depends on the winding of wedges. */
    private static int checksum(Mesh mesh) {
        int[] nodes = mesh.connectivity();
        int checksum = mesh.nodeCount();
        int at = 0;
        for (int element = 0; element < mesh.elementCount(); element++) {
            int sum = 1;
            for (int end = mesh.offset(element + 1); at < end; at++) {
                sum += nodes[at];
            }
            checksum = 31 * checksum + sum;
        }
        return checksum & Integer.MAX_VALUE;
    }
}
