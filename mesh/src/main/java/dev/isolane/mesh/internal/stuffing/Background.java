package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Vec3;

/** Positive, conforming tets in which a solid is sampled. Its coordinates are an affine image of the world's. */
interface Background {
    /** What {@link #side} returns for a face between two tets. */
    int INNER = -1;

    /** Returns the {@link Sign} of each site, which clipping changes. */
    byte[] signs();

    double excess(int site);

    /** Returns the excess at the first {@code count} x, y, z triples. It may change them, and reuse the result. */
    double[] excessAt(double[] points, int count);

    double coordinate(int site, int axis);

    Vec3 toWorld(Vec3 point);

    double squaredLength(int site, int neighbour);

    /** Returns the share of an edge within which a site snaps along it. It is tiny if that would change the shape. */
    double reach(int site, int neighbour);

    /** Returns the share within which no tet can turn over, however its other corners move within theirs. */
    double safeReach(int site, int neighbour);

    Star star(int site);

    int corner(int tet, int corner);

    /** Returns the part of the background's boundary that holds a face, or {@link #INNER}. */
    int side(int tet, int face);

    /** Returns the tet across an inner face. */
    int neighbour(int tet, int face);

    /** Returns the corner of that tet which is not on the face. */
    int opposite(int tet, int face);
}
