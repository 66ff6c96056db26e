package dev.isolane.mesh.fraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.distance.SampleParts;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.mesh.voxel.VoxelMesher;
import dev.isolane.run.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class VolumeFractionTest {
    private static final Grid GRID = Grid.of(Bounds.of(0, 2, 0, 1, 0, 1), 0.08);
    private static final SurfaceMesher CAPPED = SurfaceMesher.on(GRID).cap(true);

    private static double volume(Mesh mesh) {
        return mesh.dimension() == 3
                ? MeshSummary.of(mesh).size()
                : Part.of(mesh).volume();
    }

    @Test
    void everyMesherFillsTheShareInFewTrials() {
        SplittableRandom random = new SplittableRandom(5);
        List<Function<Solid, Mesh>> meshers =
                List.of(CAPPED::mesh, TetMesher.on(GRID)::mesh, VoxelMesher.on(GRID)::mesh);
        AtomicInteger trials = new AtomicInteger();
        for (int round = 0; round < 12; round++) {
            double share = random.nextDouble(0.2, 0.95);
            Field field = Field.parse("noise(3*x, 3*y, 3*z, " + round + ")").times(Math.pow(1e9, round % 5 - 2));
            Function<Solid, Mesh> mesher = meshers.get(round % 3);
            Function<Solid, Mesh> counted = solid -> {
                trials.incrementAndGet();
                return mesher.apply(solid);
            };
            VolumeFraction search = VolumeFraction.of(share, GRID);
            FractionResult found = round % 2 == 0 ? search.meshBelow(field, counted) : search.meshAbove(field, counted);
            assertThat(volume(found.mesh()) / 2).isCloseTo(share, withinPercentage(0.5));
            assertThat(found.fraction()).isCloseTo(volume(found.mesh()) / 2, within(1e-9));
            Solid atLevel = round % 2 == 0 ? field.below(found.level()) : field.above(found.level());
            assertThat(mesher.apply(atLevel).coordinates())
                    .isEqualTo(found.mesh().coordinates());
        }
        assertThat(trials.get()).isLessThan(12 * 6);
    }

    @Test
    void reachesTheEndsOfTheRangeAndCopesWithSteepFields() {
        for (String formula : List.of("x", "exp(100*x)", "-1/x")) {
            for (double share : new double[] {0.1, 0.5, 1}) {
                FractionResult found = VolumeFraction.of(share, GRID).meshBelow(Field.parse(formula), CAPPED::mesh);
                assertThat(found.fraction()).isCloseTo(share, withinPercentage(0.5));
            }
        }
        assertThat(VolumeFraction.of(1e-4, GRID)
                        .meshAbove(Field.x(), CAPPED::mesh)
                        .level())
                .isCloseTo(2 - 2e-4, within(1e-6));
    }

    @Test
    void theShareIsOfThePartAsFarAsItLiesInTheBox() {
        Part cube = Part.of(SampleParts.unwelded(SampleParts.cube(-0.5, 0.5)));
        Field lattice = Field.parse("gyroid(0.7)");
        for (Grid grid : List.of(cube.grid(0.06), GRID)) {
            Mesh mesh = VolumeFraction.of(0.3, grid)
                    .within(cube)
                    .meshBelow(lattice, TetMesher.on(grid)::mesh)
                    .mesh();
            assertThat(volume(mesh)).isCloseTo(grid.equals(GRID) ? 0.3 / 8 : 0.3, withinPercentage(0.5));
        }
    }

    @Test
    void aScansOwnVoxelsAreCounted() {
        int[] samples = new int[(int) GRID.nodeCount()];
        Arrays.setAll(samples, at -> at);
        Volume scan = Volume.of(GRID, samples);
        FractionResult found = VolumeFraction.of(0.25, GRID)
                .whole(GRID.frame().determinant() * samples.length)
                .meshAbove(scan, VoxelMesher.onVoxelsOf(scan)::mesh);
        assertThat((double) found.mesh().elementCount()).isCloseTo(0.25 * samples.length, withinPercentage(0.5));
    }

    @Test
    void whatNoLevelReachesIsRefusedWithTheCause() {
        assertRefused("1", 0.5, CAPPED::mesh, "jumps from 0 to 1");
        assertRefused("x", 0.5, VoxelMesher.on(GRID)::mesh, "jumps from 0.48 to 0.52");
        assertRefused("sqrt(x - 1)", 0.8, CAPPED::mesh, "at most 0.");
        assertRefused("sqrt(-1 - x)", 0.8, CAPPED::mesh, "at most 0;");
        assertRefused("x", 0.5, SurfaceMesher.on(GRID)::mesh, "cap");
        for (double share : new double[] {0, -1, 1.5, Double.NaN}) {
            assertRefused("x", share, CAPPED::mesh, "above 0 and at most 1");
        }
    }

    private static void assertRefused(String formula, double share, Function<Solid, Mesh> mesher, String cause) {
        assertThatThrownBy(() -> VolumeFraction.of(share, GRID).meshBelow(Field.parse(formula), mesher))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("fraction", cause);
    }
}
