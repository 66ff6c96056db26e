package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.Topology;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The faces that must stay a surface, as facets: the boundary, the interfaces between regions, the members of face sets
 * and the faces under triangle elements. A <em>side</em> is twice a facet's number, plus 1 for its back.
 */
final class Surfaces {
    static final int NO_SIDE = -1;

    final Mesh facets;
    /** Facets are in one patch if nothing that the mesh says about them differs. */
    final Partition patches;

    final Map<String, int[]> faceSetSides = new LinkedHashMap<>();
    /** For each triangle element, the side that it is, or {@link #NO_SIDE} if it lies on no face. */
    final int[] triangleSides;

    final BitSet onField = new BitSet();

    private final GivenMesh source;
    private final Topology topology;
    private final Sides sides;
    private final Int2IntMap sideOfFace = new Int2IntOpenHashMap();
    /** For each facet, four times the tet behind it plus its face. */
    private final IntArrayList faces = new IntArrayList();

    Surfaces(GivenMesh source, Job job) {
        this.source = source;
        this.topology = source.tets.topology(job.execution());
        this.sides = topology.sides();
        addBoundaryAndInterfaces(job);
        source.mesh.faceSets().forEach((name, set) -> faceSetSides.put(name, sidesOf(set)));
        triangleSides =
                Arrays.stream(source.triangleElements).map(this::sideUnder).toArray();
        int[] nodes = new int[3 * faces.size()];
        Arrays.setAll(nodes, at -> cornerOf(faces.getInt(at / 3), at % 3));
        facets = TrustedMesh.of(source.mesh.coordinates(), ElementType.TRIANGLE, nodes);
        patches = findPatches();
    }

    /** Says that the members of a face set lie on the field. */
    void putOnField(String faceSet) {
        for (int side : faceSetSides.getOrDefault(faceSet, new int[0])) {
            onField.set(side / 2);
        }
    }

    private void addBoundaryAndInterfaces(Job job) {
        for (int tet = 0; tet < source.tets.elementCount(); tet++) {
            job.poll(Schedule.STAGE, tet);
            int region = source.regionOfTet(tet);
            for (int face = 0; face < 4; face++) {
                if (sides.isNonManifold(tet, face)) {
                    throw new BadInputException("more than two tets share face " + face + " of element "
                            + source.tetElements[tet] + ", so the mesh overlaps itself");
                }
                int neighbour = sides.neighbour(tet, face);
                if (neighbour == Sides.NONE || region < source.regionOfTet(neighbour)) {
                    sideOf(tet, face);
                }
            }
        }
    }

    /** Returns the side that faces out of a tet, and makes the facet if there is none yet. */
    private int sideOf(int tet, int face) {
        if (!sideOfFace.containsKey(4 * tet + face)) {
            sideOfFace.put(4 * tet + face, 2 * faces.size());
            if (!sides.isOpen(tet, face)) {
                sideOfFace.put(4 * sides.neighbour(tet, face) + sides.neighbourSide(tet, face), 2 * faces.size() + 1);
            }
            faces.add(4 * tet + face);
        }
        return sideOfFace.get(4 * tet + face);
    }

    private int[] sidesOf(FaceSet set) {
        return IntStream.range(0, set.count())
                .map(index -> sideOf(source.tetOf(set.element(index)), set.face(index)))
                .toArray();
    }

    private int sideUnder(int triangle) {
        int a = source.mesh.node(triangle, 0);
        int b = source.mesh.node(triangle, 1);
        int c = source.mesh.node(triangle, 2);
        Adjacency nodeTets = topology.nodeElements();
        for (int reversed = 0; reversed < 2; reversed++) {
            for (int index = nodeTets.start(a); index < nodeTets.end(a); index++) {
                for (int face = 0; face < 4; face++) {
                    if (runsThrough(4 * nodeTets.item(index) + face, a, reversed == 0 ? b : c, reversed == 0 ? c : b)) {
                        return sideOf(nodeTets.item(index), face) ^ reversed;
                    }
                }
            }
        }
        return NO_SIDE;
    }

    private boolean runsThrough(int face, int a, int b, int c) {
        for (int turn = 0; turn < 3; turn++) {
            if (cornerOf(face, turn) == a && cornerOf(face, (turn + 1) % 3) == b) {
                return cornerOf(face, (turn + 2) % 3) == c;
            }
        }
        return false;
    }

    private int cornerOf(int face, int position) {
        return source.tets.node(face / 4, ElementType.TET.faceCorner(face % 4, position));
    }

    private Partition findPatches() {
        Partition found = new Partition(faces.size());
        found.divide(faces.size(), facet -> facet, facet -> source.regionOfTet(faces.getInt(facet) / 4));
        found.divide(faces.size(), facet -> facet, this::regionInFront);
        for (int[] members : faceSetSides.values()) {
            found.divide(members.length, index -> members[index] / 2, index -> members[index] % 2);
        }
        int[] markers = IntStream.range(0, triangleSides.length)
                .filter(triangle -> triangleSides[triangle] != NO_SIDE)
                .toArray();
        found.divide(
                markers.length,
                index -> triangleSides[markers[index]] / 2,
                index -> 2 * source.regionOfElement(source.triangleElements[markers[index]])
                        + triangleSides[markers[index]] % 2);
        return found;
    }

    private int regionInFront(int facet) {
        int neighbour = sides.neighbour(faces.getInt(facet) / 4, faces.getInt(facet) % 4);
        return neighbour == Sides.NONE ? -1 : source.regionOfTet(neighbour);
    }
}
