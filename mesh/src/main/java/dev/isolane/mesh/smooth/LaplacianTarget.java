package dev.isolane.mesh.smooth;

/** The figure that a move must not lower, for the node's elements and thereby for the whole mesh. */
public enum LaplacianTarget {
    /** The mean quality. The worst element may get worse, but does not invert. */
    MEAN,
    /** The lowest quality. The mean may drop. */
    MIN
}
