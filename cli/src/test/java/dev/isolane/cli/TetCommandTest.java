package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.io.MeshReader;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TetCommandTest {
    private static final String UNIT = "--bounds 0,1,0,1,0,1 --cell 0.25 ";

    @TempDir
    Path folder;

    private Outcome run(String source, String flags, Object... more) {
        Object[] words = Arrays.copyOf(more, more.length + 2);
        words[more.length] = "-o";
        words[more.length + 1] = folder.resolve("out.vtu");
        return Outcome.of("tet", source, flags, words);
    }

    private Mesh made(String source, String flags, Object... more) {
        run(source, flags, more).succeeded();
        return MeshReader.defaults().read(folder.resolve("out.vtu"));
    }

    @Test
    void passesItsFlagsOn() {
        assertThat(made("-1", UNIT + "--lattice cubic").elementCount()).isEqualTo(6 * 64);
        Mesh slab = made("x^2 - 0.16", UNIT + "--interpolation exact --snap 0 --order 2");
        assertThat(slab.types()).containsExactly(ElementType.TET10);
        assertThat(MeshSummary.of(slab).size()).isCloseTo(0.4, within(1e-9));
    }

    @Test
    void matchingNodesShareALabel() {
        Mesh cell = made("-1", UNIT + "--periodic --lattice cubic");
        long[] labels = cell.nodeData().get("periodic").longs();
        assertThat(Arrays.stream(labels).filter(label -> label > 0).distinct().count())
                .isEqualTo(4 * 4 * 4 - 3 * 3 * 3);
        run("x - 0.5", UNIT + "--periodic").refusedWith("not periodic");
    }

    @Test
    void aBackgroundTakesThePlaceOfTheGrid() {
        Path hexes = folder.resolve("hexes.vtu");
        Outcome.of("voxel", "-1", UNIT, "-o", hexes).succeeded();
        assertThat(MeshSummary.of(made("z - 0.3", "--background", hexes)).size())
                .isCloseTo(0.3, within(1e-12));
        assertThat(run("sqrt(z - 0.3) - 1", "--background", hexes).succeeded().err())
                .contains("NaN");
        run("z", UNIT + "--background", hexes).refusedWith("--bounds");
        run("z", "--lattice bcc --background", hexes).refusedWith("--background and --lattice");
        run("z", "--periodic --background", hexes).refusedWith("--background and --periodic");
    }
}
