package dev.isolane.mesh.internal.sampling;

/** How a {@link CrossingFinder} finds the surface on an edge. */
public enum Interpolation {
    MIDPOINT,
    /** The root of the line through the ends. */
    LINEAR,
    /** The root of the parabola through the ends and the middle. */
    QUADRATIC,
    /** The root of the cubic through four samples in a row. */
    CUBIC,
    /** The field's own root. */
    EXACT
}
