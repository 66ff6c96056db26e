package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.shape.Features;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Tells the creases of a part from the roughness of a scan, which has too many bent edges to keep them all. An edge that
 * bends by more than the feature angle is a crease if it borders a plane, lies on a smooth line of such edges, or belongs
 * to a network of them without loose ends. Facets on a field have no creases, because the field holds their shape.
 */
final class Creases {
    static final double SMOOTH_COSINE = StrictMath.cos(StrictMath.toRadians(Features.DEFAULT_ANGLE));

    /** Two or three facets can be coplanar because they were cut from one polygon. */
    private static final int LEAST_FACETS_OF_PLANE = 4;

    private static final int LEAST_EDGES_OF_LINE = 4;
    private static final int LEAST_EDGES_OF_NETWORK = 6;

    /** The facets that lie in planes. */
    final BitSet flat = new BitSet();
    /** The creases, as pairs of nodes. */
    final IntArrayList ends = new IntArrayList();

    private final Mesh facets;
    private final Sides sides;
    private final Job job;
    private final BitSet onField;
    private final IntArrayList bentEnds = new IntArrayList();
    private final BitSet certain = new BitSet();

    /** Takes for each node its neighbours on the lines that are features in any case. */
    Creases(Surfaces surfaces, Adjacency outlines, Job job) {
        this.job = job;
        this.facets = surfaces.facets;
        this.sides = facets.topology(job.execution()).sides();
        this.onField = surfaces.onField;
        findPlanes();
        findBentEdges(outlines);
        if (!bentEnds.isEmpty()) {
            select(TrustedMesh.of(facets.coordinates(), ElementType.LINE, bentEnds.toIntArray()), outlines);
        }
    }

    /** Tells whether a line from one node through a second to a third turns by less than the feature angle. */
    static boolean runsOn(Mesh mesh, int from, int through, int to) {
        Vec3 middle = mesh.point(through);
        return Vectors.cosine(middle.minus(mesh.point(from)), mesh.point(to).minus(middle)) >= SMOOTH_COSINE;
    }

    private void findPlanes() {
        DisjointSets planes = new DisjointSets(facets.elementCount());
        forEachEdge((facet, side, other) -> {
            if (Vectors.areParallel(normal(facet), normal(other))) {
                planes.join(facet, other);
            }
        });
        for (int facet = 0; facet < facets.elementCount(); facet++) {
            if (planes.size(facet) >= LEAST_FACETS_OF_PLANE) {
                flat.set(facet);
            }
        }
    }

    private void findBentEdges(Adjacency outlines) {
        forEachEdge((facet, side, other) -> {
            int from = corner(facet, side, 0);
            int to = corner(facet, side, 1);
            boolean woundUnlike = from == corner(other, sides.neighbourSide(facet, side), 0);
            boolean bent = Vectors.cosine(normal(facet), normal(other)) < SMOOTH_COSINE;
            if ((bent || woundUnlike) && !outlines.contains(from, to)) {
                if (woundUnlike || flat.get(facet) || flat.get(other)) {
                    certain.set(bentEnds.size() / 2);
                }
                bentEnds.add(from);
                bentEnds.add(to);
            }
        });
    }

    private void select(Mesh bent, Adjacency outlines) {
        Adjacency nodeEdges = bent.topology(job.execution()).nodeElements();
        DisjointSets lines = new DisjointSets(bent.elementCount());
        DisjointSets networks = new DisjointSets(bent.elementCount());
        IntArrayList looseEdges = new IntArrayList();
        for (int node : bent.connectivity()) {
            int first = nodeEdges.item(nodeEdges.start(node));
            int last = nodeEdges.item(nodeEdges.end(node) - 1);
            for (int edge : nodeEdges.row(node)) {
                networks.join(first, edge);
            }
            if (nodeEdges.size(node) == 1 && outlines.size(node) == 0) {
                looseEdges.add(first);
            } else if (nodeEdges.size(node) == 2
                    && runsOn(bent, otherEnd(bent, first, node), node, otherEnd(bent, last, node))) {
                lines.join(first, last);
            }
        }
        BitSet frayed = new BitSet();
        looseEdges.forEach((int edge) -> frayed.set(networks.root(edge)));
        for (int edge = 0; edge < bent.elementCount(); edge++) {
            boolean inNetwork = !frayed.get(networks.root(edge)) && networks.size(edge) >= LEAST_EDGES_OF_NETWORK;
            if (certain.get(edge) || lines.size(edge) >= LEAST_EDGES_OF_LINE || inNetwork) {
                ends.add(bent.node(edge, 0));
                ends.add(bent.node(edge, 1));
            }
        }
    }

    static int otherEnd(Mesh lines, int line, int node) {
        return lines.node(line, lines.node(line, 0) == node ? 1 : 0);
    }

    @FunctionalInterface
    private interface EdgeVisitor {
        void visit(int facet, int side, int other);
    }

    /** Visits each edge between just two facets that are not on the field. */
    private void forEachEdge(EdgeVisitor visitor) {
        for (int facet = onField.nextClearBit(0);
                facet < facets.elementCount();
                facet = onField.nextClearBit(facet + 1)) {
            job.poll(Schedule.STAGE, facet);
            for (int side = 0; side < 3; side++) {
                int other = sides.neighbour(facet, side);
                if (other > facet && !onField.get(other) && !sides.isNonManifold(facet, side)) {
                    visitor.visit(facet, side, other);
                }
            }
        }
    }

    private int corner(int facet, int side, int end) {
        return facets.node(facet, ElementType.TRIANGLE.sideCorner(side, end));
    }

    private Vec3 normal(int facet) {
        return FacetNormals.of(facets, facet, facets.coordinates());
    }
}
