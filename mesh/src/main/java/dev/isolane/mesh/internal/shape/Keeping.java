package dev.isolane.mesh.internal.shape;

/** How much of a mesh's detail an operation takes for its shape. */
public enum Keeping {
    /** Every edge and node that bends by more than the feature angle. For operations that only move nodes. */
    EVERY_BEND,

    /** Bends that form lines, planes, and the outlines of sets. The roughness of a scan may change. */
    CREASES,

    /** The same but for a grid's stairs and small planes, and all places where the skin is no oriented manifold. */
    OUTLINE
}
