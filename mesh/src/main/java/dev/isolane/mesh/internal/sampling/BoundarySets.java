package dev.isolane.mesh.internal.sampling;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects the boundary faces of a part of a volume mesh, and makes the sets that come with every such mesh. */
public final class BoundarySets {
    /** The sides 0 to 5 are the low and the high bound of each axis in turn. */
    public static final int SURFACE = 6;

    public static final List<String> NAMES = List.of("XMIN", "XMAX", "YMIN", "YMAX", "ZMIN", "ZMAX", "SURFACE");

    public static final String SURFACE_FACES = "SURFACE_FACES";

    private final IntArrayList[] elements = new IntArrayList[NAMES.size()];
    private final IntArrayList[] faces = new IntArrayList[NAMES.size()];

    /** The nodes of each side's faces, with repeats. */
    private final int[][] corners = new int[NAMES.size()][0];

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

    /** Notes the faces' nodes. To be called once their elements are written, and while those are still in the cache. */
    public void finish(ElementType type, int[] connectivity) {
        int cornersEach = type.faceCornerCount(0);
        for (int side = 0; side < NAMES.size(); side++) {
            int[] nodes = new int[cornersEach * elements[side].size()];
            for (int index = 0; index < elements[side].size(); index++) {
                int offset = type.nodeCount() * elements[side].getInt(index);
                int face = faces[side].getInt(index);
                for (int position = 0; position < cornersEach; position++) {
                    nodes[cornersEach * index + position] = connectivity[offset + type.faceCorner(face, position)];
                }
            }
            corners[side] = nodes;
        }
    }

    /** Returns the mesh with a node set and a face set for each side, and the element set {@code SOLID}. */
    public static Mesh attach(Mesh mesh, List<BoundarySets> parts, Job job) {
        Map<String, int[]> nodeSets = new LinkedHashMap<>();
        Mesh[] withElementsAndFaces = {mesh};
        job.together(() -> withElementsAndFaces[0] = withFaces(withSolid(mesh), parts), () -> {
            for (int side = 0; side < NAMES.size(); side++) {
                nodeSets.put(NAMES.get(side), cornersOf(parts, side, mesh.nodeCount()));
            }
        });
        return withElementsAndFaces[0].withNodeSets(nodeSets);
    }

    /** Returns the faces that were added for {@link #SURFACE} to a mesh with these sets. */
    public static FaceSet surfaceFaces(Mesh mesh) {
        return Objects.requireNonNull(mesh.faceSets().get(NAMES.get(SURFACE) + "_FACES"));
    }

    private static Mesh withFaces(Mesh mesh, List<BoundarySets> parts) {
        Map<String, FaceSet> faceSets = new LinkedHashMap<>();
        for (int side = 0; side < NAMES.size(); side++) {
            faceSets.put(NAMES.get(side) + "_FACES", join(parts, side));
        }
        return mesh.withFaceSets(faceSets);
    }

    private static Mesh withSolid(Mesh mesh) {
        int[] all = new int[mesh.elementCount()];
        for (int element = 0; element < all.length; element++) {
            all[element] = element;
        }
        return mesh.withElementSets(Map.of("SOLID", all));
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

    private static int[] cornersOf(List<BoundarySets> parts, int side, int nodeCount) {
        long[] words = new long[nodeCount / Long.SIZE + 1];
        for (BoundarySets part : parts) {
            for (int node : part.corners[side]) {
                words[node / Long.SIZE] |= 1L << node;
            }
        }
        int[] nodes = new int[BitSet.valueOf(words).cardinality()];
        int count = 0;
        for (int word = 0; word < words.length; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                nodes[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return nodes;
    }
}
