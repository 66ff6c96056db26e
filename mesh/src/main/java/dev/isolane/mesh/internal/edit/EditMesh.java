package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.shape.NodeKind;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * A mesh under edit: its tets, if it has any, and the facets and segments of its {@link Shape}, all on the same nodes.
 * {@link Passes} change it, through an {@link Editor} for each thread, and an {@link Export} makes it a mesh again.
 */
public final class EditMesh {
    public final Shape shape;
    public final Simplices tets;
    public final Simplices facets;
    public final Simplices segments;
    public final Images images;

    /** The pieces of the first facets. */
    public final Pieces pieces;

    /** The first tets as a mesh of their own, and the element that each is in the shape's mesh. */
    final Mesh firstTets;

    final int[] tetElements;
    final Slots nodeSlots;

    private final int firstNodeCount;
    private final double[] firstXyz;
    private double[] xyz;
    private int[] laterOrigins = new int[0];
    private double[] laterHomes = new double[0];

    /** Takes the shape of a mesh of linear tets, triangles and lines, and its periodic nodes pair after pair. */
    public EditMesh(Shape shape, int[] periodicPairs, Job job) {
        Mesh mesh = shape.mesh();
        this.shape = shape;
        firstNodeCount = mesh.nodeCount();
        firstXyz = mesh.coordinates();
        xyz = firstXyz.clone();
        nodeSlots = new Slots(firstNodeCount);
        tetElements = Shape.elementsOfDimension(mesh, 3);
        firstTets = tetElements.length == mesh.elementCount() ? mesh : onlyTets(mesh, tetElements);
        tets = new Simplices(4, firstTets, job);
        facets = new Simplices(3, shape.skin().facets(), job);
        segments = new Simplices(2, shape.segments(), job);
        pieces = shape.skin().facets().topology(job.execution()).pieces();
        images = new Images(this, periodicPairs);
    }

    private static Mesh onlyTets(Mesh mesh, int[] elements) {
        int[] nodes = new int[4 * elements.length];
        Arrays.setAll(nodes, at -> mesh.node(elements[at / 4], at % 4));
        return TrustedMesh.of(mesh.coordinates(), ElementType.TET, nodes);
    }

    public boolean hasTets() {
        return tetElements.length > 0;
    }

    /** Tells whether any simplex uses a node. */
    public boolean isUsed(int node) {
        return tets.degree(node) > 0 || facets.degree(node) > 0 || segments.degree(node) > 0;
    }

    /** Returns the number after that of the last node, whether or not it is in use. */
    public int nodeSlotCount() {
        return nodeSlots.count();
    }

    /** Returns the coordinates, in an array that may be longer and that is replaced between passes. */
    public double[] coordinates() {
        return xyz;
    }

    public Vec3 point(int node) {
        return Xyz.point(xyz, node);
    }

    /** Tells whether a node was there at first. The numbers of those are never used again. */
    public boolean isFirst(int node) {
        return node < firstNodeCount;
    }

    /** Returns where a node was at first, or was made. */
    public Vec3 home(int node) {
        return isFirst(node) ? Xyz.point(firstXyz, node) : Xyz.point(laterHomes, node - firstNodeCount);
    }

    /** Returns the node itself if it was there at first, and else such a node near it. */
    public int origin(int node) {
        return isFirst(node) ? node : laterOrigins[node - firstNodeCount];
    }

    /** Returns the element of the shape's mesh that one of the first tets is. */
    public int elementOf(int firstTet) {
        return tetElements[firstTet];
    }

    /** Tells whether a node is a corner of the shape or on its border, and so must stay as it is. */
    public boolean isPinned(int node) {
        return isFirst(node) && (shape.kind(node) == NodeKind.CORNER || shape.kind(node) == NodeKind.BORDER);
    }

    /** Tells whether a node may go, and the edge to a neighbour runs within its curve or patch, if it has one. */
    public boolean mayMerge(int node, int neighbour) {
        if (isPinned(node)) {
            return false;
        }
        if (segments.degree(node) > 0) {
            return segments.joins(node, neighbour);
        }
        return facets.degree(node) == 0 || facets.joins(node, neighbour);
    }

    /** Returns six times a tet's signed volume. */
    public double determinant(int tet) {
        return Xyz.determinant(xyz, tets.node(tet, 0), tets.node(tet, 1), tets.node(tet, 2), tets.node(tet, 3));
    }

    public Vec3 centroid(int tet) {
        Vec3 first = point(tets.node(tet, 0)).plus(point(tets.node(tet, 1)));
        return first.plus(point(tets.node(tet, 2)).plus(point(tets.node(tet, 3))))
                .times(0.25);
    }

    /** Tells whether all of some facets at an edge have a third node. */
    public boolean areTriangles(IntList atEdge, int from, int to) {
        for (int index = 0; index < atEdge.size(); index++) {
            if (facets.nodeBesides(atEdge.getInt(index), from, to, to) == Simplices.NONE) {
                return false;
            }
        }
        return true;
    }

    /** Returns twice the vector area of a facet. */
    public Vec3 normal(int facet) {
        return Vectors.normal(point(facets.node(facet, 0)), point(facets.node(facet, 1)), point(facets.node(facet, 2)));
    }

    /** Returns the node that follows another in a facet, by one or two steps. */
    public int nodeAfter(int facet, int node, int steps) {
        return facets.nodeAfter(facet, node, steps);
    }

    /** Makes all arrays fit the slots that were lent. */
    void grow() {
        int later = nodeSlots.count() - firstNodeCount;
        xyz = DoubleArrays.grow(xyz, 3 * nodeSlots.count());
        laterOrigins = IntArrays.grow(laterOrigins, later);
        laterHomes = DoubleArrays.grow(laterHomes, 3 * later);
        tets.grow(nodeSlots.count());
        facets.grow(nodeSlots.count());
        segments.grow(nodeSlots.count());
    }

    void startNode(int node, Vec3 point, int beside) {
        laterOrigins[node - firstNodeCount] = origin(beside);
        Xyz.put(laterHomes, node - firstNodeCount, point);
        Xyz.put(xyz, node, point);
    }
}
