package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.io.MeshReader;
import dev.isolane.io.MeshWriter;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.TetSplitter;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes and reads five million tets as VTU, or triangles as STL, against VTK with the same encoding. */
final class FilesSuite implements Suite {
    private static final Map<String, IntFunction<Mesh>> MESHES =
            Map.of("vtu", FilesSuite::tets, "stl", FilesSuite::triangles);

    @Override
    public List<String> defaultCases() {
        return List.of("vtu", "stl");
    }

    @Override
    public void run(String format, Report report) throws IOException {
        IntFunction<Mesh> meshes = Formulas.named("format", format, MESHES);
        Mesh mesh = meshes.apply(10);
        Path ours = report.file("ours." + format);
        Path theirs = report.file("theirs." + format);
        Work write = writing(mesh, ours);
        Work read = () -> MeshReader.defaults().read(ours);
        write.run();
        try (Peer peer = Peer.start("files.py", "write", ours, theirs)) {
            report.speedUp("write, VTK / ours", write, new ToNewFile(peer, theirs), Goal.atLeast(1));
            report.requireSame("bytes", (double) Files.size(ours), (double) Files.size(theirs), 0.001);
        }
        try (Peer peer = Peer.start("files.py", "read", ours)) {
            report.speedUp("read, VTK / ours", read, peer, Goal.atLeast(1));
            Mesh found = MeshReader.defaults().read(ours);
            report.requireSame("elements", found.elementCount(), peer.fact("elements"), 0);
            report.requireSame(
                    "coordinate sum", Arrays.stream(found.coordinates()).sum(), peer.fact("coordinate sum"), 1e-9);
        }
        Path small = report.file("small." + format);
        double[] seconds = Timing.medians(write, writing(meshes.apply(1), small));
        report.timeRatio("write ten times the elements, time / time", seconds[0], seconds[1], Goal.atMost(12));
        seconds = Timing.medians(read, () -> MeshReader.defaults().read(small));
        report.timeRatio("read ten times the elements, time / time", seconds[0], seconds[1], Goal.atMost(12));
    }

    private static Work writing(Mesh mesh, Path file) {
        Work write = () -> {
            MeshWriter.defaults().write(mesh, file);
            return file;
        };
        return new ToNewFile(write, file);
    }

    /** Returns half a million tets for each unit of length, without data or sets. */
    private static Mesh tets(int length) {
        Mesh hexes = VoxelMesher.on(Grid.of(Bounds.of(0, 92, 0, 91, 0, 10 * length), 1))
                .mesh(Field.constant(-1));
        Mesh tets = TetSplitter.defaults().split(hexes).mesh();
        return Mesh.of(tets.coordinates(), tets.type(0), tets.connectivity());
    }

    /** Returns half a million triangles for each unit of length. */
    private static Mesh triangles(int length) {
        return SurfaceMesher.on(Grid.of(Bounds.of(0, 4, 0, 4, 0, length), 1.0 / 57))
                .mesh(Field.parse("gyroid(1) - 0.1"));
    }
}
