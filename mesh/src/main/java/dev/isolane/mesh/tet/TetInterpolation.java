package dev.isolane.mesh.tet;

/** How the surface is found on an edge. It does not change the order of the elements. */
public enum TetInterpolation {
    /** The middle of the edge. */
    MIDPOINT,
    /** The root of the line through the values at the ends. */
    LINEAR,
    /** The root of the parabola through the values at the ends and in the middle. */
    QUADRATIC,
    /** The field's own root, to 1e-10 of the edge. */
    EXACT
}
