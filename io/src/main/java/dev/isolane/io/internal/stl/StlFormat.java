package dev.isolane.io.internal.stl;

import dev.isolane.io.internal.Output;
import dev.isolane.io.internal.OutputFormat;
import dev.isolane.io.internal.Surfaces;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.Mesh;
import java.util.List;

/** Writes binary STL. */
public final class StlFormat implements OutputFormat {
    static final int TITLE_BYTES = 80;
    static final int HEADER_BYTES = TITLE_BYTES + Integer.BYTES;
    static final int TRIANGLE_BYTES = 50;

    @Override
    public List<String> extensions() {
        return List.of(".stl");
    }

    @Override
    public void write(Mesh mesh, Output output, Writing writing) {
        Mesh surface = Surfaces.of(mesh, writing);
        writing.droppedData(mesh);
        writing.droppedSets(mesh);
        output.expect((long) TRIANGLE_BYTES * surface.elementCount());
        StlWriter writer = new StlWriter(output, writing);
        writer.add(surface);
        writer.finish();
    }
}
