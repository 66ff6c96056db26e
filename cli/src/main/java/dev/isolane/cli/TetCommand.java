package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.tet.TetInterpolation;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Fills a solid with tets.")
final class TetCommand extends MesherCommand {
    @Option(
            names = "--lattice",
            paramLabel = "bcc|cubic",
            description = "Body-centred cubic (default), or six tets a cell.")
    private TetLattice lattice = TetLattice.BCC;

    @Option(
            names = "--interpolation",
            paramLabel = "KIND",
            description = "Where nodes lie on edges: midpoint, linear (default), quadratic or exact.")
    private TetInterpolation interpolation = TetInterpolation.LINEAR;

    @Option(
            names = "--snap",
            paramLabel = "S",
            description =
                    "Move nodes within this share of an edge onto the surface: 0 to 0.5. Default: 0.2, and on bcc 0.25 of a long edge and 0.41 of a short one.")
    private @Nullable Double snap;

    @Override
    Mesh mesh(Model model, Context context) {
        TetMesher mesher = TetMesher.on(model.grid())
                .lattice(lattice)
                .interpolation(interpolation)
                .execution(context.execution());
        return (snap == null ? mesher : mesher.snap(snap)).mesh(model.solid());
    }
}
