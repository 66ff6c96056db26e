package dev.isolane.mesh.tet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.voxel.VoxelMesher;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TetBackgroundTest {
    private static final Mesh HEXES =
            VoxelMesher.on(Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 0.1)).mesh(Field.constant(-1));

    @Test
    void theGuaranteeHoldsOnHexesAndOnRoughTets() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < Integer.getInteger("trials", 24); trial++) {
            Grid grid = RandomSolids.grid(random, 4, 3, 5);
            Mesh background = trial % 2 == 0
                    ? VoxelMesher.on(grid).mesh(Field.constant(-1))
                    : TetMesher.on(grid).snap(0.1).mesh(RandomSolids.formula(random));
            Field field = trial % 3 == 0 ? RandomSolids.integers(random, grid).minus(2) : RandomSolids.formula(random);
            TetChecks part = TetChecks.valid(
                    RandomSolids.withOptions(random, TetMesher.on(background)).mesh(field));
            assertThat(part.volume)
                    .isLessThanOrEqualTo(60.001 * Math.abs(grid.frame().determinant()));
        }
    }

    @Test
    void cutsAnOctantOfABall() {
        Mesh mesh = TetMesher.on(HEXES).mesh(Field.parse("sphere(0.83)"));
        TetChecks octant = TetChecks.valid(mesh);
        assertThat(octant.volume).isCloseTo(Math.PI / 6 * Math.pow(0.83, 3), withinPercentage(2));
        assertThat(octant.euler).isEqualTo(2);
        assertThat(mesh.nodeSets().get("YMIN")).isNotEmpty();
        assertThat(mesh.nodeSets().get("OUTER")).isEmpty();
    }

    @Test
    void keepsACurvedOuterShape() {
        Mesh ball = TetMesher.on(Grid.of(Bounds.of(-1.2, 1.2, -1.2, 1.2, -1.2, 1.2), 0.3))
                .mesh(Field.parse("sphere(1)"));
        Field plane = Field.parse("x + 0.3*y - 0.2*z - 0.11");
        Mesh below = TetMesher.on(ball).mesh(plane);
        double both = TetChecks.valid(below).volume
                + TetChecks.valid(TetMesher.on(ball).mesh(plane.above(0))).volume;
        assertThat(both).isCloseTo(TetChecks.valid(ball).volume, within(1e-6));
        assertThat(below.nodeSets().get("OUTER")).isNotEmpty();
    }

    @Test
    void anEmptyBackgroundGivesAnEmptyMesh() {
        Mesh empty = Mesh.of(new double[0], ElementType.TET, new int[0]);
        assertThat(TetMesher.on(empty).order(2).mesh(Field.constant(-1)).elementCount())
                .isZero();
    }

    @Test
    void refusesOptionsThatNeedAGridAndSurfaces() {
        assertThatThrownBy(() -> TetMesher.on(HEXES).lattice(TetLattice.BCC))
                .hasMessageContainingAll("lattice", "background");
        assertThatThrownBy(() -> TetMesher.on(HEXES).periodic(true)).hasMessageContainingAll("periodic", "background");
        Mesh triangle = Mesh.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, ElementType.TRIANGLE, new int[] {0, 1, 2});
        assertThatThrownBy(() -> TetMesher.on(triangle)).hasMessageContaining("volume mesh");
    }
}
