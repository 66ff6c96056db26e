package dev.isolane.mesh;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import java.util.Map;
import java.util.Set;

/**
 * Nodes and elements in flat arrays, with named data and sets. Nodes and elements are numbered from 0.
 *
 * <p>A mesh takes the arrays that it is given, and hands them out, without a copy. From then on they belong to the
 * mesh and to the meshes derived from it, and the caller only reads them. Connectivity never changes, and only
 * smoothing in place writes coordinates. Apart from that, a mesh may be shared between threads.
 *
 * <p>The arrays limit a mesh to 715 million nodes and 2.1 billion node references.
 */
public final class Mesh {
    static {
        TrustedMesh.register(Mesh::ofUnchecked);
    }

    private final double[] coordinates;
    private final Elements elements;
    private final Attachments attached;

    private Mesh(double[] coordinates, Elements elements, Attachments attached) {
        if (coordinates.length % 3 != 0) {
            throw new BadInputException(coordinates.length + " coordinates do not make whole x, y, z triples");
        }
        this.coordinates = coordinates;
        this.elements = elements;
        this.attached = attached;
    }

    /** Returns a mesh of one element type from x, y, z triples and each element's node numbers in turn. */
    public static Mesh of(double[] coordinates, ElementType type, int[] connectivity) {
        Elements elements = Elements.of(type, connectivity).requireNodesBelow(coordinates.length / 3);
        return new Mesh(coordinates, elements, Attachments.NONE);
    }

    /** Returns a mesh with one type for each element. */
    public static Mesh of(double[] coordinates, ElementType[] types, int[] connectivity) {
        Elements elements = Elements.of(types, connectivity).requireNodesBelow(coordinates.length / 3);
        return new Mesh(coordinates, elements, Attachments.NONE);
    }

    /** Saves the pass that checks the node numbers. */
    private static Mesh ofUnchecked(double[] coordinates, ElementType type, int[] connectivity) {
        return new Mesh(coordinates, Elements.of(type, connectivity), Attachments.NONE);
    }

    public int nodeCount() {
        return coordinates.length / 3;
    }

    public int elementCount() {
        return elements.count;
    }

    /** Returns the nodes as x, y, z triples. */
    public double[] coordinates() {
        return coordinates;
    }

    /** Returns the node numbers of each element in turn. */
    public int[] connectivity() {
        return elements.nodes;
    }

    public ElementType type(int element) {
        return elements.type(element);
    }

    /** Returns the types that occur, in the order of their declaration. */
    public Set<ElementType> types() {
        return elements.typesPresent;
    }

    /** Returns the highest dimension of any element, or 0 if there is none. */
    public int dimension() {
        return types().stream().mapToInt(ElementType::dimension).max().orElse(0);
    }

    /** Returns where an element starts in {@link #connectivity()}; for {@link #elementCount()}, where the last ends. */
    public int offset(int element) {
        return elements.offset(element);
    }

    /** Returns the number of the node at a position in an element. */
    public int node(int element, int position) {
        return elements.nodes[elements.offset(element) + position];
    }

    /** Returns the place of a node. */
    public Vec3 point(int node) {
        return new Vec3(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
    }

    /** Returns the topology, whose missing parts are built on all cores. */
    public Topology topology() {
        return topology(Execution.allCores());
    }

    /** Returns the topology, whose missing parts are built with these threads, progress and cancellation. */
    public Topology topology(Execution execution) {
        return new Topology(elements, nodeCount(), execution);
    }

    /** Returns the arrays with a row for each node, by name. The map is unmodifiable. */
    public Map<String, DataArray> nodeData() {
        return attached.nodeData();
    }

    /** Returns the arrays with a row for each element, by name. The map is unmodifiable. */
    public Map<String, DataArray> elementData() {
        return attached.elementData();
    }

    /** Returns the sets of node numbers, by name. The map is unmodifiable, and the caller only reads the arrays. */
    public Map<String, int[]> nodeSets() {
        return attached.nodeSets();
    }

    /** Returns the sets of element numbers, by name. The map is unmodifiable, and the caller only reads the arrays. */
    public Map<String, int[]> elementSets() {
        return attached.elementSets();
    }

    /** Returns the sets of faces, by name. The map is unmodifiable. */
    public Map<String, FaceSet> faceSets() {
        return attached.faceSets();
    }

    /** Returns a mesh with the nodes at other places, which shares everything else with this one. */
    public Mesh withCoordinates(double[] moved) {
        if (moved.length != coordinates.length) {
            throw new BadInputException("the mesh needs " + coordinates.length + " coordinates, not " + moved.length);
        }
        return new Mesh(moved, elements, attached);
    }

    /** Returns a mesh that also has this node data, in place of any with the same name. */
    public Mesh withNodeData(String name, DataArray data) {
        requireRows("node", name, data, nodeCount());
        return new Mesh(coordinates, elements, attached.plusNodeData(name, data));
    }

    /** Returns a mesh that also has this element data, in place of any with the same name. */
    public Mesh withElementData(String name, DataArray data) {
        requireRows("element", name, data, elementCount());
        return new Mesh(coordinates, elements, attached.plusElementData(name, data));
    }

    /** Returns a mesh that also has these sets of node numbers, in place of any with the same names. */
    public Mesh withNodeSets(Map<String, int[]> sets) {
        sets.forEach((name, members) -> requireMembers("node", name, members, nodeCount()));
        return new Mesh(coordinates, elements, attached.plusNodeSets(sets));
    }

    /** Returns a mesh that also has these sets of element numbers, in place of any with the same names. */
    public Mesh withElementSets(Map<String, int[]> sets) {
        sets.forEach((name, members) -> requireMembers("element", name, members, elementCount()));
        return new Mesh(coordinates, elements, attached.plusElementSets(sets));
    }

    /** Returns a mesh that also has these face sets, in place of any with the same names. */
    public Mesh withFaceSets(Map<String, FaceSet> sets) {
        sets.forEach(this::requireFaces);
        return new Mesh(coordinates, elements, attached.plusFaceSets(sets));
    }

    private static void requireRows(String kind, String name, DataArray data, int count) {
        if (data.rows() != count) {
            throw new BadInputException(
                    kind + " data '" + name + "' has " + data.rows() + " rows for " + count + " " + kind + "s");
        }
    }

    private static void requireMembers(String kind, String name, int[] members, int count) {
        for (int member : members) {
            if (member < 0 || member >= count) {
                throw new BadInputException(kind + " set '" + name + "' holds " + kind + " " + member
                        + ", but the mesh has " + count + " " + kind + "s");
            }
        }
    }

    private void requireFaces(String name, FaceSet set) {
        for (int index = 0; index < set.count(); index++) {
            int element = set.element(index);
            int face = set.face(index);
            if (element < 0
                    || element >= elementCount()
                    || face < 0
                    || face >= type(element).faceCount()) {
                throw new BadInputException("face set '" + name + "' holds face " + face + " of element " + element
                        + ", which the mesh does not have");
            }
        }
    }

    @Override
    public String toString() {
        return "Mesh of " + nodeCount() + " nodes and " + elementCount() + " elements " + types();
    }
}
