package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Pieces;
import dev.isolane.mesh.internal.spatial.PlacedTriangle;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tests the facets that a trial has made or reshaped against all near them, neighbours included. Positive tets do not
 * make this needless: two parts of a boundary can pass through each other from outside. One thread's scratch.
 */
final class CrossingGuard {
    private final EditMesh mesh;
    private final Simplices facets;
    private final Pieces pieces;
    private final FacetIndex index;
    private final TouchedFacets changes;
    private final Marks touched;

    /** The touched facets that are alive, with their triangles and boxes. */
    private final IntArrayList changed = new IntArrayList();

    private PlacedTriangle[] triangles = new PlacedTriangle[0];
    private double[] boxes = new double[0];

    private final double[] reach = Aabb.empty();
    private final IntArrayList near = new IntArrayList();
    private final PlacedTriangle other = new PlacedTriangle();
    private final Marks seenPieces = new Marks();

    /** The zone's facets, until the first test needs them in the index. */
    private @Nullable IntList waiting;

    private boolean tested;

    CrossingGuard(EditMesh mesh, TouchedFacets changes) {
        this.changes = changes;
        this.touched = changes.slots();
        this.mesh = mesh;
        this.facets = mesh.facets;
        this.pieces = mesh.pieces;
        this.index = new FacetIndex(mesh);
    }

    void enter(Zone zone) {
        waiting = zone.facets;
    }

    boolean allowsChanges() {
        if (touched.size() == 0) {
            return true;
        }
        if (waiting != null) {
            index.reset(waiting);
            waiting = null;
        }
        tested = true;
        placeChanged();
        index.search(reach, near);
        return !areFlatOrMeet() && !meetOthers() && !passOverAPiece();
    }

    /** Ends a trial, once it is kept or undone. */
    void settle() {
        for (int position = 0; tested && position < touched.size(); position++) {
            index.update(touched.get(position));
        }
        tested = false;
    }

    private void placeChanged() {
        changed.clear();
        Aabb.clear(reach);
        for (int position = 0; position < touched.size(); position++) {
            if (facets.isAlive(touched.get(position))) {
                changed.add(touched.get(position));
            }
        }
        if (triangles.length < changed.size()) {
            triangles = new PlacedTriangle[2 * changed.size()];
            Arrays.setAll(triangles, unused -> new PlacedTriangle());
            boxes = new double[Aabb.SIZE * triangles.length];
        }
        for (int position = 0; position < changed.size(); position++) {
            place(triangles[position], changed.getInt(position));
            Aabb.aroundFacet(mesh, changed.getInt(position), boxes, Aabb.SIZE * position);
            Aabb.include(reach, boxes, Aabb.SIZE * position);
        }
        changes.includeOld(reach);
    }

    private boolean areFlatOrMeet() {
        for (int first = 0; first < changed.size(); first++) {
            if (triangles[first].isFlat()) {
                return true;
            }
            for (int second = 0; second < first; second++) {
                if (triangles[first].touches(triangles[second])) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean meetOthers() {
        for (int position = 0; position < near.size(); position++) {
            int entry = near.getInt(position);
            if (!touched.contains(index.facetOf(entry)) && meet(entry)) {
                return true;
            }
        }
        return false;
    }

    private boolean meet(int entry) {
        boolean placed = false;
        for (int position = 0; position < changed.size(); position++) {
            if (index.overlaps(entry, boxes, Aabb.SIZE * position)) {
                if (!placed) {
                    place(other, index.facetOf(entry));
                    placed = true;
                }
                if (triangles[position].touches(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A small piece can lie wholly between the old facets and the new, and so change sides without meeting either. */
    private boolean passOverAPiece() {
        seenPieces.clear();
        for (int position = 0; position < changed.size(); position++) {
            seenPieces.add(pieces.pieceOf(facets.origin(changed.getInt(position))));
        }
        for (int position = 0; position < near.size(); position++) {
            int facet = index.facetOf(near.getInt(position));
            if (!touched.contains(facet) && seenPieces.add(pieces.pieceOf(facets.origin(facet))) && isSwept(facet)) {
                return true;
            }
        }
        return false;
    }

    /** The old and the new facets enclose the space between them, so their solid angles differ by a whole sphere there. */
    private boolean isSwept(int facet) {
        Vec3 point =
                corner(facet, 0).plus(corner(facet, 1)).plus(corner(facet, 2)).times(1.0 / 3);
        double[] difference = {0};
        changes.forEachNew((origin, a, b, c) ->
                difference[0] += Vectors.solidAngle(a.minus(point), b.minus(point), c.minus(point)));
        changes.forEachOld((origin, a, b, c) ->
                difference[0] -= Vectors.solidAngle(a.minus(point), b.minus(point), c.minus(point)));
        return Math.abs(difference[0]) > 2 * Math.PI;
    }

    private Vec3 corner(int facet, int corner) {
        return mesh.point(facets.node(facet, corner));
    }

    private void place(PlacedTriangle triangle, int facet) {
        triangle.moveTo(mesh.coordinates(), facets.node(facet, 0), facets.node(facet, 1), facets.node(facet, 2));
    }
}
