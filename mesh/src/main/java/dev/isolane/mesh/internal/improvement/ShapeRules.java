package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Says where nodes may go, and which changes leave the surfaces and feature lines close enough to what they were. */
final class ShapeRules {
    /** How far from a point the field's surface is sought, as a share of the facets' size. */
    private static final double REACH = 0.7;
    /** A facet that turns by more than the angle with this cosine is about to fold over. */
    private static final double LEAST_COSINE = 0.2;
    /** How far a loose node may leave the field's surface, as a share of the tolerance. */
    private static final double LOOSENESS = 0.5;

    private final Draft draft;
    private final Simplices facets;
    private final Simplices segments;
    private final BitSet pinned;
    private final BitSet onField;
    private final BitSet flat;
    private final @Nullable Isosurface surface;
    /** For each first node, the greatest width of its first facets. */
    private final double[] sizes;

    private double tolerance;
    private boolean loose;

    ShapeRules(Draft draft, Surfaces surfaces, FeatureLines lines, @Nullable Isosurface surface) {
        this.draft = draft;
        this.facets = draft.facets;
        this.segments = draft.segments;
        this.pinned = lines.pinned;
        this.onField = surfaces.onField;
        this.flat = lines.flatFacets;
        this.surface = surface;
        this.sizes = new double[draft.firstNodeCount];
        for (int facet = 0; facet < facets.count(); facet++) {
            double width = width(facet);
            for (int corner = 0; corner < 3; corner++) {
                int node = facets.node(facet, corner);
                sizes[node] = width > sizes[node] ? width : sizes[node];
            }
        }
    }

    /** Sets how far a step may shift a surface, as a share of its facets' size, and whether nodes may leave it. */
    void allow(double share, boolean leaving) {
        tolerance = share;
        loose = leaving && (surface == null || !surface.isExact());
    }

    /** Returns the directions along a node's line or surface. Across the sum of the normals, the volume stays. */
    Freedom freedom(int node) {
        if (isCorner(node)) {
            return Freedom.NONE;
        }
        if (segments.degree(node) > 0) {
            return Freedom.along(chord(node));
        }
        return facets.degree(node) == 0
                ? Freedom.ALL
                : Freedom.across(normal(node, true).plus(normal(node, false)));
    }

    /** Tells whether a node may leave its surface a little. */
    boolean isLoose(int node) {
        return loose
                && facets.degree(node) > 0
                && !pinned.get(node)
                && (isOnField(node) || segments.degree(node) == 0 || isOnRimOfPlane(node));
    }

    /** Tells whether a node lies where a curved surface meets one plane. */
    private boolean isOnRimOfPlane(int node) {
        return !isCorner(node)
                && looseFreedom(node).dimensions() == 2
                && Arrays.stream(facets.around(node)).map(facets::origin).anyMatch(origin -> !flat.get(origin));
    }

    /** Returns the directions that keep a loose node in its planes. */
    Freedom looseFreedom(int node) {
        Freedom freedom = Freedom.ALL;
        for (int facet : facets.around(node)) {
            int origin = facets.origin(facet);
            if (flat.get(origin) || (surface != null && !onField.get(origin))) {
                freedom = freedom.within(draft.normal(facet));
            }
        }
        return freedom;
    }

    /** Tells whether a loose node at a target would be close enough to its surface. */
    boolean isNearSurface(int node, Vec3 target) {
        double allowed = LOOSENESS * allowance(node);
        if (surface == null || !isOnField(node)) {
            return target.minus(draft.home(node)).length() <= 2 * allowed;
        }
        Vec3 outward = Vectors.unit(normal(node, true)).times(allowed);
        return Math.abs(surface.excess(target)) <= slack(node) || surface.project(target, outward, 0) != null;
    }

    /** Returns by how much the field at a node misses the level, as it does after linear interpolation. */
    double slack(int node) {
        return surface == null || surface.isExact() || !isOnField(node)
                ? 0
                : Math.abs(surface.excess(draft.point(node)));
    }

    /** Brings a target for a node onto the field's surface if the node belongs there. Returns null if none is near. */
    @Nullable
    Vec3 land(int node, Vec3 target, double slack) {
        if (surface == null || !isOnField(node)) {
            return target;
        }
        Vec3 outward = normal(node, true);
        if (segments.degree(node) > 0) {
            outward = Freedom.along(normal(node, false).cross(chord(node))).allowedPart(outward);
        }
        return outward.length() > 0
                ? surface.project(target, Vectors.unit(outward).times(REACH * size(node)), slack)
                : null;
    }

    boolean allowsMove(int node, Vec3 target) {
        if (facets.degree(node) == 0 && segments.degree(node) == 0) {
            return true;
        }
        if ((surface != null && !surface.isInBox(target)) || folds(node, target, -1)) {
            return false;
        }
        Vec3 home = draft.home(node);
        double gap = gap(home, node, target, -1);
        return gap <= allowance(node) || gap <= gap(home, node, draft.point(node), -1);
    }

    /** Tells whether an edge runs within the line or surface of a node that may go. */
    boolean mayMerge(int node, int target) {
        if (isCorner(node)) {
            return false;
        }
        if (segments.degree(node) > 0) {
            return segments.joins(node, target);
        }
        return facets.degree(node) == 0 || facets.joins(node, target);
    }

    boolean allowsMerge(int node, int target) {
        if (facets.degree(node) == 0 && segments.degree(node) == 0) {
            return true;
        }
        Vec3 place = draft.point(target);
        return !folds(node, place, target)
                && gap(draft.point(node), node, place, target) <= Math.max(allowance(node), allowance(target));
    }

    /** Tells whether two triangles may replace the facets on the sides of an edge. */
    boolean allowsTurn(int from, int to, int[] sides, int[] first, int[] second) {
        Vec3 before = draft.normal(sides[0]).plus(draft.normal(sides[1]));
        Vec3 firstNormal = Vectors.normal(draft.point(first[0]), draft.point(first[1]), draft.point(first[2]));
        Vec3 secondNormal = Vectors.normal(draft.point(second[0]), draft.point(second[1]), draft.point(second[2]));
        // The sum of the normals is the cross product of the diagonals, so this is the distance between them.
        double gap = Math.abs(draft.point(to).minus(draft.point(from)).dot(firstNormal)) / before.length();
        return Vectors.cosine(before, firstNormal) > LEAST_COSINE
                && Vectors.cosine(before, secondNormal) > LEAST_COSINE
                && gap <= Math.max(allowance(from), allowance(to));
    }

    /** Tells whether a facet without the node {@code dropped} would fold over if a node were at another place. */
    private boolean folds(int node, Vec3 place, int dropped) {
        for (int facet : facets.around(node)) {
            if (!facets.has(facet, dropped)) {
                Vec3 after = Vectors.normal(place, cornerAfter(facet, node, 1), cornerAfter(facet, node, 2));
                if (Vectors.cosine(draft.normal(facet), after) < LEAST_COSINE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns how far a point would be from a node's line, or else its facets, if the node were at another place. */
    private double gap(Vec3 point, int node, Vec3 place, int dropped) {
        double gap = Double.POSITIVE_INFINITY;
        for (int segment : segments.around(node)) {
            if (!segments.has(segment, dropped)) {
                gap = Math.min(gap, Distance.toSegment(point, place, otherEnd(segment, node)));
            }
        }
        if (segments.degree(node) > 0) {
            return gap;
        }
        for (int facet : facets.around(node)) {
            if (!facets.has(facet, dropped)) {
                gap = Math.min(
                        gap,
                        Distance.toTriangle(point, place, cornerAfter(facet, node, 1), cornerAfter(facet, node, 2)));
            }
        }
        return gap;
    }

    private boolean isCorner(int node) {
        return pinned.get(node) || (segments.degree(node) != 0 && segments.degree(node) != 2);
    }

    private boolean isOnField(int node) {
        for (int facet : facets.around(node)) {
            if (onField.get(facets.origin(facet))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the sum of the normals of those facets at a node that lie on the field, or of the others. */
    private Vec3 normal(int node, boolean ofField) {
        Vec3 sum = Vec3.ZERO;
        for (int facet : facets.around(node)) {
            if (onField.get(facets.origin(facet)) == ofField) {
                sum = sum.plus(draft.normal(facet));
            }
        }
        return sum;
    }

    private Vec3 chord(int node) {
        int[] both = segments.around(node);
        return otherEnd(both[0], node).minus(otherEnd(both[1], node));
    }

    private Vec3 otherEnd(int segment, int node) {
        return draft.point(segments.node(segment, 1 - segments.cornerOf(segment, node)));
    }

    private Vec3 cornerAfter(int facet, int node, int steps) {
        return draft.point(facets.node(facet, (facets.cornerOf(facet, node) + steps) % 3));
    }

    private double width(int facet) {
        double longest = 0;
        for (int corner = 0; corner < 3; corner++) {
            Vec3 side =
                    draft.point(facets.node(facet, corner)).minus(draft.point(facets.node(facet, (corner + 1) % 3)));
            longest = Math.max(longest, side.dot(side));
        }
        return draft.normal(facet).length() / Math.sqrt(longest);
    }

    private double size(int node) {
        return sizes[draft.origin(node)];
    }

    private double allowance(int node) {
        return tolerance * size(node);
    }
}
