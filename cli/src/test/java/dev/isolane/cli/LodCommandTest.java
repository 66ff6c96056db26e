package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.io.MeshReader;
import dev.isolane.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LodCommandTest {
    private static final String WORLD = "--bounds -16,16,-16,16,-16,16 --cell 1 --block 4 --focus 11,0,0 --detail 0.5 ";

    @TempDir
    Path folder;

    private Outcome run(String command, Object source, String flags) {
        return Outcome.of(command, source, flags, "-o", folder.resolve(command + ".vtu"));
    }

    private Mesh made(String command, Object source, String flags) {
        run(command, source, flags).succeeded();
        return MeshReader.defaults().read(folder.resolve(command + ".vtu"));
    }

    @Test
    void blocksKeepTheirOwnNodesUnlessWelded() {
        Mesh apart = made("lod", "sphere(11) + 0.1*h", WORLD + "--normals --provenance");
        assertThat(apart.nodeData()).containsOnlyKeys("normal", "sample_from", "sample_to", "fraction");
        assertThat(apart.elementData().get("level").longs()).containsOnly(0, 1);
        assertThat(apart.topology().borderEdges()).isNotEmpty();
        for (String flag : new String[] {"--weld", "--largest"}) {
            Mesh welded = made("lod", "sphere(11) + 0.1*h", WORLD + flag);
            assertThat(welded.elementCount()).isEqualTo(apart.elementCount());
            assertThat(welded.topology().borderEdges()).isEmpty();
        }
    }

    @Test
    void aWorldMayBeWiderThanAnyGrid() {
        String flags = "--bounds 0,2^24,0,2^24,0,2^24 --cell 1 --block 2 --detail 0.1 --focus 9,9,9";
        Mesh mesh = made("lod", "z - 9.5 - 0.01*h", flags);
        assertThat(mesh.elementData().get("level").longs()).contains(0, 10, 20);
    }

    @Test
    void tellsOfOverhangAndNaN() {
        Outcome outcome = run("lod", "sqrt(x) - 2", "--bounds -4,9,0,8,0,8 --cell 1 --block 4")
                .succeeded();
        assertThat(outcome.out()).contains("past the bounds, up to (12, 8, 8)");
        assertThat(outcome.err()).contains("NaN");
    }

    @Test
    void aVolumeBringsItsBoundsAndCanBeMipmapped() throws IOException {
        String header = "NRRD0004\ntype: float\ndimension: 3\nsizes: 9 9 9\nspacings: 1 1 1\nencoding: text\n\n";
        String speck = "0 ".repeat(364) + "1 " + "0 ".repeat(364);
        Path scan = Files.writeString(folder.resolve("speck.nrrd"), header + speck + "\n");
        assertThat(made("lod", scan, "--level 0.5 --block 2 --detail 0").elementCount())
                .isEqualTo(8);
        assertThat(made("lod", scan, "--level 0.5 --block 2 --detail 0 --mip").elementCount())
                .isZero();
    }

    @Test
    void decimatesAndWarnsWhenBordersForbidMore() {
        int before = made("lod", "sphere(11)", WORLD + "--weld").elementCount();
        Path blocks = folder.resolve("lod.vtu");
        assertThat(made("decimate", blocks, "--keep 0.25").elementCount()).isBetween(before / 4 - 2, before / 4 + 1);
        made("lod", "sphere(11)", WORLD);
        assertThat(run("decimate", blocks, "--keep 0.01").succeeded().err()).contains("more triangles are left");
        run("decimate", blocks, "--keep 2").refusedWith("not 2");
    }

    @Test
    void decimatesToAToleranceAndTellsWhatChanged() {
        int before = made("lod", "sphere(11)", WORLD + "--weld").elementCount();
        Path ball = folder.resolve("lod.vtu");
        assertThat(made("decimate", ball, "--tolerance 0.5").elementCount()).isLessThan(before / 3);
        assertThat(run("decimate", ball, "--tolerance 0.5").succeeded().out())
                .contains("deviation 0.4", "volume changed by");
        assertThat(run("decimate", ball, "--tolerance 0.01 --keep 0.1")
                        .succeeded()
                        .err())
                .contains("pass the tolerance");
        run("decimate", ball, "--tolerance -1").refusedWith("tolerance");
        run("decimate", ball, "--labels none").refusedWith("'none'");
    }

    @Test
    void refusesWithTheOffendingValue() {
        run("lod", "x", WORLD + "--block 7").refusedWith("not 7");
        run("lod", "x", WORLD + "--levels 0").refusedWith("not 0");
        run("lod", "x", WORLD + "--detail -1").refusedWith("not -1");
        run("lod", "x", WORLD + "--mip").refusedWith("--mip");
        run("lod", "x", "--cell 1").refusedWith("--bounds");
    }
}
