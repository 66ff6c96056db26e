package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.SurfaceInterpolation;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Meshes the surface of a solid with triangles.")
final class SurfaceCommand extends MesherCommand {
    @Option(
            names = "--method",
            paramLabel = "mc|mc33|mt",
            description = "Marching cubes (default), the same with the trilinear topology, or marching tets.")
    private SurfaceMethod method = SurfaceMethod.MC;

    @Option(
            names = "--interpolation",
            paramLabel = "KIND",
            description = "Where nodes lie on grid edges: midpoint, linear (default), cubic or exact.")
    private SurfaceInterpolation interpolation = SurfaceInterpolation.LINEAR;

    @Option(
            names = "--snap",
            paramLabel = "S",
            description =
                    "With mc33 or mt, move grid nodes within this share of an edge onto the surface: 0 to 0.5. Default: 0.2.")
    private @Nullable Double snap;

    @Option(names = "--mixed", description = "With mt, keep four-sided cuts as quads.")
    private boolean mixed;

    @Option(names = "--cap", description = "Close the surface in the planes of the bounds.")
    private boolean cap;

    @Option(names = "--normals", description = "Store unit normals as the node data 'normal'.")
    private boolean normals;

    @Option(names = "--stream", description = "Write STL slab by slab, for a surface that is larger than the memory.")
    private boolean stream;

    @Override
    void run(Context context) {
        if (stream) {
            stream(model -> mesher(model, cap, context), context);
        } else {
            super.run(context);
        }
    }

    @Override
    Mesh mesh(Model model, Context context) {
        return mesher(model, cap, context).mesh(model.solid());
    }

    @Override
    boolean mayBeOpen() {
        return !cap;
    }

    @Override
    Mesh closedMesh(Model model, Context context) {
        return mesher(model, true, context).mesh(model.solid());
    }

    private SurfaceMesher mesher(Model model, boolean capped, Context context) {
        SurfaceMesher mesher = SurfaceMesher.on(model.grid())
                .method(method)
                .interpolation(interpolation)
                .mixed(mixed)
                .cap(capped)
                .normals(normals)
                .execution(context.execution());
        return snap == null ? mesher : mesher.snap(snap);
    }
}
