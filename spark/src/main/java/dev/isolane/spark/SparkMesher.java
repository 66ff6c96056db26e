package dev.isolane.spark;

import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import dev.isolane.io.VolumeReader;
import dev.isolane.mesh.CellBox;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Cuts a mesher's grid into tiles, has a Spark task mesh each and write it as a VTU file, and lists those in a {@code
 * .pvtu} index. The tiles' meshes fit as {@link GridMesher} promises, and the driver never holds one.
 *
 * <p>The index appears only when all files have, and a task may run any number of times. A job that fails or is
 * cancelled leaves no file, and an earlier result as it was. The driver and all workers must see the index's folder
 * under the same path. Instances are immutable and thread-safe.
 */
public final class SparkMesher {
    /** The library samples rows of this many cells at once. A tile of tets of this side takes about 100 MB. */
    private static final int ROW = 63;

    private static final CellBox NO_CELLS = new CellBox(0, 0, 0, 0, 0, 0);

    private final JavaSparkContext spark;
    private final GridMesher mesher;
    private final int tileSide;
    private final Execution execution;

    /** Makes a solid of a scan. It runs on the driver and on each executor. */
    @FunctionalInterface
    public interface ScanRule extends Serializable {
        Solid solidOf(Volume scan);
    }

    private SparkMesher(JavaSparkContext spark, GridMesher mesher, int tileSide, Execution execution) {
        this.spark = spark;
        this.mesher = mesher;
        this.tileSide = tileSide;
        this.execution = execution;
    }

    /** Runs a mesher on a context, which stays the caller's to stop. */
    public static SparkMesher on(JavaSparkContext spark, GridMesher mesher) {
        int rows = mesher instanceof TetMesher ? 1 : mesher instanceof VoxelMesher ? 2 : 4;
        return new SparkMesher(spark, mesher, rows * ROW, Execution.allCores());
    }

    /** Sets the most cells along a side of a tile. The default is 252 for a surface, 126 for voxels and 63 for tets. */
    public SparkMesher tileSide(int cells) {
        return new SparkMesher(spark, mesher, Require.atLeast("the side of a tile", cells, 1), execution);
    }

    /** Sets progress and cancellation, and the driver's own threads. A task has the cores that Spark gives it. */
    public SparkMesher execution(Execution chosen) {
        return new SparkMesher(spark, mesher, tileSide, chosen);
    }

    /**
     * Meshes a solid that can be serialized, as any from a formula or from builders can.
     *
     * @throws dev.isolane.run.BadInputException if an option needs the whole mesh, the solid cannot be serialized, or
     *     the index cannot be made at this path
     * @throws dev.isolane.run.IsolaneException if a task fails for good
     */
    public SparkResult mesh(Solid solid, Path index) {
        return run(() -> solid, index);
    }

    /**
     * Meshes a scan that all workers see under the same path. Each executor opens it once: raw data is mapped, so that
     * only the tiles' own part is read, but any other is unpacked whole into each executor's heap.
     */
    public SparkResult mesh(Path scan, ScanRule rule, Path index) {
        String name = scan.toAbsolutePath().toString();
        return run(() -> rule.solidOf(VolumeReader.defaults().read(Path.of(name))), index);
    }

    private SparkResult run(PiecePlan.SolidSource source, Path index) {
        try (PieceFolder folder = PieceFolder.create(index);
                Job job = Job.start(execution)) {
            Solid solid = source.open();
            GridMesher onDriver = mesher.execution(execution);
            List<CellBox> tiles = onDriver.split(solid, tileSide);
            Mesh empty = onDriver.mesh(solid, NO_CELLS);
            PiecePlan plan = new PiecePlan(mesher, source, tiles, folder.draft().toString());
            return folder.publish(PieceTasks.run(spark, plan, job), empty, job);
        }
    }
}
