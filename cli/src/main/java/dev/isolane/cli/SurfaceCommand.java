package dev.isolane.cli;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.SurfaceInterpolation;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;

final class SurfaceCommand extends MesherCommand {
    private final Flag<SurfaceMethod> method = flags.withDefault(
            "--method mc|mc33|mt",
            SurfaceMethod.MC,
            "Marching cubes (default), the same with the trilinear topology, or marching tets.");

    private final Flag<SurfaceInterpolation> interpolation = flags.optional(
            "--interpolation KIND",
            SurfaceInterpolation.class,
            "Where nodes lie on grid edges: midpoint, linear, cubic or exact. Default: linear, but exact for a scan on cells coarser than its voxels.");

    private final Flag<Double> snap = flags.optional(
            "--snap S",
            Double.class,
            "With mc33 or mt, move grid nodes within this share of an edge onto the surface: 0 to 0.5. Default: 0.2.");

    private final Flag<Boolean> mixed = flags.toggle("--mixed", "With mt, keep four-sided cuts as quads.");

    private final Flag<Boolean> cap = flags.toggle("--cap", "Close the surface in the planes of the bounds.");

    private final Flag<Boolean> normals = flags.toggle("--normals", "Store unit normals as the node data 'normal'.");

    private final Flag<Boolean> stream =
            flags.toggle("--stream", "Write STL slab by slab, for a surface that is larger than the memory.");

    private final FitFlags fit = new FitFlags(flags);

    SurfaceCommand() {
        super("Meshes the surface of a solid with triangles.");
    }

    @Override
    void run(Context context) {
        if (stream.get()) {
            stream(model -> mesher(model, cap.get(), context), context);
        } else {
            super.run(context);
        }
    }

    @Override
    boolean mayLoseThinParts() {
        return !fit.isSharp();
    }

    @Override
    Mesh mesh(Model model, Context context) {
        return mesher(model, cap.get(), context).mesh(model.solid());
    }

    @Override
    boolean mayBeOpen() {
        return !cap.get();
    }

    @Override
    Mesh closedMesh(Model model, Context context) {
        return mesher(model, true, context).mesh(model.solid());
    }

    private SurfaceMesher mesher(Model model, boolean capped, Context context) {
        SurfaceMesher mesher = fit.applyTo(SurfaceMesher.on(model.grid()))
                .method(method.get())
                .mixed(mixed.get())
                .cap(capped)
                .normals(normals.get())
                .execution(context.execution());
        mesher = interpolation.isGiven() ? mesher.interpolation(interpolation.get()) : mesher;
        return snap.isGiven() ? mesher.snap(snap.get()) : mesher;
    }
}
