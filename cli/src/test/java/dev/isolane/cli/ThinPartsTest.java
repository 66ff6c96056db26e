package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThinPartsTest {
    private static final String AROUND = "--bounds -1.2,1.2,-1.2,1.2,-1.2,1.2 ";
    private static final List<String> COMMANDS = List.of("tet", "surface", "voxel");
    private static final String FINNED =
            "union(translate(box(2, 2, 0.4), 0, 0, -0.8), translate(box(1, 0.02, 1.8), 0, 0.03, 0))";

    @TempDir
    Path folder;

    private String warnings(String command, Object source, String flags) {
        Path file = folder.resolve(command.equals("surface") ? "out.stl" : "out.vtu");
        return Outcome.of(command, source, flags, "-o", file).succeeded().err();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shell(sphere(1), 0.03)                                          | --cell 0.15
            shell(sphere(1), 0.001)                                         | --cell 0.15
            shell(sphere(1), 0.07)                                          | --cell 0.1
            sphere(1)^2                                                     | --cell 0.15 --level 1e-4
            -abs(z - 0.03)                                                  | --cell 0.1 --level -0.01 --inside above
            translate(sphere(0.01), 0.33, 0.27, -0.42)                      | --cell 0.1
            union(sphere(0.5), translate(capsule(0.01, 2), 0.03, 0.02, 0))  | --cell 0.1 --largest
            octet(1, 0.02)                                                  | --cell 0.11
            """)
    void aLostPartIsWarnedOf(String formula, String flags) {
        for (String command : COMMANDS) {
            assertThat(warnings(command, formula, AROUND + flags)).as(command).containsOnlyOnce("--sharp");
        }
    }

    @Test
    void aSheetLatticeThatIsTooThinIsWarnedOf() {
        for (String command : COMMANDS) {
            assertThat(warnings(command, "abs(lidinoid(1)) - 0.15", "--bounds 0,1,0,1,0,1 --cell 0.11"))
                    .contains("--sharp");
            assertThat(warnings(command, "abs(lidinoid(1)) - 0.15", AROUND + "--cell 0.11"))
                    .contains("--sharp");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sphere(0.5)                                                         | --cell 0.1
            translate(sphere(1), 1.5, 0, 0)                                     | --cell 0.1
            translate(sphere(1), 5, 0, 0)                                       | --cell 0.1
            rotate(box(1, 0.8, 0.6), 1, 2, 3, 37)                               | --cell 0.15
            shell(sphere(0.8), 0.2)                                             | --cell 0.1
            z - 0.2*noise(3*x, 3*y, 0)                                          | --cell 0.1
            1                                                                   | --cell 0.1
            -1                                                                  | --cell 0.1
            sqrt(-1 - x^2)                                                      | --cell 0.1
            abs(z - 0.03)                                                       | --cell 0.1
            difference(sphere(1), sphere(1))                                    | --cell 0.11
            max(abs(z) - 1e-17, sphere(1))                                      | --cell 0.16
            intersection(sphere(0.5), translate(sphere(0.5), 1.01, 0, 0))       | --cell 0.1
            union(translate(sphere(0.5), -0.6, 0, 0), translate(sphere(0.3), 0.8, 0, 0)) | --cell 0.1 --largest
            sphere(1)                                                           | --cell 0.05 --fraction 0.1
            """)
    void whatIsWholeOrEmptyOrCutByTheBoundsIsNot(String formula, String flags) {
        for (String command : COMMANDS) {
            assertThat(warnings(command, formula, AROUND + flags)).as(command).doesNotContain("--sharp");
        }
    }

    @Test
    void aPartsFinCountsOnlyWithinTheBounds() {
        Path part = folder.resolve("part.stl");
        Outcome.of("surface", FINNED, AROUND + "--cell 0.1,0.01,0.1 -o", part).succeeded();
        for (String command : COMMANDS) {
            assertThat(warnings(command, part, AROUND + "--cell 0.2")).contains("--sharp");
            assertThat(warnings(command, part, "--bounds -1.2,1.2,0.2,1.2,-1.2,1.2 --cell 0.2"))
                    .doesNotContain("--sharp");
        }
    }

    @Test
    void aStreamedSurfaceIsCheckedAndAGridThatIsKeptWholeIsNot() {
        assertThat(warnings("surface", FINNED, AROUND + "--cell 0.1 --stream")).contains("--sharp");
        assertThat(warnings("surface", "sphere(1)", AROUND + "--cell 0.1 --stream"))
                .isEmpty();
        assertThat(warnings("voxel", "shell(sphere(1), 0.03)", AROUND + "--cell 0.15 --mode notrim"))
                .isEmpty();
    }
}
