package dev.isolane.io.internal.stl;

import dev.isolane.io.internal.FileHead;
import dev.isolane.io.internal.MeshFormat;
import dev.isolane.io.internal.Output;
import dev.isolane.io.internal.OutputFormat;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.Surfaces;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.Mesh;
import java.util.List;

/** Reads STL in text and binary, and writes it in binary. */
public final class StlFormat implements MeshFormat, OutputFormat {
    static final int TITLE_BYTES = 80;
    static final int HEADER_BYTES = TITLE_BYTES + Integer.BYTES;
    static final int TRIANGLE_BYTES = 50;

    @Override
    public List<String> extensions() {
        return List.of(".stl");
    }

    @Override
    public boolean recognises(FileHead head) {
        return StlReader.hasBinaryLength(head) || head.shows("(?s)\\A\\s*solid\\b.*\\bfacet\\s");
    }

    @Override
    public Mesh read(Reading reading) {
        return StlReader.read(reading);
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
