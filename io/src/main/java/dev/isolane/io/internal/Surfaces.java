package dev.isolane.io.internal;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.BoundaryExtractor;

/** What a format that holds only surfaces takes of a mesh. */
public final class Surfaces {
    private Surfaces() {}

    /** Returns the boundary of the volume elements or, if there are none, the mesh itself. */
    public static Mesh of(Mesh mesh, Writing writing) {
        if (mesh.types().stream().noneMatch(type -> type.dimension() == 3)) {
            return mesh;
        }
        if (mesh.types().stream().anyMatch(type -> type.dimension() < 3)) {
            writing.warn("only the boundary of the volume elements is written; surface and line elements are left out");
        }
        return BoundaryExtractor.defaults().execution(writing.job().execution()).extract(mesh);
    }
}
