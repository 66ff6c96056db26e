package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.io.MeshReader;
import dev.isolane.io.MeshWriter;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.smooth.LaplacianMethod;
import dev.isolane.mesh.smooth.LaplacianSmoother;
import dev.isolane.mesh.smooth.LaplacianTarget;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmoothCommandTest {
    @TempDir
    Path folder;

    private Mesh rough;

    @BeforeEach
    void writeRoughCube() {
        Mesh cube = VoxelMesher.on(Grid.of(Bounds.of(0, 4, 0, 4, 0, 4), 1)).mesh(Field.constant(-1));
        SplittableRandom random = new SplittableRandom(1);
        double[] xyz = Arrays.stream(cube.coordinates())
                .map(value -> value % 4 == 0 ? value : value + random.nextDouble(-0.1, 0.1))
                .toArray();
        long[] halves = LongStream.range(0, 64).map(element -> element / 32).toArray();
        rough = cube.withCoordinates(xyz).withElementData("part", DataArray.of(1, halves));
        MeshWriter.defaults().write(rough, folder.resolve("in.vtu"));
    }

    private Outcome smooth(String flags) {
        return Outcome.of("smooth", folder.resolve("in.vtu"), flags, "-o", folder.resolve("out.vtu"));
    }

    private void assertSameAs(LaplacianSmoother smoother, String flags) {
        smooth(flags).succeeded();
        assertThat(MeshReader.defaults().read(folder.resolve("out.vtu")).coordinates())
                .isEqualTo(smoother.smooth(rough).mesh().coordinates())
                .isNotEqualTo(rough.coordinates());
    }

    @Test
    void eachFlagReachesTheSmoother() {
        LaplacianSmoother plain = LaplacianSmoother.defaults();
        assertSameAs(plain.target(LaplacianTarget.MIN).iterations(2), "--target min --iterations 2");
        assertSameAs(
                plain.method(LaplacianMethod.SIMULTANEOUS).maxIterations(3),
                "--method simultaneous --max-iterations 3");
        assertSameAs(plain.tolerance(0.01).fixedSets("XMIN", "YMAX"), "--tolerance 0.01 --fix XMIN --fix YMAX");
        assertSameAs(plain.labels("part").fixSurface(true), "--labels part --fix-surface");
        assertSameAs(plain.tangential(false).fixFeatures(true), "--no-tangential --fix-features");
        assertSameAs(plain.labels("part").featureAngle(1), "--labels part --feature-angle 1");
    }

    @Test
    void reportsSweepsAndRefusesWhatItCannotUse() {
        assertThat(smooth("--iterations 1").succeeded().out())
                .contains("1 sweep moved", "not converged", "mean quality");
        smooth("--iterations 1 --max-iterations 2").refusedWith("not both");
        smooth("--fix TOP").refusedWith("'TOP'");
        smooth("--labels material").refusedWith("'material'");
    }
}
