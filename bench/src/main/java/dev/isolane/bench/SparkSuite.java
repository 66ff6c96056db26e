package dev.isolane.bench;

import dev.isolane.field.Solid;
import dev.isolane.io.MeshWriter;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A large job in Spark's local mode, against the library meshing in memory and writing one VTU file. Spark runs as a
 * peer, so that this module and its other suites do without it.
 */
final class SparkSuite implements Suite {
    /** Each gives a file of about a gigabyte. */
    private static final Map<String, GridMesher> MESHERS = Map.of(
            "surface", SurfaceMesher.on(Formulas.cube(900)),
            "voxel", VoxelMesher.on(Formulas.cube(300)),
            "tet", TetMesher.on(Formulas.cube(180)));

    /** A level that no sample is on, so that both sides make the same elements. */
    private static final double LEVEL = 0.013;

    @Override
    public List<String> defaultCases() {
        return List.of("surface", "tet");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        GridMesher mesher = Formulas.named("mesher", name, MESHERS);
        Solid solid = Formulas.field("gyroid").below(LEVEL);
        Path job = report.file("job.ser");
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(job))) {
            out.writeObject(mesher);
            out.writeObject(solid);
        }
        Path whole = report.file("whole.vtu");
        Work library = () -> {
            MeshWriter.defaults().write(mesher.mesh(solid), whole);
            return whole;
        };
        String script = Machine.root().resolve("bench/peers/spark").toString();
        try (Peer spark = Peer.startProgram(List.of(script, job.toString()))) {
            double[] seconds = Timing.medians(new OnAJvm(spark), new ToNewFile(library, whole));
            report.timeRatio("Spark in local mode / the library", seconds[0], seconds[1], Goal.atMost(1.5));
            report.requireSame(
                    "elements", spark.fact("elements"), mesher.mesh(solid).elementCount(), 0);
            report.note(String.format(
                    Locale.ROOT,
                    "  %.0f files; not counted: %.1f s to start the Spark context",
                    spark.fact("pieces"),
                    spark.fact("start-up")));
        }
    }

    /** A peer that needs the same warming as our own side. */
    private record OnAJvm(Peer peer) implements Work {
        @Override
        public @Nullable Object run() throws IOException {
            return peer.run();
        }

        @Override
        public double seconds() throws IOException {
            return peer.seconds();
        }
    }
}
