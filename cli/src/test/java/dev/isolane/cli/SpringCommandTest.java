package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.io.MeshReader;
import dev.isolane.io.MeshWriter;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpringCommandTest {
    @TempDir
    Path folder;

    /** A chain with links of the lengths 1, 0 and 3, whose last node is loaded. */
    @BeforeEach
    void writeChain() {
        double[] points = {0, 0, 0, 1, 0, 0, 1, 0, 0, 4, 0, 0};
        Mesh chain = Mesh.of(points, ElementType.LINE, new int[] {0, 1, 1, 2, 2, 3})
                .withNodeData("load", DataArray.of(3, new double[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 6, 0}))
                .withNodeSets(Map.of("START", new int[] {0}));
        MeshWriter.defaults().write(chain, folder.resolve("in.vtu"));
    }

    private Outcome spring(String flags, Object... more) {
        return Outcome.of("spring", folder.resolve("in.vtu"), flags, more);
    }

    @ParameterizedTest
    @CsvSource({
        "--displacements load, 6",
        "--forces load --no-cell-springs, 30",
        "--forces load --no-cell-springs --zero-length max, 42",
        "--forces load --no-cell-springs --zero-length 1/2 --stiffness 3, 9"
    })
    void movesTheEndOfAChain(String flags, double expected) {
        Path output = folder.resolve("out.vtu");

        Outcome outcome = spring(flags + " --fix START", "-o", output).succeeded();

        assertThat(outcome.out()).contains("free nodes", "residual");
        assertThat(MeshReader.defaults().read(output).point(3).y()).isCloseTo(expected, within(1e-12));
    }

    @Test
    void writesTheSystem() {
        spring("--relax --fix START", "--system", folder.resolve("s"), "-o", folder.resolve("out.vtu"))
                .succeeded();

        assertThat(folder.resolve("s-K.mtx")).content().contains("coordinate real general\n4 4 9\n");
        assertThat(folder.resolve("s-F.mtx")).content().contains("array real general\n4 3\n");
    }

    @Test
    void warnsWhenNothingCanMove() {
        Path output = folder.resolve("out.vtu");

        assertThat(spring("", "-o", output).succeeded().err()).contains("nothing moves");
    }

    @ParameterizedTest
    @CsvSource({
        "--forces load, node 3",
        "--forces weight, 'weight'",
        "--fix END, 'END'",
        "--zero-length mean, --zero-length",
        "--stiffness 0, stiffness",
        "--tolerance 2, tolerance"
    })
    void refusesAndWritesNothing(String flags, String words) {
        spring(flags, "--system", folder.resolve("s"), "-o", folder.resolve("out.vtu"))
                .refusedWith(words);

        assertThat(folder.toFile().list()).containsExactly("in.vtu");
    }
}
