package dev.isolane.cli;

import dev.isolane.io.MeshWriter;
import dev.isolane.io.WedgeWinding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file that a command writes, and the flags on how. */
final class OutputOptions {
    private static final int ORDER = Subcommand.OUTPUT_FLAGS;
    private static final Map<String, WedgeWinding> WINDINGS =
            Map.of("9.1", WedgeWinding.VTK_9_1, "9.7", WedgeWinding.VTK_9_7);

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            order = ORDER,
            description = "The file to write. Its extension picks the format.")
    private Path path = Path.of("");

    @Option(
            names = "--wedge-winding",
            paramLabel = "9.1|9.7",
            order = ORDER,
            description = "The VTK version that wedges are wound for. Default: 9.1.")
    private String winding = "9.1";

    @Option(
            names = {"--color", "--colour"},
            paramLabel = "ARRAY",
            order = ORDER,
            description = "The node or element data that colours a picture.")
    private @Nullable String colorArray;

    /** Refuses an unusable path or flag before any long work. */
    void check() {
        writer().check(path);
    }

    /** Writes the mesh and prints the summary. */
    void write(Mesh mesh, Context context) {
        // Measured first, so that nothing can fail once the old file is gone.
        MeshSummary summary = MeshSummary.of(mesh, context.execution());
        writer().warnings(context::warn).execution(context.execution()).write(mesh, path);
        if (mesh.elementCount() == 0) {
            context.warn("the mesh is empty");
        }
        if (summary.invertedElements() > 0) {
            context.warn("the mesh has " + Figures.count(summary.invertedElements(), "inverted element")
                    + "; the worst is element " + summary.worstElement());
        }
        context.finish(path, MeshWords.summary(mesh, summary));
    }

    private MeshWriter writer() {
        MeshWriter writer = MeshWriter.defaults().wedgeWinding(Values.choice("--wedge-winding", winding, WINDINGS));
        return colorArray == null ? writer : writer.colorBy(colorArray);
    }
}
