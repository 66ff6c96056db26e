package dev.isolane.mesh.internal.stuffing.background;

import dev.isolane.mesh.Edges;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.stuffing.clipping.Clipping;
import dev.isolane.mesh.internal.stuffing.clipping.CutEdges;
import dev.isolane.mesh.internal.stuffing.clipping.Sign;
import dev.isolane.mesh.internal.stuffing.clipping.Stencil;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts and writes the elements of a clipped background mesh. The kept sites come first, and then the cuts. */
final class BackgroundFill {
    private static final int BLOCK = 1 << 14;
    private static final int EDGES = ElementType.TET.edgeCount();

    private final Mesh tets;
    private final MeshBackground background;
    private final Clipping clipping;
    private final Edges edges;
    private final int[] nodeOfSite;
    private final int[] nodeOfEdge;

    /** By the order of the corners and their signs. Threads that race make equal ones, whose fields are final. */
    private final @Nullable Stencil[] stencils = new Stencil[Stencil.SIGN_PATTERNS << EDGES];

    BackgroundFill(Mesh tets, MeshBackground background, Clipping clipping, Edges edges) {
        this.tets = tets;
        this.background = background;
        this.clipping = clipping;
        this.edges = edges;
        nodeOfSite = new int[tets.nodeCount()];
        nodeOfEdge = new int[edges.count()];
    }

    int signsOf(int tet) {
        byte[] signs = background.signs();
        return Sign.pack(
                signs[tets.node(tet, 0)], signs[tets.node(tet, 1)], signs[tets.node(tet, 2)], signs[tets.node(tet, 3)]);
    }

    Mesh mesh(Job job) {
        double[] coordinates = placeNodes();
        int[] firstInBlock = countElements(job);
        int blocks = firstInBlock.length - 1;
        int[] connectivity = new int[4 * firstInBlock[blocks]];
        List<BoundarySets> named =
                Stream.generate(BoundarySets::new).limit(blocks).toList();
        List<BoundarySets> outer =
                Stream.generate(BoundarySets::new).limit(blocks).toList();
        job.forRanges("writing tets", tets.elementCount(), BLOCK, (from, to) -> {
            BoundarySets ownNamed = named.get(from / BLOCK);
            BoundarySets ownOuter = outer.get(from / BLOCK);
            connect(from, to, connectivity, firstInBlock[from / BLOCK], (side, element, face) -> {
                BoundarySets sets = side == MeshBackground.OUTER ? ownOuter : ownNamed;
                sets.add(Math.min(side, BoundarySets.SURFACE), element, face);
            });
            ownNamed.finish(ElementType.TET, connectivity);
            ownOuter.finish(ElementType.TET, connectivity);
        });
        Mesh mesh = TrustedMesh.of(coordinates, ElementType.TET, connectivity);
        Mesh outerAsSurface = BoundarySets.attach(mesh, outer, job);
        return BoundarySets.attach(mesh, named, job)
                .withNodeSets(Map.of(
                        "OUTER",
                        Objects.requireNonNull(outerAsSurface.nodeSets().get("SURFACE"))))
                .withFaceSets(Map.of(
                        "OUTER_FACES",
                        Objects.requireNonNull(outerAsSurface.faceSets().get("SURFACE_FACES"))));
    }

    private double[] placeNodes() {
        byte[] signs = background.signs();
        CutEdges cuts = clipping.edges;
        int count = 0;
        for (int site = 0; site < signs.length; site++) {
            nodeOfSite[site] = Sign.isKept(signs[site]) ? count++ : -1;
        }
        double[] coordinates = new double[3 * indexable((long) count + cuts.count(), 3)];
        for (int site = 0; site < signs.length; site++) {
            for (int axis = 0; axis < 3 && nodeOfSite[site] >= 0; axis++) {
                coordinates[3 * nodeOfSite[site] + axis] = clipping.siteCoordinate(site, axis);
            }
        }
        for (int cut = 0; cut < cuts.count(); cut++) {
            nodeOfEdge[edges.between(cuts.inner(cut), cuts.outer(cut))] = count + cut;
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * (count + cut) + axis] = clipping.cutCoordinate(cut, axis);
            }
        }
        return coordinates;
    }

    private int[] countElements(Job job) {
        int[] firstInBlock = new int[(tets.elementCount() - 1) / BLOCK + 2];
        job.forRanges(BackgroundMesher.STAGE, tets.elementCount(), BLOCK, (from, to) -> {
            int count = 0;
            for (int tet = from; tet < to; tet++) {
                count += clipping.isKept(tet) ? stencil(tet).elementCount() : 0;
            }
            firstInBlock[from / BLOCK + 1] = count;
        });
        for (int block = 1; block < firstInBlock.length; block++) {
            firstInBlock[block] = indexable((long) firstInBlock[block - 1] + firstInBlock[block], 4);
        }
        return firstInBlock;
    }

    private static int indexable(long count, int numbersEach) {
        if (count > Require.MAX_ARRAY_LENGTH / numbersEach) {
            throw new BadInputException("the mesh is too large to index: use a coarser background");
        }
        return (int) count;
    }

    private void connect(int from, int to, int[] connectivity, int firstElement, Clipping.FaceSink faces) {
        int at = 4 * firstElement;
        for (int tet = from; tet < to; tet++) {
            if (clipping.isKept(tet)) {
                Stencil stencil = stencil(tet);
                clipping.findFaces(tet, stencil, at / 4, true, faces);
                for (int point : stencil.points) {
                    int inner = tets.node(tet, Stencil.inner(point));
                    int outer = tets.node(tet, Stencil.outer(point));
                    connectivity[at++] = inner == outer ? nodeOfSite[inner] : nodeOfEdge[edges.between(inner, outer)];
                }
            }
        }
    }

    /** Each diagonal starts at the lower node, on which neighbours agree. */
    private Stencil stencil(int tet) {
        int order = 0;
        for (int edge = 0; edge < EDGES; edge++) {
            boolean rises = tets.node(tet, ElementType.TET.edgeCorner(edge, 0))
                    < tets.node(tet, ElementType.TET.edgeCorner(edge, 1));
            order |= rises ? 1 << edge : 0;
        }
        int signs = signsOf(tet);
        Stencil stencil = stencils[order * Stencil.SIGN_PATTERNS + signs];
        if (stencil == null) {
            stencil = new Stencil(signs, (corner, other, outer) -> tets.node(tet, corner) < tets.node(tet, other));
            stencils[order * Stencil.SIGN_PATTERNS + signs] = stencil;
        }
        return stencil;
    }
}
