package dev.isolane.io.internal.vtk;

import dev.isolane.io.internal.Output;
import dev.isolane.io.internal.OutputFormat;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.Mesh;
import java.util.List;

/** VTK's XML format for unstructured grids. */
public final class VtuFormat implements OutputFormat {
    @Override
    public List<String> extensions() {
        return List.of(".vtu");
    }

    @Override
    public void write(Mesh mesh, Output output, Writing writing) {
        new VtuWriter(mesh, output, writing).write();
    }
}
