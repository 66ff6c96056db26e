package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Bounds;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.util.FacetNormals;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** The groups of neighbouring facets that lie in one plane. */
final class Planes {
    /** Two or three facets can be coplanar because they were cut from one polygon. */
    private static final int LEAST_FACETS = 4;

    /** A plane is large with this share of the skin's area, if that is the area of many ordinary facets. */
    private static final double LARGE_SHARE = 0.02;

    private static final double LARGE_FACETS = 10;

    private final SkinEdges edges;
    private final Mesh facets;
    private final DisjointSets groups;

    /** The facets with a neighbour in their plane. */
    private final BitSet members = new BitSet();

    Planes(SkinEdges edges) {
        this.edges = edges;
        this.facets = edges.facets;
        this.groups = new DisjointSets(facets.elementCount());
        for (int edge : edges.level.toIntArray()) {
            groups.join(SkinEdges.facetOf(edge), edges.otherFacetOf(edge));
            members.set(SkinEdges.facetOf(edge));
            members.set(edges.otherFacetOf(edge));
        }
    }

    /** Returns the facets of all planes that are no accident. On a field, which may be a mask, those are the large ones. */
    BitSet all(BitSet onField) {
        BitSet all = membersWhere(facet -> groups.size(facet) >= LEAST_FACETS);
        if (all.intersects(onField)) {
            BitSet large = large();
            onField.stream().filter(facet -> !large.get(facet)).forEach(all::clear);
        }
        return all;
    }

    /**
     * Returns the facets of the planes that a shape is known by: whole patches, large planes, and those in a side of the
     * box around the skin. The strips of a cylinder and the terraces of a mask are none of these.
     */
    BitSet main(IntList curves) {
        if (members.isEmpty()) {
            return members;
        }
        BitSet main = wholePatches(curves);
        main.or(large());

        main.or(membersWhere(facet -> groups.size(facet) >= LEAST_FACETS && liesInSide(facet, edges.box())));
        return main;
    }

    /** Returns the edges between the given facets' planes and other facets. */
    IntArrayList outlinesOf(BitSet planes) {
        IntArrayList outlines = new IntArrayList();
        planes.stream().forEach(facet -> forEachEdgeOutOfPlane(facet, outlines::add));
        return outlines;
    }

    private BitSet wholePatches(IntList curves) {
        LongSet curveEnds = new LongOpenHashSet();
        curves.forEach((int edge) -> curveEnds.add(Curves.key(edges.node(edge, 0), edges.node(edge, 1))));
        BitSet leaking = new BitSet();
        members.stream()
                .forEach(facet -> forEachEdgeOutOfPlane(facet, edge -> {
                    if (!curveEnds.contains(Curves.key(edges.node(edge, 0), edges.node(edge, 1)))) {
                        leaking.set(groups.root(facet));
                    }
                }));
        return membersWhere(facet -> !leaking.get(groups.root(facet)));
    }

    private BitSet large() {
        double[] areas = new double[facets.elementCount()];
        double whole = 0;
        for (int facet = 0; facet < areas.length; facet++) {
            double area = FacetNormals.of(facets, facet, facets.coordinates()).length();
            areas[groups.root(facet)] += area;
            whole += area;
        }
        double least = whole * Math.max(LARGE_SHARE, LARGE_FACETS / areas.length);
        return membersWhere(facet -> areas[groups.root(facet)] >= least);
    }

    private boolean liesInSide(int facet, Bounds box) {
        Vec3 corner = facets.point(facets.node(facet, 0));
        for (int axis = 0; axis < 3; axis++) {
            boolean atSide = corner.get(axis) == box.min().get(axis)
                    || corner.get(axis) == box.max().get(axis);
            if (atSide && Math.abs(edges.normal(facet).get(axis)) == 1) {
                return true;
            }
        }
        return false;
    }

    private void forEachEdgeOutOfPlane(int facet, IntConsumer found) {
        for (int side = 0; side < facets.type(facet).sideCount(); side++) {
            int other = edges.sides.neighbour(facet, side);
            if (other != Sides.NONE && groups.root(other) != groups.root(facet)) {
                found.accept(SkinEdges.edgeOf(facet, side));
            }
        }
    }

    private BitSet membersWhere(IntPredicate wanted) {
        BitSet found = new BitSet();
        members.stream().filter(wanted).forEach(found::set);
        return found;
    }
}
