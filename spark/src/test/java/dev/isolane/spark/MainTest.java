package dev.isolane.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Volume;
import dev.isolane.io.VolumeReader;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class MainTest {
    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    private int run(String command, Object source, String flags) {
        Stream<String> start = Stream.of(command, source.toString(), "-o", index().toString());
        PrintWriter writer = new PrintWriter(said);
        return Main.parser()
                .setOut(writer)
                .setErr(writer)
                .execute(Stream.concat(start, Stream.of(flags.split(" "))).toArray(String[]::new));
    }

    private Path index() {
        return folder.resolve("out.pvtu");
    }

    @Test
    void meshesAFormula() throws IOException {
        String flags = "--bounds -1,1,-1,1,-1,1 --cell 0.25 --set r=0.8 --inside above --lattice cubic --tile 4";
        assertThat(run("tet", "-offset(sphere(r), 0)", flags))
                .as(said::toString)
                .isZero();
        TetMesher mesher = TetMesher.on(Grid.of(Bounds.of(-1, 1, -1, 1, -1, 1), 0.25));
        Welding.assertWeldsTo(
                mesher.lattice(TetLattice.CUBIC)
                        .mesh(Field.parse("-offset(sphere(0.8), 0)").above(0)),
                index());
        assertThat(said.toString()).contains("in 8 files");
    }

    @Test
    void meshesTheVoxelsOfAScan() throws IOException {
        Path path = Files.writeString(
                folder.resolve("in.nrrd"),
                "NRRD0004\ntype: float\ndimension: 3\nsizes: 2 2 2\nencoding: text\n\n0 1 2 3 4 5 6 7\n");
        assertThat(run("voxel", path, "--level 2.5 --tile 1"))
                .as(said::toString)
                .isZero();
        Volume scan = VolumeReader.defaults().read(path);
        Welding.assertWeldsTo(VoxelMesher.onVoxelsOf(scan).mesh(scan.above(2.5)), index());
        assertThat(said.toString()).contains("5 elements in 5 files");
    }

    @Test
    void badInputExitsWithTwo() {
        assertThat(run("surface", "x", "--cell 0.1")).isEqualTo(2);
        assertThat(run("surface", folder.resolve("gone.nhdr"), "--level 1")).isEqualTo(2);
        assertThat(said.toString()).contains("--bounds", "no such file").doesNotContain("\tat ");
        assertThat(folder).isEmptyDirectory();
    }
}
