package dev.isolane.io.internal.vtk;

import dev.isolane.io.internal.Output;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The {@code .pvtu} file through which VTK and ParaView open many VTU files as one mesh. */
public final class PvtuIndex {
    private static final String BEFORE_SOURCE = "<Piece Source=\"";
    private static final String AFTER_SOURCE = "\"/>";

    private PvtuIndex() {}

    /**
     * Writes an index.
     *
     * @param model a mesh with the data arrays that every piece has
     * @param sources the pieces' paths, relative to the index and with slashes
     */
    public static void write(Mesh model, List<String> sources, Output output) {
        output.text("<?xml version=\"1.0\"?>\n<VTKFile type=\"PUnstructuredGrid\" version=\"1.0\"")
                .text(" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<PUnstructuredGrid GhostLevel=\"0\">\n");
        declare("PPointData", model.nodeData(), output);
        declare("PCellData", model.elementData(), output);
        declare("PPoints", Map.of("Points", DataArray.of(3, model.coordinates())), output);
        for (String source : sources) {
            output.text(BEFORE_SOURCE + VtuWriter.escaped(source) + AFTER_SOURCE + "\n");
        }
        output.text("</PUnstructuredGrid>\n</VTKFile>\n");
    }

    private static void declare(String tag, Map<String, DataArray> data, Output output) {
        output.text("<" + tag + ">\n");
        data.forEach((name, array) -> output.text("  <PDataArray type=\"" + (array.isInteger() ? "Int64" : "Float64")
                + "\" Name=\"" + VtuWriter.escaped(name) + "\" NumberOfComponents=\"" + array.components() + "\"/>\n"));
        output.text("</" + tag + ">\n");
    }

    /** Returns the rest of each source with this start, from an index that {@link #write} wrote. */
    public static List<String> sourcesAfter(String start, Path index) throws IOException {
        String before = BEFORE_SOURCE + VtuWriter.escaped(start);
        try (BufferedReader reader = Files.newBufferedReader(index, StandardCharsets.UTF_8)) {
            return reader.lines()
                    .filter(line -> line.startsWith(before) && line.endsWith(AFTER_SOURCE))
                    .map(line -> line.substring(before.length(), line.length() - AFTER_SOURCE.length()))
                    .toList();
        }
    }
}
