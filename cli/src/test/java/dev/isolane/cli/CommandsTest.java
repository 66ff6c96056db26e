package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.io.MeshReader;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.quality.MeshSummary;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String UNIT = "--bounds 0,1,0,1,0,1 --cell 0.25 ";

    @TempDir
    Path folder;

    private Path output;

    @BeforeEach
    void nameOutput() {
        output = folder.resolve("out.vtu");
    }

    private Outcome run(String command, Object source, String flags) {
        return Outcome.of(command, source, flags, "-o", output);
    }

    private Mesh made(String command, Object source, String flags) {
        run(command, source, flags).succeeded();
        return MeshReader.defaults().read(output);
    }

    /** Two layers of two by two voxels, each 2 x 1 x 1. */
    private Path volume(String samples) throws IOException {
        String header = "NRRD0004\ntype: float\ndimension: 3\nsizes: 2 2 2\nspacings: 2 1 1\nencoding: text\n\n";
        return Files.writeString(folder.resolve("in.nrrd"), header + samples + "\n");
    }

    @Test
    void summarisesUnlessQuiet() {
        Outcome outcome = run("voxel", "x - 0.5", UNIT + "--mode all").succeeded();
        assertThat(outcome.out()).contains("75 nodes, 32 hexes, volume 0.5, quality 1.000", "wrote " + output);
        assertThat(outcome.err()).isEmpty();
        assertThat(run("voxel", "x - 0.5", UNIT + "--quiet").succeeded().out()).isEmpty();
    }

    @Test
    void passesSurfaceFlagsOn() {
        Mesh slab =
                made("surface", "x", UNIT + "--level 0.4 --inside above --cap --normals --method MT --mixed --snap 0");
        assertThat(MeshSummary.of(slab).size()).isCloseTo(2 + 4 * 0.6, within(1e-12));
        assertThat(MeshReport.of(slab).openEdges()).isZero();
        assertThat(slab.types()).contains(ElementType.QUAD);
        assertThat(slab.nodeData()).containsKey("normal");
        assertThat(made("surface", "x^2 - 0.16", UNIT + "--interpolation exact")
                        .point(0)
                        .x())
                .isCloseTo(0.4, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "-x", "-(x + 1)", "-h*1", "-hypot(x, y)", "-offset(x, -1)", "−π"})
    void takesFormulasThatStartWithAMinus(String formula) {
        assertThat(made("voxel", formula, UNIT).elementCount()).isEqualTo(64);
    }

    @Test
    void takesNumbersAsPeopleTypeThem() {
        Mesh mesh = made(
                "voxel",
                "x - a",
                "--bounds [−π,π,-min(1,2),0,0,1] --cell π/2,1/2,2^-1 --set a=−1e-9 --mode centroid --threads 1+1");
        assertThat(mesh.elementCount()).isEqualTo(2 * 2 * 2);
        assertThat(MeshSummary.of(mesh).size()).isCloseTo(Math.PI, within(1e-12));
    }

    @Test
    void readsAFormulaFileAndNamesItInErrors() throws IOException {
        Path file = Files.writeString(folder.resolve("f.txt"), "r = x;\r\nr − 0.5", StandardCharsets.UTF_16);
        assertThat(made("voxel", "@" + file, UNIT + "--mode all").elementCount())
                .isEqualTo(32);
        Files.writeString(file, "r = x;\nsine(r)");
        run("voxel", "@" + file, UNIT).refusedWith("f.txt");
    }

    @Test
    void keepsTheLargestPieceAndSamplesTheSource() {
        Mesh mesh = made("voxel", "0.1 - abs(x - 0.375)", UNIT + "--mode centroid --largest --sample value");
        assertThat(mesh.elementCount()).isEqualTo(32);
        assertThat(mesh.elementData().get("value").doubles()).containsOnly(new double[] {-0.15, -0.4}, within(1e-12));
    }

    @Test
    void meshesAVolumeOnItsOwnOrOnAGivenGrid() throws IOException {
        Path ramp = volume("0 0 0 0 8 8 8 8");
        assertThat(MeshSummary.of(made("voxel", ramp, "--level 4")).size()).isEqualTo(8);
        assertThat(made("voxel", ramp, "--level 4 --cell 0.5 --mode all").elementCount())
                .isEqualTo(8);
        assertThat(made("surface", ramp, "--level 2").point(0).z()).isEqualTo(0.25);
        assertThat(run("surface", ramp, "--level 2 --bounds -2,4,-1,2,-1,2")
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void meshesLabels() throws IOException {
        Path image = volume("0 3 3 0 0 0 7 0");
        assertThat(made("voxel", image, "--labels").elementData().get("label").longs())
                .containsExactly(3, 3, 7);
        run("voxel", image, "--labels --level 1").refusedWith("--level");
    }

    @Test
    void asksForALevelAndWarnsOfOneAtAnEnd() throws IOException {
        Path mask = volume("0 1 0 0 0 0 0 0");
        run("surface", mask, "").refusedWith("0 to 1");
        assertThat(run("surface", mask, "--level 1").succeeded().err()).contains("0 to 1", "0.5");
        assertThat(run("surface", mask, "--level 0.5").succeeded().err()).isEmpty();
    }

    @Test
    void warnsOfNanAndOfAnEmptyMesh() throws IOException {
        assertThat(run("surface", "sqrt(x - 0.1) - 0.5", UNIT).succeeded().err())
                .contains("NaN at (0, ");
        assertThat(run("voxel", volume("0 nan 0 0 0 0 9 0"), "--level 1")
                        .succeeded()
                        .err())
                .contains("NaN at (2, 0, 0)");
        assertThat(run("surface", "1", UNIT).succeeded().err()).contains("empty");
    }

    @Test
    void converts() throws IOException {
        made("voxel", "-1", UNIT);
        Path hexes = Files.move(output, folder.resolve("hexes.vtu"));
        Mesh tets = made("convert", hexes, "--tets --hex 1to24 --order 2");
        assertThat(tets.elementCount()).isEqualTo(24 * 64);
        assertThat(tets.type(0)).isEqualTo(ElementType.TET.quadratic());
        assertThat(tets.elementData().get("parent").longs()).startsWith(0).endsWith(63);
        assertThat(made("convert", hexes, "--boundary").elementCount()).isEqualTo(6 * 16);
        assertThat(run("convert", hexes, "--tets --hex 1to5").succeeded().err()).contains("do not conform");
        run("convert", hexes, "--hex 1to5").refusedWith("--tets");
        run("convert", hexes, "--tets --wedge 1to9").refusedWith("1to14");
    }

    @Test
    void weldsAndFindsCrossingFaces() throws IOException {
        String nodes = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1e-7 0\nv 1 1 0\nv 0.2 0.2 -1\nv 0.2 0.2 1\nv 0.2 -1 0\n";
        Path soup = Files.writeString(folder.resolve("soup.obj"), nodes + "f 1 2 3\nf 4 5 3\nf 6 7 8\n");
        assertThat(made("convert", soup, "--weld").nodeCount()).isEqualTo(7);
        assertThat(Outcome.of("info", output, "--json").succeeded().out())
                .contains("\"crossing_faces\": 2,", "\"valid\": false");
    }

    @Test
    void theLargestPieceOfAPeriodicMeshSpansItsSides() throws IOException {
        String slab = "max(0.2 - abs(x - 0.45), -0.1)";
        int all = made("tet", slab, UNIT + "--periodic").elementCount();
        Path periodic = Files.move(output, folder.resolve("periodic.vtu"));
        assertThat(made("convert", periodic, "--largest").elementCount()).isEqualTo(all);
        assertThat(made("tet", slab, UNIT + "--periodic --largest").elementCount())
                .isEqualTo(all);
        assertThat(made("tet", slab, UNIT + "--largest").nodeSets().get("XMIN")).isEmpty();
    }

    @Test
    void describesMeshesAndVolumes() throws IOException {
        made("voxel", "0.1 - abs(x - 0.375)", UNIT + "--mode centroid");
        assertThat(Outcome.of("info", output, "--json").succeeded().out())
                .contains("\"elements\": 48,", "\"pieces\": 2,", "\"volume\": 0.75,", "\"valid\": true");
        assertThat(Outcome.of("info", output, "").succeeded().out()).containsPattern("0.9 to 1.0 +48 #");
        assertThat(Outcome.of("info", volume("0 -2 0 0 0 inf 9 0"), "--json")
                        .succeeded()
                        .out())
                .contains("\"size\": [2, 2, 2]", "\"min\": -2.0", "\"max\": null", "\"spacing\": [2.0, 1.0, 1.0]");
    }

    @Test
    void escapesNamesInJson() {
        assertThat(new Facts().add("name", "\"é\\\n").json()).contains("\"\\u0022\\u00e9\\u005c\\u000a\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sine(x)      | --level 0            | sine
            missing.nrrd | --level 1            | missing.nrrd: no such file
            scans/head/  | --level 1            | no such file
            @missing.txt | --level 0            | missing.txt
            x            | --cell 0             | cell
            x            | --cell 0,5           | decimals take a point
            x            | --cell h             | constant
            x            | --level y            | constant
            x            | --level 1/0          | finite
            x            | --bounds 1,0,0,1,0,1 | bounds
            x            | --bounds 0,1         | six numbers
            x            | --threads 0          | threads
            x            | --threads 1.5        | whole number
            x            | --method cubes       | MC33
            x            | --levl 1             | did you mean --level
            x            | + 1                  | quotes
            x            | --component 1        | only to a volume
            x            | --wedge-winding 8    | 9.7
            """)
    void refusesBadInputAndKeepsTheOldFile(String source, String flags, String words) throws IOException {
        Files.writeString(output, "old");
        run("surface", source, UNIT + flags).refusedWith(words);
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.vtu");
    }

    @ParameterizedTest
    @CsvSource({"surface, --method mc", "voxel, --mode boundary"})
    void refusesAFineLatticeThatIsTooLargeToIndex(String command, String flags) {
        run(command, "gyroid(1)", "--bounds 0,100,0,100,0,100 --cell 0.02 " + flags)
                .refusedWith("too large to index at the cell size 0.02");
    }

    @Test
    void refusesWhatIsMissingOrUnknown() {
        run("surface", "x", "").refusedWith("--bounds");
        Outcome.of("surface", "x", UNIT).refusedWith("--output");
        Outcome.of("surface", "x", UNIT, "-o", folder.resolve("out.doc")).refusedWith(".vtu");
        Outcome.ofArguments().refusedWith("surface");
        Outcome.ofArguments("surfce", "x").refusedWith("did you mean surface");
    }

    @Test
    void tellsItsVersionAndUsage() {
        assertThat(Outcome.ofArguments("--version").succeeded().out())
                .containsPattern("vector \\(\\d+ bits|scalar \\(");
        assertThat(Outcome.ofArguments("--version", "--scalar").succeeded().out())
                .contains("scalar (as asked)");
        assertThat(Outcome.ofArguments("--help").succeeded().out()).contains("voxel", "info");
        assertThat(Outcome.ofArguments("surface", "--help").succeeded().out()).contains("--cap", "--bounds", "--quiet");
    }

    @Test
    void saysWhatToDoAboutTooLittleMemory() {
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), false);
        assertThat(Failures.report(new OutOfMemoryError(), new String[0], console))
                .isEqualTo(1);
        assertThat(err.toString()).contains("memory", "-Xmx").doesNotContain("\tat ");
    }

    @Test
    void drawsProgressAndLeavesTheLineBlank() {
        StringWriter terminal = new StringWriter();
        ProgressLine line = new ProgressLine(new PrintWriter(terminal));
        line.show("sampling", 0.5);
        line.erase();
        assertThat(terminal.toString())
                .contains("sampling", "50%")
                .endsWith("    \r\033[?7h")
                .doesNotContain("\n");
        assertThat(terminal.toString().replaceAll("\033\\[\\?7l[^\033]*\033\\[\\?7h", ""))
                .as("what is drawn while a narrow terminal would wrap it")
                .isEmpty();
    }
}
