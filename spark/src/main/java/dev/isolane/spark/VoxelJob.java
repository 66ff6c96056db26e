package dev.isolane.spark;

import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.mesh.voxel.VoxelMode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "voxel", description = "Meshes a solid with the cells of the grid.")
final class VoxelJob extends JobCommand {
    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "any, all, centroid, boundary or notrim. Default: any; for a scan's own voxels, centroid.")
    private @Nullable VoxelMode mode;

    @Override
    GridMesher mesher(JobSource source) {
        VoxelMesher mesher =
                source.scanAsItIs().map(VoxelMesher::onVoxelsOf).orElseGet(() -> VoxelMesher.on(source.grid()));
        return mode == null ? mesher : mesher.mode(mode);
    }
}
