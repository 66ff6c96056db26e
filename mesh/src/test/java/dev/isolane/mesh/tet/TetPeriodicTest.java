package dev.isolane.mesh.tet;

import static dev.isolane.mesh.tet.PeriodicChecks.assertSidesMatch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.BadInputException;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TetPeriodicTest {
    private static final Bounds UNIT = Bounds.of(0, 1, 0, 1, 0, 1);

    @ParameterizedTest
    @EnumSource
    void sidesMatchForLatticesOfBothOrders(TetLattice lattice) {
        for (int order = 1; order <= 2; order++) {
            TetMesher mesher = TetMesher.on(Grid.of(UNIT, 1.0 / (7 + order)))
                    .lattice(lattice)
                    .periodic(true)
                    .order(order);
            Mesh mesh = mesher.mesh(Field.parse("gyroid(1)"));
            assertSidesMatch(mesh, UNIT);
            assertThat(PeriodicPairs.of(mesh, 0).count()).isPositive();
            assertThat(TetChecks.valid(mesh).volume).isCloseTo(0.5, withinPercentage(3));
            assertSidesMatch(mesher.mesh(Field.parse("sin(tau*z)")), UNIT);
        }
    }

    @ParameterizedTest
    @EnumSource
    void sidesMatchForPeriodicIntegerNoise(TetLattice lattice) {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < Integer.getInteger("trials", 24); trial++) {
            int[] cells = random.ints(3, 1, 6).toArray();
            cells[trial % 3] = trial % 8 == 0 ? 54 : cells[trial % 3];
            Grid grid = Grid.of(Bounds.of(0, cells[0], 0, cells[1], 0, cells[2]), 1);
            Volume noise = RandomSolids.integers(random, grid);
            double[] samples = new double[(int) grid.nodeCount()];
            for (int at = 0; at < samples.length; at++) {
                int row = at / grid.nodes(0);
                samples[at] = noise.sample(
                        at % grid.nodes(0) % cells[0], row % grid.nodes(1) % cells[1], row / grid.nodes(1) % cells[2]);
            }
            TetMesher mesher = RandomSolids.withOptions(
                    random, TetMesher.on(grid).lattice(lattice).periodic(true));
            Mesh mesh = mesher.order(trial % 4 == 1 ? 2 : 1)
                    .mesh(Volume.of(grid, samples).above(random.nextBoolean() ? 2 : 1.7));
            TetChecks.valid(mesh);
            assertSidesMatch(mesh, grid.bounds());
        }
    }

    @ParameterizedTest
    @EnumSource
    void sidesMatchWhereTheSurfaceRunsAlongThem(TetLattice lattice) {
        for (int seed = 0; seed < Integer.getInteger("trials", 40); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            TetMesher mesher = TetMesher.on(Grid.of(UNIT, 1.0 / random.nextInt(2, 8)))
                    .lattice(lattice)
                    .periodic(true);
            Mesh mesh = RandomSolids.withOptions(random, mesher)
                    .order(2)
                    .improve(seed % 8 == 5)
                    .mesh(RandomSolids.periodicFormula(random));
            TetChecks.valid(mesh);
            assertSidesMatch(mesh, UNIT);
        }
    }

    @Test
    void sidesMatchForImprovedQuadraticTets() {
        TetMesher mesher =
                TetMesher.on(Grid.of(UNIT, 0.125)).periodic(true).improve(true).order(2);
        assertSidesMatch(mesher.mesh(Field.parse("primitive(1) - 1")), UNIT);
    }

    @Test
    void refusesWhatIsNotPeriodic() {
        TetMesher mesher = TetMesher.on(Grid.of(UNIT, 0.125));
        Field tilted = Field.parse("gyroid(1) + 0.001*y");
        assertThatThrownBy(() -> mesher.periodic(true).mesh(tilted))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("not periodic", "(0.0, 1.0, 0.0)");
        assertThatThrownBy(() -> PeriodicPairs.of(mesher.mesh(tilted), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not periodic");
    }
}
