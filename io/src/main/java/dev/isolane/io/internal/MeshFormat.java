package dev.isolane.io.internal;

import dev.isolane.mesh.Mesh;

/** A format from which meshes are read. */
public interface MeshFormat extends InputFormat {
    Mesh read(Reading reading);
}
