package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads a mesh, changes it and writes it. */
abstract class ChangeCommand extends Subcommand {
    @Parameters(paramLabel = "MESH", description = "The mesh file to read.")
    private Path input = Path.of("");

    @Mixin
    private OutputOptions output = new OutputOptions();

    abstract Mesh change(Mesh mesh, Context context);

    @Override
    final void run(Context context) {
        output.check();
        output.write(change(context.readMesh(input), context), context);
    }
}
