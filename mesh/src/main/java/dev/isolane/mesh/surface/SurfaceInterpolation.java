package dev.isolane.mesh.surface;

/** Where a node lies on an edge that the surface crosses. */
public enum SurfaceInterpolation {
    /** Halfway along it. */
    MIDPOINT,
    /** At the root of the line through the samples at its ends. */
    LINEAR,
    /** At the root of the cubic through four samples on its grid line. This selects {@link SurfaceMethod#MC}. */
    CUBIC,
    /** At the field's own root, to 1e-10 of the edge. */
    EXACT
}
