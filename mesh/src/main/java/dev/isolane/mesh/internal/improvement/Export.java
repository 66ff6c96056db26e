package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Turns a draft into a mesh. Each element of the source gives its place, data and sets to those that stand for it. */
final class Export {
    private final GivenMesh source;
    private final Surfaces surfaces;
    private final Draft draft;
    private final Job job;
    private final Locator locator;
    private final NodeExport nodes;
    private final Descendants tets;
    private final Descendants facets;
    private final Descendants segments;

    private final int[] elementOfTet;
    private final IntArrayList parents;
    private final IntArrayList connectivity;

    Export(GivenMesh source, Surfaces surfaces, Draft draft, Job job) {
        this.job = job;
        this.source = source;
        this.surfaces = surfaces;
        this.draft = draft;
        locator = new Locator(source.tets, source.tets.topology(job.execution()).nodeElements());
        nodes = new NodeExport(source, draft);
        tets = new Descendants(draft.tets, this::parentOfTet);
        facets = new Descendants(draft.facets, draft.facets::origin);
        segments = new Descendants(draft.segments, draft.segments::origin);
        elementOfTet = new int[draft.tets.count()];
        parents = new IntArrayList(tets.size());
        connectivity = new IntArrayList(4 * tets.size());
    }

    Mesh mesh(NodeSets nodeSets) {
        addElements();
        int[] parentElements = parents.toIntArray();
        Mesh mesh = new Lineage(parentElements, source.mesh.elementCount())
                .carryElements(source.mesh, bare(parentElements));
        Map<String, FaceSet> faceSets = new LinkedHashMap<>();
        surfaces.faceSetSides.forEach((name, sides) -> faceSets.put(name, facesOf(sides)));
        return nodes.withData(mesh, locator, job)
                .withNodeSets(nodeSets.carry(draft, nodes.numbers))
                .withFaceSets(faceSets);
    }

    private Mesh bare(int[] parentElements) {
        if (source.mesh.types().size() == 1) {
            return TrustedMesh.of(nodes.coordinates(), ElementType.TET, connectivity.toIntArray());
        }
        ElementType[] types = new ElementType[parentElements.length];
        Arrays.setAll(types, element -> source.mesh.type(parentElements[element]));
        return Mesh.of(nodes.coordinates(), types, connectivity.toIntArray());
    }

    /** Where there are data to take, a new tet takes those of the old one under its centroid. */
    private int parentOfTet(int tet) {
        job.poll(Schedule.STAGE, tet);
        int origin = draft.tets.origin(tet);
        if (origin == tet || source.mesh.elementData().isEmpty()) {
            return origin;
        }
        Vec3 sum = Vec3.ZERO;
        for (int node : draft.tets.nodes(tet)) {
            sum = sum.plus(draft.point(node));
        }
        int region = source.regionOfTet(origin);
        return locator.find(sum.times(0.25), origin, other -> source.regionOfTet(other) == region);
    }

    private void addElements() {
        int tet = 0;
        int triangle = 0;
        int line = 0;
        for (int element = 0; element < source.mesh.elementCount(); element++) {
            job.poll(Schedule.STAGE, element);
            switch (source.mesh.type(element)) {
                case TET -> addTets(element, tet++);
                case TRIANGLE -> addTriangles(element, surfaces.triangleSides[triangle++]);
                default -> addLines(element, line++);
            }
        }
    }

    private void addTets(int element, int parent) {
        for (int which = 0; which < tets.count(parent); which++) {
            int tet = tets.child(parent, which);
            elementOfTet[tet] = parents.size();
            parents.add(element);
            for (int corner = 0; corner < 4; corner++) {
                connectivity.add(nodes.numbers[draft.tets.node(tet, corner)]);
            }
        }
    }

    private void addTriangles(int element, int side) {
        if (side == Surfaces.NO_SIDE) {
            add(element, source.mesh.node(element, 0), source.mesh.node(element, 1), source.mesh.node(element, 2));
            return;
        }
        for (int which = 0; which < facets.count(side / 2); which++) {
            add(element, cornersOf(side, which));
        }
    }

    private void addLines(int element, int parent) {
        for (int which = 0; which < segments.count(parent); which++) {
            add(element, draft.segments.nodes(segments.child(parent, which)));
        }
    }

    private void add(int parent, int... corners) {
        parents.add(parent);
        for (int node : corners) {
            connectivity.add(nodes.numbers[node]);
        }
    }

    /** Returns the corners of one of the facets that stand for a side, counter-clockwise seen from that side. */
    private int[] cornersOf(int side, int which) {
        int[] corners = draft.facets.nodes(facets.child(side / 2, which));
        return side % 2 == 0 ? corners : new int[] {corners[0], corners[2], corners[1]};
    }

    private FaceSet facesOf(int[] sides) {
        int[] elements =
                new int[Arrays.stream(sides).map(side -> facets.count(side / 2)).sum()];
        byte[] faces = new byte[elements.length];
        int filled = 0;
        for (int side : sides) {
            for (int which = 0; which < facets.count(side / 2); which++) {
                int[] corners = cornersOf(side, which);
                int tet = draft.tets.find(corners[0], corners[1], corners[2], -1);
                if (faceWith(tet, corners) < 0) {
                    tet = draft.tets.find(corners[0], corners[1], corners[2], tet);
                }
                elements[filled] = elementOfTet[tet];
                faces[filled++] = (byte) faceWith(tet, corners);
            }
        }
        return FaceSet.of(elements, faces);
    }

    /** Returns the face of a tet that runs through three of its nodes in their order, or -1 if it runs the other way. */
    private int faceWith(int tet, int[] corners) {
        int first = draft.tets.cornerOf(tet, corners[0]);
        int second = draft.tets.cornerOf(tet, corners[1]);
        // The corners 0 to 3 add up to 6, and a face has the number of the corner that it lacks.
        int face = 6 - first - second - draft.tets.cornerOf(tet, corners[2]);
        for (int turn = 0; turn < 3; turn++) {
            if (ElementType.TET.faceCorner(face, turn) == first
                    && ElementType.TET.faceCorner(face, (turn + 1) % 3) == second) {
                return face;
            }
        }
        return -1;
    }
}
