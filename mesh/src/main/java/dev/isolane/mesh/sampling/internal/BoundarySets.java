package dev.isolane.mesh.sampling.internal;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the boundary faces of a part of a volume mesh, and makes the sets that come with every such mesh. */
public final class BoundarySets {
    /** The sides 0 to 5 are the low and the high bound of each axis in turn. */
    public static final int SURFACE = 6;

    public static final List<String> NAMES = List.of("XMIN", "XMAX", "YMIN", "YMAX", "ZMIN", "ZMAX", "SURFACE");

    private final IntArrayList[] elements = new IntArrayList[NAMES.size()];
    private final IntArrayList[] faces = new IntArrayList[NAMES.size()];

    public BoundarySets() {
        for (int side = 0; side < NAMES.size(); side++) {
            elements[side] = new IntArrayList();
            faces[side] = new IntArrayList();
        }
    }

    public void add(int side, int element, int face) {
        elements[side].add(element);
        faces[side].add(face);
    }

    /** Returns the mesh with a node set and a face set for each side, and the element set {@code SOLID}. */
    public static Mesh attach(Mesh mesh, List<BoundarySets> parts) {
        Map<String, int[]> nodeSets = new LinkedHashMap<>();
        Map<String, FaceSet> faceSets = new LinkedHashMap<>();
        for (int side = 0; side < NAMES.size(); side++) {
            FaceSet joined = join(parts, side);
            faceSets.put(NAMES.get(side) + "_FACES", joined);
            nodeSets.put(NAMES.get(side), cornersOf(joined, mesh));
        }
        int[] all = new int[mesh.elementCount()];
        for (int element = 0; element < all.length; element++) {
            all[element] = element;
        }
        return mesh.withNodeSets(nodeSets).withFaceSets(faceSets).withElementSets(Map.of("SOLID", all));
    }

    private static FaceSet join(List<BoundarySets> parts, int side) {
        int size = parts.stream().mapToInt(part -> part.elements[side].size()).sum();
        int[] elements = new int[size];
        byte[] faces = new byte[size];
        int at = 0;
        for (BoundarySets part : parts) {
            for (int index = 0; index < part.elements[side].size(); index++) {
                elements[at] = part.elements[side].getInt(index);
                faces[at++] = (byte) part.faces[side].getInt(index);
            }
        }
        return FaceSet.of(elements, faces);
    }

    private static int[] cornersOf(FaceSet set, Mesh mesh) {
        BitSet nodes = new BitSet(mesh.nodeCount());
        for (int index = 0; index < set.size(); index++) {
            ElementType type = mesh.type(set.element(index));
            for (int position = 0; position < type.faceCornerCount(set.face(index)); position++) {
                nodes.set(mesh.node(set.element(index), type.faceCorner(set.face(index), position)));
            }
        }
        return nodes.stream().toArray();
    }
}
