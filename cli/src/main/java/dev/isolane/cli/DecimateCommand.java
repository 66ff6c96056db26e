package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.lod.Decimator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Simplifies a surface. Its topology and its open borders stay as they are.")
final class DecimateCommand extends ChangeCommand {
    @Option(
            names = "--keep",
            paramLabel = "F",
            description = "The share of triangles to keep: above 0, and at most 1. Default: 0.5.")
    private double keep = 0.5;

    @Option(
            names = "--no-move",
            description = "Leave the remaining nodes in their places, so that their data stays exact.")
    private boolean noMove;

    @Override
    Mesh change(Mesh input, Context context) {
        Mesh mesh = Decimator.keeping(keep)
                .moveNodes(!noMove)
                .execution(context.execution())
                .decimate(input);
        // An element with n corners makes n - 2 triangles.
        long before = input.connectivity().length - 2L * input.elementCount();
        context.note("kept " + mesh.elementCount() + " of " + Figures.count(before, "triangle"));
        if (mesh.elementCount() > Math.round(keep * before)) {
            context.warn("more triangles are left than --keep " + Figures.of(keep)
                    + " asks for, because fewer would change a border or the topology, or fold the surface");
        }
        return mesh;
    }
}
