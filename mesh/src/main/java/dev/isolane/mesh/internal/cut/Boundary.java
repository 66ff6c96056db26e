package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.spatial.NearbyPoints;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The tets of a cut that lie inside, as a mesh of their own, and its boundary faces. */
final class Boundary {

    private static final int BLOCK = 1 << 12;

    final Mesh tets;
    final FaceSet faces;

    /** The faces as triangles on the same nodes. */
    final Mesh facets;

    /** The sheet of each facet. */
    final int[] patches;

    final CreaseFinder creases;

    final CutMesh cut;
    private final int[] cutNodes;
    private final int[] cutTets;
    private final int[] numbers;

    Boundary(Cut done, FitOptions options, Job job) {
        this.cut = done.mesh;
        this.cutTets =
                IntStream.range(0, cut.tets.slotCount()).filter(done::isInside).toArray();
        int[] connectivity = new int[4 * cutTets.length];
        Arrays.setAll(connectivity, at -> cut.tets.node(cutTets[at / 4], at % 4));
        IntArrayList used = new IntArrayList();
        this.tets = Xyz.onUsedNodes(cut.mesh.coordinates(), ElementType.TET, connectivity, used);
        this.cutNodes = used.toIntArray();
        this.numbers = new int[cut.mesh.nodeSlotCount()];
        Arrays.fill(numbers, Simplices.NONE);
        for (int node = 0; node < cutNodes.length; node++) {
            numbers[cutNodes[node]] = node;
        }
        this.faces = openFaces(done, job);
        int[] triangles = new int[3 * faces.count()];
        Arrays.setAll(
                triangles,
                at -> tets.node(faces.element(at / 3), ElementType.TET.faceCorner(faces.face(at / 3), at % 3)));
        this.facets = TrustedMesh.of(tets.coordinates(), ElementType.TRIANGLE, triangles);
        this.patches = Patches.of(this, cut.sheets, options.goal().isSurface(), job);
        this.creases = new CreaseFinder(this, patches, cut.sheets, job);
    }

    /** Returns the nodes of the facets that lie within so many cells of some of them. */
    BitSet nodesNear(BitSet sources, double cells, Job job) {
        BitSet near = new BitSet();
        if (!sources.isEmpty()) {
            double reach = cells * cut.sheets.spacing();
            NearbyPoints nearby =
                    new NearbyPoints(facets.coordinates(), sources.stream().toArray(), reach, job);
            Arrays.stream(facets.connectivity()).forEach(near::set);
            near.stream()
                    .filter(node -> nearby.nearest(facets.point(node), reach, NearbyPoints.NONE) == NearbyPoints.NONE)
                    .forEach(near::clear);
        }
        return near;
    }

    /** Finds the faces without a tet inside across them. Only those whose nodes all touch the outside need a look. */
    private FaceSet openFaces(Cut done, Job job) {
        boolean[] exposed = new boolean[cutNodes.length];
        job.forRanges(Job.UNREPORTED, exposed.length, BLOCK, (from, to) -> {
            for (int node = from; node < to; node++) {
                exposed[node] = done.touchesOutside(cutNodes[node]);
            }
        });
        IntArrayList elements = new IntArrayList();
        IntArrayList numbers = new IntArrayList();
        int[] nodes = tets.connectivity();
        for (int tet = 0; tet < cutTets.length; tet++) {
            int hidden = 0;
            for (int corner = 0; corner < 4; corner++) {
                hidden |= exposed[nodes[4 * tet + corner]] ? 0 : 1 << corner;
            }
            for (int face = 0; face < 4 && Integer.bitCount(hidden) < 2; face++) {
                if ((hidden & ~(1 << face)) == 0 && !done.isInside(across(cutTets[tet], face))) {
                    elements.add(tet);
                    numbers.add(face);
                }
            }
        }
        byte[] sides = new byte[numbers.size()];
        for (int index = 0; index < sides.length; index++) {
            sides[index] = (byte) numbers.getInt(index);
        }
        return FaceSet.of(elements.toIntArray(), sides);
    }

    private int across(int cutTet, int face) {
        return cut.tets.find(
                cut.tets.nodeOpposite(cutTet, face, 0),
                cut.tets.nodeOpposite(cutTet, face, 1),
                cut.tets.nodeOpposite(cutTet, face, 2),
                cutTet);
    }

    int cutTetOf(int facet) {
        return cutTets[faces.element(facet)];
    }

    Vec3 centroidOf(int facet) {
        return cornerOf(facet, 0)
                .plus(cornerOf(facet, 1))
                .plus(cornerOf(facet, 2))
                .times(1.0 / 3);
    }

    /** Returns twice the vector area. */
    Vec3 normalOf(int facet) {
        return Vectors.normal(cornerOf(facet, 0), cornerOf(facet, 1), cornerOf(facet, 2));
    }

    private Vec3 cornerOf(int facet, int corner) {
        return facets.point(facets.node(facet, corner));
    }

    int cutTet(int tet) {
        return cutTets[tet];
    }

    int cutNode(int node) {
        return cutNodes[node];
    }

    /** Returns the number that a node of the cut has here, or {@link Simplices#NONE}. */
    int numberOf(int cutNode) {
        return numbers[cutNode];
    }

    /** Returns the corner of the tet behind a facet that the facet lacks. */
    int apexOf(int facet) {
        return tets.node(faces.element(facet), faces.face(facet));
    }

    /** Returns the sheets that a node lies on. */
    int[] sheetsAt(int node) {
        return cut.on.of(cutNodes[node]);
    }

    int[] sheetsAlong(int from, int to) {
        return cut.on.common(cutNodes[from], cutNodes[to]);
    }

    int[] sheetsOf(int facet) {
        return cut.on.among(sheetsAlong(facets.node(facet, 0), facets.node(facet, 1)), cutNodes[facets.node(facet, 2)]);
    }

    /** Returns the side of the bounds that a facet lies in, or {@link Sheets#NONE}. */
    int sideOf(int facet) {
        int[] sheets = sheetsOf(facet);
        return sheets.length > 0 && Sheets.isSide(sheets[0]) ? sheets[0] : Sheets.NONE;
    }

    /** Tells whether the lattice ends at a facet within the bounds. */
    boolean isHollow(int facet) {
        return across(cutTetOf(facet), faces.face(facet)) == Simplices.NONE && sideOf(facet) == Sheets.NONE;
    }

    /** Returns the nodes that match on opposite sides, pair after pair. */
    int[] periodicPairs() {
        IntArrayList pairs = new IntArrayList();
        for (int node = 0; node < cutNodes.length; node++) {
            for (int image : cut.mesh.images.of(cutNodes[node])) {
                if (numbers[image] > node) {
                    pairs.add(node);
                    pairs.add(numbers[image]);
                }
            }
        }
        return pairs.toIntArray();
    }
}
