package dev.isolane.mesh.smooth;

/** Which positions of its neighbours a node sees in a sweep. */
public enum LaplacianMethod {
    /** The positions already updated. Nodes take turns in an order that depends on the connectivity alone. */
    SEQUENTIAL,
    /**
     * Those of the previous sweep. Moves that are bad in combination are undone. Slower, but the numbering of the nodes
     * matters only to rounding.
     */
    SIMULTANEOUS
}
