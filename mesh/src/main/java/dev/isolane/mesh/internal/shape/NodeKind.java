package dev.isolane.mesh.internal.shape;

/** Where a node lies, and so how it may move without changing the shape of its mesh. */
public enum NodeKind {
    /** Within one material, or in no element: free in all directions. */
    INNER,
    /** On a smooth part of the boundary, of a label interface or of a surface mesh: free in the tangent plane. */
    SURFACE,
    /** Between two feature edges that run on in nearly one direction: free along them. */
    EDGE,
    /** Where feature edges end, branch or turn, or where surfaces touch in a point. */
    CORNER,
    /** On the open border of a surface, or where a free-standing line or surface hangs on to other elements. */
    BORDER
}
