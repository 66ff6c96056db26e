package dev.isolane.mesh.internal.spatial;

import dev.isolane.mesh.Mesh;

/** A function that is the signed distance to flat triangles, and can hand them over. */
public interface Faceted {
    /**
     * Returns the mended boundary as linear triangles that share their nodes and face out of the body. Where bodies
     * overlap, or share only part of a face, it holds their buried triangles too. The caller only reads it.
     */
    Mesh facets();
}
