package dev.isolane.mesh.tet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshReport;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TetBoundsTest {
    private static final Bounds UNIT = Bounds.of(0, 1, 0, 1, 0, 1);
    private static final int TRIALS = Integer.getInteger("trials", 40);

    @Test
    void aShapeThatNearlyFillsItsBoxHasNoSlivers() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 6; trial++) {
            Grid grid = Grid.of(UNIT, 1.0 / random.nextInt(8, 13));
            double size = 1 - StrictMath.pow(10, -random.nextDouble(2, 6));
            String shape =
                    trial % 2 == 0 ? "sphere(" + size / 2 + ")" : "box(" + size + ", " + size + ", " + size + ")";
            Field field = Field.parse("translate(" + shape + ", 0.5, 0.5, 0.5)");
            TetMesher lattice = TetMesher.on(grid);
            for (TetMesher mesher :
                    List.of(lattice, lattice.periodic(true), TetMesher.on(lattice.mesh(Field.constant(-1))))) {
                Mesh mesh = mesher.mesh(field);
                TetChecks.valid(mesh);
                assertThat(MeshReport.of(mesh).smallestAngle()).as(shape).isGreaterThan(10);
            }
        }
    }

    @Test
    void facesOfTheSidesLieInThemAndNoNodePassesThem() {
        for (int seed = 0; seed < TRIALS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Grid grid = Grid.of(UNIT, 1.0 / random.nextInt(2, 8));
            TetMesher mesher = switch (seed % 4) {
                case 0 -> TetMesher.on(VoxelMesher.on(grid).mesh(Field.constant(-1)));
                case 1 -> TetMesher.on(grid).lattice(TetLattice.CUBIC);
                default -> TetMesher.on(grid);
            };
            Mesh mesh = RandomSolids.withOptions(random, mesher)
                    .order(random.nextInt(1, 3))
                    .mesh(RandomSolids.periodicFormula(random));
            TetChecks.valid(mesh);
            assertThat(Arrays.stream(mesh.coordinates()).filter(value -> value < 0 || value > 1))
                    .as("seed %d", seed)
                    .isEmpty();
            for (int side = 0; side < 6; side++) {
                int axis = side / 2;
                int plane = side % 2;
                int[] nodes = mesh.nodeSets().get("XYZ".charAt(axis) + (plane == 0 ? "MIN" : "MAX"));
                assertThat(IntStream.of(nodes).filter(node -> mesh.point(node).get(axis) != plane))
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
    }
}
