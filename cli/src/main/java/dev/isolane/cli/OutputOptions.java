package dev.isolane.cli;

import dev.isolane.field.Vec3;
import dev.isolane.io.MeshWriter;
import dev.isolane.io.WedgeWinding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.run.BadInputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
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

    @Option(
            names = "--view",
            paramLabel = "x,y,z",
            order = ORDER,
            description = "The direction from which a picture shows the mesh.")
    private @Nullable Vec3 toViewer;

    @Option(
            names = "--up",
            paramLabel = "x,y,z",
            order = ORDER,
            description = "With --view, the direction that points up. Default: z, or y when looking along z.")
    private @Nullable Vec3 up;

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

    /** Writes the slabs that a source hands over, and prints their summary. */
    void stream(Consumer<Consumer<Mesh>> source, SlabTally tally, Context context) {
        writer().warnings(context::warn).execution(context.execution()).stream(
                file -> source.accept(file.andThen(tally::add)), path);
        if (tally.isEmpty()) {
            context.warn("the mesh is empty");
        }
        context.finish(path, tally.summary());
    }

    private MeshWriter writer() {
        MeshWriter writer = MeshWriter.defaults().wedgeWinding(Values.choice("--wedge-winding", winding, WINDINGS));
        if (toViewer != null) {
            Vec3 usualUp = toViewer.x() == 0 && toViewer.y() == 0 ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1);
            writer = writer.view(toViewer, up == null ? usualUp : up);
        } else if (up != null) {
            throw new BadInputException("--up needs --view");
        }
        return colorArray == null ? writer : writer.colorBy(colorArray);
    }
}
