package dev.isolane.cli;

import dev.isolane.io.FileKind;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.run.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Tells what a file holds, and whether a mesh is fit to solve on.")
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A mesh, or a volume file or folder.")
    private Path path = Path.of("");

    @Option(names = "--json", description = "Print one JSON object, for scripts.")
    private boolean json;

    @Mixin
    private VolumeOptions volumeOptions = new VolumeOptions();

    @Override
    void run(Context context) {
        Facts facts =
                kind() == FileKind.VOLUME ? VolumeFacts.of(volumeOptions.read(path, context)) : meshFacts(context);
        context.print(json ? facts.json() : facts.text());
    }

    private FileKind kind() {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file");
        }
        return FileKind.of(path).orElseThrow(() -> new BadInputException(path + ": not a known volume or mesh format"));
    }

    private Facts meshFacts(Context context) {
        volumeOptions.requireUnused();
        Mesh mesh = context.readMesh(path);
        return MeshFacts.of(mesh, MeshReport.of(mesh, context.execution()));
    }
}
