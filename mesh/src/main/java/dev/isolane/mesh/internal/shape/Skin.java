package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.Topology;
import dev.isolane.run.Execution;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * All surfaces of a mesh as one mesh of triangles and quads on the same nodes: its surface elements, its boundary faces
 * and the faces between different labels, each once. The facets are not wound alike.
 */
final class Skin {
    private static final int BARE_FACE = -1;

    private final Mesh mesh;
    private final Labels labels;
    private final Topology topology;
    private final BitSet markers = new BitSet();
    private final LongSet markedFaces = new LongOpenHashSet();
    private final List<ElementType> types = new ArrayList<>();
    private final IntArrayList nodes = new IntArrayList();
    // For each facet, its surface element or BARE_FACE.
    private final IntArrayList sources = new IntArrayList();
    private final Mesh facets;

    Skin(Mesh mesh, Labels labels, Execution execution) {
        this.mesh = mesh;
        this.labels = labels;
        this.topology = mesh.topology(execution);
        if (mesh.types().stream().allMatch(type -> type.dimension() == 2)) {
            facets = mesh;
            return;
        }
        if (mesh.types().stream().anyMatch(type -> type.dimension() == 2)) {
            addSurfaceElements();
        }
        addBoundary();
        if (!labels.isEmpty()) {
            addInterfaces();
        }
        facets = Mesh.of(mesh.coordinates(), types.toArray(ElementType[]::new), nodes.toIntArray());
    }

    Mesh facets() {
        return facets;
    }

    /** Tells whether an element of the mesh is a surface element that lies on a face of a volume element. */
    boolean isMarker(int element) {
        return markers.get(element);
    }

    /** Tells whether two facets are surface elements with different labels, or one is and the other is a bare face. */
    boolean inDifferentPatches(int facet, int otherFacet) {
        int source = source(facet);
        int otherSource = source(otherFacet);
        if (source == BARE_FACE || otherSource == BARE_FACE) {
            return source != otherSource;
        }
        return labels.differ(source, otherSource);
    }

    private int source(int facet) {
        return sources.isEmpty() ? facet : sources.getInt(facet);
    }

    private void addSurfaceElements() {
        Adjacency nodeElements = topology.nodeElements();
        for (int element = 0; element < mesh.elementCount(); element++) {
            ElementType type = mesh.type(element);
            if (type.dimension() == 2 && claimFaces(element, nodeElements)) {
                types.add(type.linear());
                nodes.addElements(nodes.size(), mesh.connectivity(), mesh.offset(element), type.cornerCount());
                sources.add(element);
            }
        }
    }

    /** Marks the faces that a surface element lies on, and returns false if another was there first. */
    private boolean claimFaces(int element, Adjacency nodeElements) {
        boolean first = true;
        int node = mesh.node(element, 0);
        for (int index = nodeElements.start(node); index < nodeElements.end(node); index++) {
            int host = nodeElements.item(index);
            for (int face = 0; face < mesh.type(host).faceCount(); face++) {
                if (covers(element, host, face)) {
                    markers.set(element);
                    first &= markedFaces.add(key(host, face));
                }
            }
        }
        return first;
    }

    private boolean covers(int element, int host, int face) {
        ElementType hostType = mesh.type(host);
        int covered = 0;
        for (int position = 0; position < hostType.faceCornerCount(face); position++) {
            int node = mesh.node(host, hostType.faceCorner(face, position));
            for (int corner = 0; corner < mesh.type(element).cornerCount(); corner++) {
                if (mesh.node(element, corner) == node) {
                    covered++;
                    break;
                }
            }
        }
        return covered == hostType.faceCornerCount(face);
    }

    private void addBoundary() {
        FaceSet boundary = topology.boundaryFaces();
        for (int index = 0; index < boundary.count(); index++) {
            addFace(boundary.element(index), boundary.face(index));
        }
    }

    private void addInterfaces() {
        Sides sides = topology.sides();
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int face = 0; face < mesh.type(element).faceCount(); face++) {
                int neighbour = sides.neighbour(element, face);
                if (neighbour > element && labels.differ(element, neighbour)) {
                    addFace(element, face);
                }
            }
        }
    }

    private void addFace(int element, int face) {
        if (markedFaces.contains(key(element, face))) {
            return;
        }
        ElementType type = mesh.type(element);
        types.add(type.faceCornerCount(face) == 3 ? ElementType.TRIANGLE : ElementType.QUAD);
        for (int position = 0; position < type.faceCornerCount(face); position++) {
            nodes.add(mesh.node(element, type.faceCorner(face, position)));
        }
        sources.add(BARE_FACE);
    }

    private static long key(int element, int face) {
        return (long) element * ElementType.HEX.faceCount() + face;
    }
}
