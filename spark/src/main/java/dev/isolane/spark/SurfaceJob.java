package dev.isolane.spark;

import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.surface.SurfaceInterpolation;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "surface", description = "Meshes the surface of a solid with triangles, unsnapped.")
final class SurfaceJob extends JobCommand {
    @Option(names = "--method", paramLabel = "mc|mc33|mt", description = "Default: mc.")
    private SurfaceMethod method = SurfaceMethod.MC;

    @Option(
            names = "--interpolation",
            paramLabel = "KIND",
            description = "midpoint, linear, cubic or exact. Default: linear, but exact for a coarsened scan.")
    private @Nullable SurfaceInterpolation interpolation;

    @Option(names = "--snap", paramLabel = "0", description = "Tiles are never snapped.")
    private double snap;

    @Option(names = "--mixed", description = "With mt, keep four-sided cuts as quads.")
    private boolean mixed;

    @Option(names = "--cap", description = "Close the surface in the planes of the bounds.")
    private boolean cap;

    @Option(names = "--normals", description = "Store unit normals as the node data 'normal'.")
    private boolean normals;

    @Override
    GridMesher mesher(JobSource source) {
        SurfaceMesher mesher = SurfaceMesher.on(source.grid())
                .snap(snap)
                .method(method)
                .normals(normals)
                .mixed(mixed)
                .cap(cap);
        return interpolation == null ? mesher : mesher.interpolation(interpolation);
    }
}
