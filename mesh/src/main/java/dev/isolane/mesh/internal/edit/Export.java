package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.Skin;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.spatial.TetLocator;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns an edited mesh into a mesh again. Each of the first elements gives its place in the order, its data and its sets
 * to those that stand for it. A tet that is new or reshaped stands for the first tet of its region under its centroid.
 */
public final class Export {
    static final String STAGE = "carrying data";

    private static final int BLOCK = 1 << 13;

    private final EditMesh edited;
    private final Mesh source;
    private final Skin skin;
    private final Job job;
    private final NodeExport nodes;
    private final int[] elementOfTet;
    private final IntArrayList parents;
    private final IntArrayList connectivity;
    private final Buckets facets;

    private @Nullable SimplexTree firstTets;

    /** Returns the mesh. Among tets, node data is interpolated; in a surface, each node keeps its own. */
    public static Mesh of(EditMesh edited, Job job) {
        return new Export(edited, job).mesh();
    }

    public Export(EditMesh edited, Job job) {
        this.edited = edited;
        this.job = job;
        source = edited.shape.mesh();
        skin = edited.shape.skin();
        nodes = new NodeExport(edited);
        facets = byOrigin(edited.facets);
        elementOfTet = new int[edited.tets.slotCount()];
        parents = new IntArrayList(Math.max(edited.tets.count(), edited.facets.count()));
        connectivity = new IntArrayList(Math.max(4 * edited.tets.count(), 3 * edited.facets.count()));
    }

    /** Returns the number that a node has in the mesh. */
    public int numberOf(int node) {
        return nodes.numberOf(node);
    }

    /** Makes the mesh, once. */
    public Mesh mesh() {
        addElements();
        int[] parentElements = parents.toIntArray();
        Mesh mesh = new Lineage(parentElements, source.elementCount()).carryElements(source, bare(parentElements));
        Map<String, FaceSet> faceSets = new LinkedHashMap<>();
        skin.faceSets().forEach((name, sides) -> faceSets.put(name, facesOf(sides)));
        mesh = nodes.withOwnData(mesh).withNodeSets(nodes.sets()).withFaceSets(faceSets);
        if (edited.hasTets() && !source.nodeData().isEmpty()) {
            nodes.interpolate(mesh, firstTets(), job);
        }
        return mesh;
    }

    private Mesh bare(int[] parentElements) {
        if (source.types().size() == 1) {
            return TrustedMesh.of(nodes.coordinates(), source.type(0), connectivity.toIntArray());
        }
        ElementType[] types = new ElementType[parentElements.length];
        Arrays.setAll(types, element -> source.type(parentElements[element]));
        return Mesh.of(nodes.coordinates(), types, connectivity.toIntArray());
    }

    private SimplexTree firstTets() {
        if (firstTets == null) {
            firstTets = SimplexTree.ofTets(source.coordinates(), edited.firstTets.connectivity(), Job.UNREPORTED, job);
        }
        return firstTets;
    }

    private Buckets byOrigin(Simplices kind) {
        return Buckets.of(originsOf(kind), kind.firstCount(), STAGE, job);
    }

    private static int[] originsOf(Simplices kind) {
        int[] origins = new int[kind.slotCount()];
        Arrays.setAll(origins, simplex -> kind.isAlive(simplex) ? kind.origin(simplex) : Simplices.NONE);
        return origins;
    }

    private Buckets tetsByParent() {
        int[] parentTets = originsOf(edited.tets);
        if (edited.hasTets() && !source.elementData().isEmpty()) {
            SimplexTree tree = firstTets();
            job.forRanges(STAGE, parentTets.length, BLOCK, (from, to) -> locateParents(tree, parentTets, from, to));
        }
        return Buckets.of(parentTets, edited.tets.firstCount(), STAGE, job);
    }

    private void locateParents(SimplexTree tree, int[] parentTets, int from, int to) {
        Labels regions = edited.shape.regions();
        for (int tet = from; tet < to; tet++) {
            if (parentTets[tet] != Simplices.NONE && !isAsItWas(tet)) {
                int element = edited.elementOf(parentTets[tet]);
                Vec3 centroid = edited.centroid(tet);
                parentTets[tet] = new TetLocator(tree, other -> !regions.differ(edited.elementOf(other), element))
                        .locate(centroid.x(), centroid.y(), centroid.z());
            }
        }
    }

    private boolean isAsItWas(int tet) {
        int origin = edited.tets.origin(tet);
        return IntStream.range(0, 4)
                .allMatch(corner -> edited.tets.node(tet, corner) == edited.firstTets.node(origin, corner));
    }

    private void addElements() {
        Buckets tets = tetsByParent();
        Buckets segments = byOrigin(edited.segments);
        int tet = 0;
        int line = 0;
        for (int element = 0; element < source.elementCount(); element++) {
            job.poll(STAGE, element);
            switch (source.type(element)) {
                case TET -> addTets(element, tets, tet++);
                case TRIANGLE -> addTriangles(element, skin.sideOf(element));
                default -> addLines(element, segments, line++);
            }
        }
    }

    private void addTets(int element, Buckets tets, int parent) {
        for (int index = tets.start(parent); index < tets.end(parent); index++) {
            elementOfTet[tets.item(index)] = parents.size();
            parents.add(element);
            for (int corner = 0; corner < 4; corner++) {
                connectivity.add(nodes.numberOf(edited.tets.node(tets.item(index), corner)));
            }
        }
    }

    private void addTriangles(int element, int side) {
        for (int index = facets.start(side / 2); index < facets.end(side / 2); index++) {
            add(element, cornersOf(facets.item(index), side));
        }
    }

    private void addLines(int element, Buckets segments, int parent) {
        for (int index = segments.start(parent); index < segments.end(parent); index++) {
            add(element, edited.segments.nodes(segments.item(index)));
        }
    }

    private void add(int parent, int[] corners) {
        parents.add(parent);
        for (int node : corners) {
            connectivity.add(nodes.numberOf(node));
        }
    }

    /** Returns a facet's corners, counter-clockwise seen from a side of its origin. */
    private int[] cornersOf(int facet, int side) {
        int[] corners = edited.facets.nodes(facet);
        return side % 2 == 0 ? corners : new int[] {corners[0], corners[2], corners[1]};
    }

    private FaceSet facesOf(int[] sides) {
        int[] starts = new int[sides.length + 1];
        for (int member = 0; member < sides.length; member++) {
            starts[member + 1] = starts[member] + facets.end(sides[member] / 2) - facets.start(sides[member] / 2);
        }
        int[] elements = new int[starts[sides.length]];
        byte[] faces = new byte[elements.length];
        job.forRanges(Job.UNREPORTED, sides.length, BLOCK, (from, to) -> {
            for (int member = from; member < to; member++) {
                int first = facets.start(sides[member] / 2);
                for (int at = starts[member]; at < starts[member + 1]; at++) {
                    int[] corners = cornersOf(facets.item(first + at - starts[member]), sides[member]);
                    int tet = tetBehind(corners);
                    elements[at] = elementOfTet[tet];
                    faces[at] = (byte) faceWith(tet, corners);
                }
            }
        });
        return FaceSet.of(elements, faces);
    }

    private int tetBehind(int[] corners) {
        int tet = edited.tets.find(corners[0], corners[1], corners[2], Simplices.NONE);
        return faceWith(tet, corners) >= 0 ? tet : edited.tets.find(corners[0], corners[1], corners[2], tet);
    }

    /** Returns the face of a tet that runs through three of its nodes in their order, or -1 if it runs the other way. */
    private int faceWith(int tet, int[] corners) {
        int first = edited.tets.cornerOf(tet, corners[0]);
        int second = edited.tets.cornerOf(tet, corners[1]);
        // The corners 0 to 3 add up to 6, and a face has the number of the corner that it lacks.
        int face = 6 - first - second - edited.tets.cornerOf(tet, corners[2]);
        for (int turn = 0; turn < 3; turn++) {
            if (ElementType.TET.faceCorner(face, turn) == first
                    && ElementType.TET.faceCorner(face, (turn + 1) % 3) == second) {
                return face;
            }
        }
        return -1;
    }
}
