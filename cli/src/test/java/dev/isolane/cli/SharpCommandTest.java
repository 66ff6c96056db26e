package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.io.MeshReader;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.convert.OrderConverter;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.quality.MeshReport;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharpCommandTest {
    private static final String AROUND = "--bounds -1,1,-1,1,-1,1 --cell 0.2 --sharp ";
    private static final String BOX = "rotate(box(1.25, 1, 0.75), 1, 2, 3, 37)";
    private static final Offset<Double> EXACT = within(1e-8);

    @TempDir
    Path folder;

    private Outcome run(String command, Object source, String flags, Object... more) {
        Stream<Object> output = Stream.of("-o", folder.resolve("out.vtu"));
        return Outcome.of(
                command, source, flags, Stream.concat(Stream.of(more), output).toArray());
    }

    private Mesh written() {
        return MeshReader.defaults().read(folder.resolve("out.vtu"));
    }

    /** Returns the volume of the tets, or the area of the surface. */
    private double size(String command, Object source, String flags, Object... more) {
        run(command, source, flags, more).succeeded();
        MeshReport report = MeshReport.of(written());
        assertThat(report.isValid()).isTrue();
        return report.summary().size();
    }

    private Path part(String formula) {
        Path file = folder.resolve("part.vtu");
        Outcome.of("surface", formula, AROUND, "-o", file).succeeded();
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"tet", "surface"})
    void largestKeepsOneExactBox(String command) {
        String two = "union(" + BOX + ", translate(box(0.2, 0.2, 0.2), 0.83, -0.83, 0.83))";
        boolean tets = command.equals("tet");
        assertThat(size(command, two, AROUND)).isCloseTo(tets ? 0.9455 : 6.115, EXACT);
        assertThat(size(command, two, AROUND + "--largest")).isCloseTo(tets ? 0.9375 : 5.875, EXACT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tet", "surface"})
    void aFractionFindsTheCubeOfThatVolume(String command) {
        String cubes = "rotate(max(abs(x), abs(y), abs(z)), 1, 2, 3, 37)";
        double expected = command.equals("tet") ? 1 : 6;
        assertThat(size(command, cubes, AROUND + "--fraction 0.125")).isCloseTo(expected, within(0.005 * expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tet", "surface"})
    void withinKeepsTheCreasesOfThePartAndOfTheFormula(String command) {
        String slab = "rotate(abs(z) - 0.15, 1, 2, 3, 37)";
        assertThat(size(command, slab, "--cell 0.2 --sharp --within", part(BOX)))
                .isCloseTo(command.equals("tet") ? 0.375 : 3.85, EXACT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tet", "surface"})
    void theFeatureAngleDecidesWhetherAPartsEdgesAreKept(String command) {
        Path part = part(BOX);
        double exact = command.equals("tet") ? 0.9375 : 5.875;
        assertThat(size(command, part, "--cell 0.17 --sharp --feature-angle 80"))
                .isCloseTo(exact, EXACT);
        assertThat(size(command, part, "--cell 0.17 --sharp --feature-angle 100"))
                .isBetween(0.8 * exact, 0.9999 * exact);
    }

    @Test
    void theSummaryOfQuadraticTetsHasTheirCurvedAngles() {
        Outcome outcome = run("tet", "cylinder(0.5, 1.1)", AROUND + "--order 2").succeeded();
        AngleRange straight = AngleRange.of(OrderConverter.toLinear().convert(written()));
        assertThat(outcome.out() + outcome.err())
                .contains(ImproveCommand.words(AngleRange.of(written())))
                .doesNotContain(ImproveCommand.words(straight));
    }

    @Test
    void refusesFlagsByName() {
        run("tet", BOX, AROUND + "--lattice cubic").refusedWith("cubic");
        run("tet", BOX, AROUND + "--feature-angle 200").refusedWith("feature angle");
        run("surface", BOX, AROUND + "--method mc33").refusedWith("mc33");
        run("surface", BOX, "--bounds -1,1,-1,1,-1,1 --cell 0.2 --feature-angle 30")
                .refusedWith("--sharp");
        Outcome.of("surface", BOX, AROUND + "--stream", "-o", folder.resolve("out.stl"))
                .refusedWith("stream");
    }
}
