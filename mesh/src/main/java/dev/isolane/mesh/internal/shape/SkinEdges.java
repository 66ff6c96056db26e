package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a skin that are more than a gentle bend within a patch, sorted by what they are. An edge is given by one
 * of its facets and its number there, in one int.
 */
final class SkinEdges {
    private static final int MOST_SIDES = 4;

    /** Where facets branch or their labels differ. These are curves in any case. */
    final IntArrayList outlines = new IntArrayList();

    /** Where two facets bend by more than the feature angle, and no field holds them. */
    final IntArrayList bent = new IntArrayList();

    /** Where two facets lie in one plane. */
    final IntArrayList level = new IntArrayList();

    /** Where two facets face opposite ways. */
    final IntArrayList turned = new IntArrayList();

    /** Where there is one facet. */
    final IntArrayList open = new IntArrayList();

    final Mesh facets;
    final Sides sides;

    /** The unit normal of each facet, or zero if it has no area. */
    private final double[] normals;

    private final Labels labels;
    private final BitSet onField;
    private final double smoothCosine;
    private @Nullable Bounds box;

    SkinEdges(Mesh facets, Labels labels, BitSet onField, double smoothCosine, Job job) {
        this.facets = facets;
        this.labels = labels;
        this.onField = onField;
        this.smoothCosine = smoothCosine;
        this.sides = facets.topology(job.execution()).sides();
        int count = facets.elementCount();
        normals = new double[Math.multiplyExact(3, count)];
        job.forRanges(Job.UNREPORTED, count, Shape.BLOCK, (from, to) -> findNormals(from, to));
        SkinEdges[] blocks = new SkinEdges[Math.floorDiv(count - 1, Shape.BLOCK) + 1];
        job.forRanges(
                Shape.STAGE,
                count,
                Shape.BLOCK,
                (from, to) -> blocks[from / Shape.BLOCK] = new SkinEdges(this, from, to));
        for (SkinEdges block : blocks) {
            outlines.addAll(block.outlines);
            bent.addAll(block.bent);
            level.addAll(block.level);
            turned.addAll(block.turned);
            open.addAll(block.open);
        }
    }

    /** Sorts the edges of a range of the whole's facets. */
    private SkinEdges(SkinEdges whole, int from, int to) {
        this.facets = whole.facets;
        this.labels = whole.labels;
        this.onField = whole.onField;
        this.smoothCosine = whole.smoothCosine;
        this.sides = whole.sides;
        this.normals = whole.normals;
        for (int facet = from; facet < to; facet++) {
            int sideCount = facets.type(facet).sideCount();
            for (int side = 0; side < sideCount; side++) {
                if (sides.isRepresentative(facet, side)) {
                    sort(facet, side);
                }
            }
        }
    }

    static int edgeOf(int facet, int side) {
        return MOST_SIDES * facet + side;
    }

    static int facetOf(int edge) {
        return edge / MOST_SIDES;
    }

    int otherFacetOf(int edge) {
        return sides.neighbour(edge / MOST_SIDES, edge % MOST_SIDES);
    }

    boolean branches(int edge) {
        return sides.isNonManifold(edge / MOST_SIDES, edge % MOST_SIDES);
    }

    /** Returns the node at the start (0) or the end (1) of an edge. */
    int node(int edge, int end) {
        int facet = edge / MOST_SIDES;
        return facets.node(facet, facets.type(facet).sideCorner(edge % MOST_SIDES, end));
    }

    /** Returns some edges as line elements on the skin's nodes. */
    Mesh asLines(IntList edges) {
        int[] ends = new int[2 * edges.size()];
        Arrays.setAll(ends, at -> node(edges.getInt(at / 2), at % 2));
        return TrustedMesh.of(facets.coordinates(), ElementType.LINE, ends);
    }

    /** Returns the box around the facets, of which there must be one. */
    Bounds box() {
        if (box == null) {
            box = Xyz.boundsOf(facets.coordinates(), facets.connectivity());
        }
        return box;
    }

    Vec3 normal(int facet) {
        return Xyz.point(normals, facet);
    }

    private void findNormals(int from, int to) {
        double[] xyz = facets.coordinates();
        for (int facet = from; facet < to; facet++) {
            Vec3 normal = FacetNormals.of(facets, facet, xyz);
            if (!FacetNormals.isFlat(facets, facet, xyz, normal)) {
                Xyz.put(normals, facet, Vectors.unit(normal));
            }
        }
    }

    private void sort(int facet, int side) {
        int edge = edgeOf(facet, side);
        if (sides.isOpen(facet, side)) {
            open.add(edge);
            return;
        }
        if (sides.isNonManifold(facet, side)) {
            outlines.add(edge);
            return;
        }
        int other = sides.neighbour(facet, side);
        // Facets that are wound alike run through their common edge in opposite directions.
        boolean woundAlike = facets.node(facet, side) != facets.node(other, sides.neighbourSide(facet, side));
        if (!woundAlike) {
            turned.add(edge);
        }
        if (labels.differ(facet, other)) {
            outlines.add(edge);
        }
        Vec3 normal = normal(facet);
        Vec3 otherNormal = normal(other);
        double cosine = woundAlike ? normal.dot(otherNormal) : -normal.dot(otherNormal);
        if (cosine >= smoothCosine) {
            if (Vectors.areParallel(normal, otherNormal)) {
                level.add(edge);
            }
        } else if (!labels.differ(facet, other)
                && !onField.get(facet)
                && normal.dot(normal) * otherNormal.dot(otherNormal) > 0) {
            bent.add(edge);
        }
    }
}
