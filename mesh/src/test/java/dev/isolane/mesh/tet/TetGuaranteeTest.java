package dev.isolane.mesh.tet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TetGuaranteeTest {
    private static final int TRIALS = Integer.getInteger("trials", 36);

    @ParameterizedTest
    @EnumSource
    void holdsForIntegerNoiseAtAnIntegerLevel(TetLattice lattice) {
        SplittableRandom random = new SplittableRandom(1);
        double volume = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Grid grid = grid(random, trial);
            Volume noise = RandomSolids.integers(random, grid);
            Solid solid = random.nextBoolean() ? noise.above(2) : noise.below(random.nextInt(1, 3));
            volume += TetChecks.valid(
                            RandomSolids.withOptions(random, TetMesher.on(grid).lattice(lattice))
                                    .mesh(solid))
                    .volume;
        }
        assertThat(volume).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void holdsForUnresolvedFormulas(TetLattice lattice) {
        SplittableRandom random = new SplittableRandom(2);
        double volume = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            TetMesher mesher = RandomSolids.withOptions(
                    random, TetMesher.on(grid(random, trial)).lattice(lattice));
            volume += TetChecks.valid(mesher.mesh(RandomSolids.formula(random))).volume;
        }
        assertThat(volume).isPositive();
    }

    /** Some grids are long enough for a seam between tiles, along each axis in turn. */
    private static Grid grid(SplittableRandom random, int trial) {
        int[] cells = random.ints(3, 1, 7).toArray();
        if (trial % 6 < 3) {
            cells[trial % 6] = trial % 6 == 0 ? 54 : 34;
        }
        return RandomSolids.grid(random, cells[0], cells[1], cells[2]);
    }
}
