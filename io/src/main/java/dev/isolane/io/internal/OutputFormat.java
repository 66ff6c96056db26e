package dev.isolane.io.internal;

import dev.isolane.mesh.Mesh;

/** A format in which meshes are written. */
public interface OutputFormat extends Format {
    void write(Mesh mesh, Output output, Writing writing);
}
