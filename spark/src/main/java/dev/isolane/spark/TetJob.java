package dev.isolane.spark;

import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.tet.TetInterpolation;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "tet", description = "Fills a solid with linear tets, unimproved.")
final class TetJob extends JobCommand {
    @Option(names = "--lattice", paramLabel = "bcc|cubic", description = "Default: bcc.")
    private TetLattice lattice = TetLattice.BCC;

    @Option(
            names = "--interpolation",
            paramLabel = "KIND",
            description = "midpoint, linear, quadratic or exact. Default: linear, but exact for a coarsened scan.")
    private @Nullable TetInterpolation interpolation;

    @Option(names = "--snap", paramLabel = "S", description = "The share of an edge within which nodes snap: 0 to 0.5.")
    private @Nullable Double snap;

    @Override
    GridMesher mesher(JobSource source) {
        TetMesher mesher = TetMesher.on(source.grid()).lattice(lattice);
        mesher = interpolation == null ? mesher : mesher.interpolation(interpolation);
        return snap == null ? mesher : mesher.snap(snap);
    }
}
