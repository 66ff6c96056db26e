package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.io.MeshReader;
import dev.isolane.mesh.improve.AngleRange;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImproveCommandTest {
    private static final String ROUGH = "--bounds -1.2,1.2,-1.2,1.2,-1.2,1.2 --cell 0.35 --lattice cubic --snap 0";

    @TempDir
    Path folder;

    private Path made(String command, String flags) {
        Path file = folder.resolve(command + ".vtu");
        Outcome.of(command, "sphere(1)", flags, "-o", file).succeeded();
        return file;
    }

    private void assertGoodAnglesAreNamed(String command, Object source, String flags) {
        Path file = folder.resolve("out.vtu");
        Outcome outcome = Outcome.of(command, source, flags, "-o", file).succeeded();
        AngleRange angles = AngleRange.of(MeshReader.defaults().read(file));
        assertThat(angles.min()).isGreaterThan(15);
        assertThat(outcome.out()).contains("dihedral angles " + ImproveCommand.words(angles));
    }

    @Test
    void improvesAFileAndNamesTheAngles() {
        assertGoodAnglesAreNamed("improve", made("tet", ROUGH), "--min-angle 20 --max-angle 150");
    }

    @Test
    void improvesWhileMeshingAndNamesTheAngles() {
        assertGoodAnglesAreNamed("tet", "sphere(1)", ROUGH + " --improve");
    }

    @Test
    void refusesOtherElementsAndBadFlags() {
        Path out = folder.resolve("out.vtu");
        Path tets = made("tet", ROUGH);
        Path hexes = made("voxel", "--bounds 0,1,0,1,0,1 --cell 0.5");
        Outcome.of("improve", hexes, "", "-o", out).refusedWith("split it into tets");
        Outcome.of("improve", tets, "--labels part", "-o", out).refusedWith("no element data 'part'");
        Outcome.of("improve", tets, "--labels part --no-labels", "-o", out).refusedWith("exclude each other");
        Outcome.of("improve", tets, "--min-angle 80", "-o", out).refusedWith("smallest angle");
    }
}
