package dev.isolane.mesh.internal.shape;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.Topology;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * All surfaces of a mesh as one mesh of <i>facets</i>, triangles and quads on the same nodes: its boundary, the faces
 * between regions, the faces in sets and its surface elements, each once.
 *
 * <p>A <i>side</i> is twice a facet's number, plus 1 for its back. A boundary facet faces outwards, and an interface
 * towards the higher region.
 */
public final class Skin {
    private static final int NO_SIDE = -1;

    private final Mesh mesh;
    private final Labels regions;
    private final Topology topology;
    private final boolean setsAreBoundary;
    private final Mesh facets;
    private final Map<String, int[]> faceSets = new LinkedHashMap<>();
    private final BitSet markers = new BitSet();
    private final BitSet inner = new BitSet();
    private final Long2IntMap sideOfFace;
    private final Int2IntMap sideOfElement = new Int2IntOpenHashMap();
    private final List<ElementType> types = new ArrayList<>();
    private final IntArrayList nodes = new IntArrayList();

    /** Takes the face sets to keep. If those are known to be the whole boundary and no more, no face needs matching. */
    Skin(Mesh mesh, Labels regions, Map<String, FaceSet> keptFaces, boolean setsAreBoundary, Job job) {
        this.setsAreBoundary = setsAreBoundary;
        this.mesh = mesh;
        this.sideOfFace = new Long2IntOpenHashMap(
                keptFaces.values().stream().mapToInt(FaceSet::count).sum());
        this.regions = regions;
        this.topology = mesh.topology(job.execution());
        if (mesh.types().stream().allMatch(type -> type.dimension() == 2)) {
            facets = mesh;
            return;
        }
        if (!setsAreBoundary) {
            addBoundaryAndInterfaces(job);
        }
        keptFaces.forEach((name, faces) -> faceSets.put(name, sidesOf(faces)));
        for (int element : Shape.elementsOfDimension(mesh, 2)) {
            sideOfElement.put(element, sideUnder(element));
        }
        facets = types.isEmpty()
                ? TrustedMesh.of(mesh.coordinates(), ElementType.TRIANGLE, new int[0])
                : Mesh.of(mesh.coordinates(), types.toArray(ElementType[]::new), nodes.toIntArray());
    }

    public Mesh facets() {
        return facets;
    }

    /** Returns the sides in each of the mesh's face sets. */
    public Map<String, int[]> faceSets() {
        return faceSets;
    }

    /** Tells whether a facet has a volume element on both sides. */
    public boolean isInner(int facet) {
        return inner.get(facet);
    }

    /** Returns the side that a surface element is. */
    public int sideOf(int element) {
        return isTheMesh() ? 2 * element : sideOfElement.get(element);
    }

    /** Tells whether an element is a surface element that lies on a face of a volume element. */
    boolean isMarker(int element) {
        return markers.get(element);
    }

    /** Returns the sides that face out of the elements of a set, and makes the facets that are missing. */
    int[] sidesOf(FaceSet faces) {
        return IntStream.range(0, faces.count())
                .map(index -> sideOfFace(faces.element(index), faces.face(index)))
                .toArray();
    }

    /** Returns labels that are equal for facets that are surface elements of one region, or are no elements. */
    Labels labelsByElements() {
        if (isTheMesh()) {
            return regions;
        }
        Long2ObjectMap<IntArrayList> facetsOfRegions = new Long2ObjectOpenHashMap<>();
        sideOfElement
                .int2IntEntrySet()
                .forEach(entry -> facetsOfRegions
                        .computeIfAbsent(regions.valueOf(entry.getIntKey()), unseen -> new IntArrayList())
                        .add(entry.getIntValue() / 2));
        List<int[]> sets =
                facetsOfRegions.values().stream().map(IntArrayList::toIntArray).toList();
        return Labels.NONE.dividedBySets(sets, facets.elementCount());
    }

    /** Returns the facets that surface elements lie on with their backs. */
    int[] facetsOfTurnedElements() {
        return facetsOf(sideOfElement.values().toIntArray(), 1);
    }

    /** Returns the facets of those sides that are fronts (0) or backs (1). */
    static int[] facetsOf(int[] sides, int back) {
        return Arrays.stream(sides)
                .filter(side -> side % 2 == back)
                .map(side -> side / 2)
                .toArray();
    }

    @SuppressWarnings("ReferenceEquality") // A surface mesh is its own skin, with no copy.
    private boolean isTheMesh() {
        return facets == mesh;
    }

    private void addBoundaryAndInterfaces(Job job) {
        Sides sides = topology.sides();
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll(Shape.STAGE, element);
            for (int face = 0; face < mesh.type(element).faceCount(); face++) {
                if (sides.isOpen(element, face) || facesHigherRegion(sides, element, face)) {
                    sideOfFace(element, face);
                }
            }
        }
    }

    private boolean facesHigherRegion(Sides sides, int element, int face) {
        int neighbour = regions.isEmpty() ? Sides.NONE : sides.neighbour(element, face);
        return neighbour != Sides.NONE && regions.valueOf(element) < regions.valueOf(neighbour);
    }

    /** Returns the side that faces out of a volume element, and makes the facet if there is none yet. */
    private int sideOfFace(int element, int face) {
        int side = sideOfFace.getOrDefault(key(element, face), NO_SIDE);
        if (side == NO_SIDE) {
            side = addFacet(cornersOf(element, face));
            sideOfFace.put(key(element, face), side);
            int neighbour = setsAreBoundary ? Sides.NONE : topology.sides().neighbour(element, face);
            if (neighbour != Sides.NONE) {
                sideOfFace.put(key(neighbour, topology.sides().neighbourSide(element, face)), side + 1);
                inner.set(side / 2);
            }
        }
        return side;
    }

    /** Returns the side of the face that a surface element lies on, or else makes the element a facet. */
    private int sideUnder(int element) {
        int start = mesh.offset(element);
        int[] corners = Arrays.copyOfRange(
                mesh.connectivity(), start, start + mesh.type(element).cornerCount());
        for (int host : topology.nodeElements().row(corners[0])) {
            for (int face = 0; face < mesh.type(host).faceCount(); face++) {
                IntList under = IntList.of(cornersOf(host, face));
                if (IntList.of(corners).containsAll(under)) {
                    markers.set(element);
                    boolean turned = under.getInt((under.indexOf(corners[0]) + 1) % under.size()) != corners[1];
                    return sideOfFace(host, face) ^ (turned ? 1 : 0);
                }
            }
        }
        return addFacet(corners);
    }

    private int[] cornersOf(int element, int face) {
        ElementType type = mesh.type(element);
        int[] corners = new int[type.faceCornerCount(face)];
        Arrays.setAll(corners, position -> mesh.node(element, type.faceCorner(face, position)));
        return corners;
    }

    private int addFacet(int[] corners) {
        types.add(corners.length == 3 ? ElementType.TRIANGLE : ElementType.QUAD);
        nodes.addElements(nodes.size(), corners);
        return 2 * (types.size() - 1);
    }

    private static long key(int element, int face) {
        return (long) element * ElementType.HEX.faceCount() + face;
    }
}
