package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.Probe;

/** Positive, conforming tets in which a solid is sampled. Its coordinates are an affine image of the world's. */
public interface Background {
    /** What {@link #side} returns for a face between two tets. */
    int INNER = -1;

    /** Returns the {@link Sign} of each site, which clipping changes. */
    byte[] signs();

    double excess(int site);

    /** Returns the probe that takes this background's coordinates. */
    Probe probe();

    double coordinate(int site, int axis);

    Vec3 toWorld(Vec3 point);

    double squaredLength(int site, int neighbour);

    /**
     * Returns the share of an edge within which a site snaps along it, before any sign has changed. It is tiny if the
     * move would dent the boundary where the solid meets it. So a site leaves the plane of an open face only if no
     * corner of that face is inside.
     */
    double reach(int site, int neighbour);

    /** Tells whether a site that snaps along an edge must get clear of its place, however near the crossing is. */
    default boolean mustMoveClear(int site, int neighbour) {
        return false;
    }

    /** Returns the share within which no tet can turn over, however its other corners move within theirs. */
    double safeReach(int site, int neighbour);

    Star star(int site);

    int corner(int tet, int corner);

    /** Returns the part of the background's boundary that holds a face, or {@link #INNER}. */
    int side(int tet, int face);

    /** Tells whether the edge from a corner of an open face to a neighbour lies in that face's plane. */
    boolean liesInPlane(int tet, int face, int site, int neighbour);

    /** Returns the tet across an inner face. */
    int neighbour(int tet, int face);

    /** Returns the corner of that tet which is not on the face. */
    int opposite(int tet, int face);
}
