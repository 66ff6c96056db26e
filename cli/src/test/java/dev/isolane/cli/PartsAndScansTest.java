package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.io.MeshReader;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.quality.MeshSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartsAndScansTest {
    private static final String UNIT = "--bounds 0,1,0,1,0,1 --cell 0.1 ";

    @TempDir
    Path folder;

    private Path cube;

    @BeforeEach
    void writeCube() {
        cube = folder.resolve("cube.stl");
        Outcome.of("surface", "-1", "--bounds 1,3,1,3,1,3 --cell 2 --cap -o", cube)
                .succeeded();
    }

    private Outcome run(String command, Object source, String flags, Object... more) {
        Object[] rest = Arrays.copyOf(more, more.length + 2);
        rest[more.length] = "-o";
        rest[more.length + 1] = folder.resolve("out.vtu");
        return Outcome.of(command, source, flags, rest);
    }

    private Mesh made(String command, Object source, String flags, Object... more) {
        run(command, source, flags, more).succeeded();
        return MeshReader.defaults().read(folder.resolve("out.vtu"));
    }

    private static double size(Mesh mesh) {
        return MeshSummary.of(mesh).size();
    }

    /** Five voxels a side, with the values 0 to 124. */
    private Path scan() throws IOException {
        String samples = IntStream.range(0, 125).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        String header = "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 5 5 5\nencoding: text\n\n";
        return Files.writeString(folder.resolve("scan.nrrd"), header + samples + "\n");
    }

    @Test
    void aPartThatIsStillOpenIsWarnedOfEvenWhenQuiet() throws IOException {
        String threeSides = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\n";
        Path open = Files.writeString(folder.resolve("open.obj"), threeSides);
        Path turned = Files.writeString(folder.resolve("turned.obj"), threeSides + "f 2 4 3\n");
        assertThat(run("tet", open, "--cell 0.1 --quiet").succeeded().err()).contains("is not closed");
        assertThat(run("tet", turned, "--cell 0.1").succeeded().err()).doesNotContain("is not closed");
    }

    @Test
    void aMeshIsASourceWithItsOwnBoundsAndExactValues() {
        Mesh all = made("voxel", cube, "--cell 0.25 --mode notrim");
        assertThat(MeshReport.of(all).bounds()).contains(Bounds.of(0.5, 3.5, 0.5, 3.5, 0.5, 3.5));
        assertThat(Arrays.stream(all.nodeData().get("func").doubles()).min()).hasValue(-1);
        assertThat(size(made("surface", cube, "--cell 0.25 --level -0.75"))).isCloseTo(1.5, within(1e-12));
        assertThat(run("surface", cube, "--cell 0.25 --level 0.6").succeeded().err())
                .contains("wider --bounds");
        run("tet", cube, "").refusedWith("needs a --cell");
    }

    @Test
    void withinCutsAnySourceToThePart() throws IOException {
        assertThat(size(made("voxel", "x - 2", "--cell 0.25 --mode centroid --within", cube)))
                .isEqualTo(4);
        assertThat(size(made("voxel", scan(), "--level 1 --mode centroid --within", cube)))
                .isEqualTo(8);
        run("tet", "x", "--within", cube).refusedWith("needs a --cell");
    }

    @Test
    void aSheetIsRefusedByName() {
        Path sheet = folder.resolve("sheet.stl");
        Outcome.of("surface", "x - 0.55", UNIT + "-o", sheet).succeeded();
        run("tet", sheet, "--cell 0.1").refusedWith("sheet.stl: the part encloses nothing");
        run("tet", "x", "--cell 0.1 --within", sheet).refusedWith("sheet.stl: the part encloses nothing");
    }

    @Test
    void aFractionIsOfTheBoxThePartOrTheVoxels() throws IOException {
        Mesh open = made("surface", "x", UNIT + "--fraction 0.33 --inside above");
        assertThat(size(open)).isCloseTo(1, within(1e-12));
        assertThat(1 - open.point(0).x()).isCloseTo(0.33, withinPercentage(0.5));
        Mesh infill = made("surface", "gyroid(1.5)", "--cell 0.15 --fraction 0.3 --within", cube);
        assertThat(Part.of(infill).volume()).isCloseTo(2.4, withinPercentage(0.5));
        assertThat(made("voxel", scan(), "--fraction 0.2").elementCount()).isEqualTo(25);
    }

    @Test
    void aBackgroundTakesAFractionAndAPart() {
        Path background = folder.resolve("background.vtu");
        Outcome.of("voxel", "x - 4", "--bounds 0,6,0,4,0,4 --cell 0.25 --mode all -o", background)
                .succeeded();
        assertThat(size(made("tet", "y", "--fraction 0.3 --background", background)))
                .isCloseTo(0.3 * 64, withinPercentage(0.5));
        assertThat(size(made("tet", "y", "--fraction 0.4 --background", background, "--within", cube)))
                .isCloseTo(0.4 * 8, withinPercentage(0.5));
    }

    @Test
    void aFractionHoldsForTheLargestPiece() {
        Mesh slab = made("surface", "min(x, 3 - 3*x)", UNIT + "--cap --largest --fraction 0.33");
        assertThat(Part.of(slab).volume()).isCloseTo(0.33, withinPercentage(0.5));
    }

    @Test
    void blurComesBeforeEverythingElse() throws IOException {
        Mesh flat = made("voxel", scan(), "--blur 1e6 --level 61 --sample value");
        assertThat(flat.elementCount()).isEqualTo(125);
        assertThat(Arrays.stream(flat.elementData().get("value").doubles())
                        .max()
                        .orElseThrow())
                .isCloseTo(62, within(1e-4));
    }

    @Test
    void flagsThatCannotApplyAreRefused() throws IOException {
        run("tet", "1", UNIT + "--fraction 0.5").refusedWith("no level reaches");
        run("tet", "x", UNIT + "--fraction 0.5 --level 1").refusedWith("--level");
        run("lod", "x", UNIT + "--fraction 0.5").refusedWith("--fraction");
        run("tet", "x", UNIT + "--blur 1").refusedWith("--blur applies only to a volume");
        run("tet", cube, "--cell 0.5 --blur 1").refusedWith("--blur applies only to a volume");
        run("voxel", scan(), "--labels --blur 1").refusedWith("--blur");
        run("voxel", scan(), "--labels --fraction 0.5").refusedWith("--fraction");
        run("voxel", scan(), "--labels --within", cube).refusedWith("--within");
    }
}
