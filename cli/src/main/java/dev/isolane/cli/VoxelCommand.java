package dev.isolane.cli;

import dev.isolane.field.Grid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.DataSampler;
import dev.isolane.mesh.fraction.VolumeFraction;
import dev.isolane.mesh.voxel.LabelMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.mesh.voxel.VoxelMode;
import dev.isolane.run.BadInputException;
import java.util.Optional;

final class VoxelCommand extends MesherCommand {
    private final Flag<VoxelMode> mode = flags.optional(
            "--mode MODE",
            VoxelMode.class,
            "Keep a cell if any or all of its nodes are inside, or its centroid; if it is on the boundary; or always (notrim). Default: any; for a volume's own voxels, centroid.");

    private final Flag<Boolean> labels =
            flags.toggle("--labels", "Mesh a label image: a hex for each non-zero voxel, and a set for each label.");

    VoxelCommand() {
        super("Meshes a solid with the cells of a grid, as hexes.");
    }

    @Override
    Mesh mesh(Model model, Context context) {
        if (labels.get()) {
            return meshLabels(model, context);
        }
        Grid grid = model.grid();
        VoxelMesher mesher = ownVoxels(model)
                .map(VoxelMesher::onVoxelsOf)
                .orElseGet(() -> VoxelMesher.on(grid))
                .execution(context.execution());
        Mesh mesh = (mode.isGiven() ? mesher.mode(mode.get()) : mesher).mesh(model.solid());
        if (model.source() instanceof PartSource part && model.container().isEmpty()) {
            // The solid knows the distance only near its surface.
            return DataSampler.atNodes("func").execution(context.execution()).sample(mesh, part.field());
        }
        return mesh;
    }

    @Override
    boolean mayLoseThinParts() {
        return !mode.value().equals(Optional.of(VoxelMode.NOTRIM));
    }

    private static Optional<Volume> ownVoxels(Model model) {
        return model.volume()
                .filter(volume ->
                        !model.options().choosesGrid() && model.container().isEmpty());
    }

    @Override
    VolumeFraction fraction(double share, Model model, Context context) {
        Grid grid = model.grid();
        VolumeFraction search = VolumeFraction.of(share, grid);
        return ownVoxels(model).isPresent()
                ? search.whole(Math.abs(grid.frame().determinant()) * (double) grid.nodeCount())
                : search;
    }

    private Mesh meshLabels(Model model, Context context) {
        Volume image = model.volume().orElseThrow(() -> new BadInputException("--labels needs a volume as its SOURCE"));
        if (mode.isGiven() || model.options().choosesGrid() || model.options().choosesSolid()) {
            throw new BadInputException(
                    "--labels meshes every non-zero voxel as it is, so it takes no --bounds, --cell, --level, --fraction, --inside, --within, --blur or --mode");
        }
        Mesh mesh = LabelMesher.defaults().execution(context.execution()).mesh(image);
        long count = mesh.elementSets().keySet().stream()
                .filter(name -> name.startsWith("LABEL_"))
                .count();
        context.note(Figures.count(count, "label"));
        return mesh;
    }
}
