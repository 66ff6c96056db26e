package dev.isolane.mesh.tet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.voxel.VoxelMesher;
import org.junit.jupiter.api.Test;

class TetCoarseScanTest {
    private static final Grid VOXELS = Grid.of(Bounds.of(-1.5, 1.5, -1.5, 1.5, -1.5, 1.5), new Vec3(0.05, 0.05, 0.1));
    private static final Grid COARSE = VOXELS.resampled(0.2);

    /** A unit ball with a sharp rim, at a level so low that a line between distant samples passes it far outside. */
    private static final Volume SCAN = scanOfBall();

    private static final double LEVEL = 0.1;

    private static Volume scanOfBall() {
        double[] samples = new double[(int) VOXELS.nodeCount()];
        for (int index = 0; index < samples.length; index++) {
            int row = index / VOXELS.nodes(0);
            int layer = row / VOXELS.nodes(1);
            double radius = VOXELS.position(index % VOXELS.nodes(0), row % VOXELS.nodes(1), layer)
                    .length();
            samples[index] = Math.max(0, Math.min(1, LEVEL + 10 * (1 - radius)));
        }
        return Volume.of(VOXELS, samples);
    }

    @Test
    void keepsTheVolumeThatALineInflates() {
        TetMesher mesher = TetMesher.on(COARSE);
        double ball = 4 * Math.PI / 3;
        assertThat(TetChecks.valid(mesher.mesh(SCAN.above(LEVEL))).volume).isCloseTo(ball, withinPercentage(4));
        Mesh linear = mesher.interpolation(TetInterpolation.LINEAR).mesh(SCAN.above(LEVEL));
        assertThat(TetChecks.valid(linear).volume).isGreaterThan(1.08 * ball);
    }

    @Test
    void isExactOnAnyCoarseBackgroundAndWithinAFormula() {
        Solid solid = SCAN.above(LEVEL);
        assertDefault(TetInterpolation.EXACT, TetMesher.on(VOXELS.resampled(0.1)), solid);
        assertDefault(
                TetInterpolation.EXACT, TetMesher.on(VoxelMesher.on(COARSE).mesh(Field.constant(-1))), solid);
        assertDefault(
                TetInterpolation.EXACT,
                TetMesher.on(COARSE),
                solid.within(Field.parse("z").below(0.3)));
    }

    @Test
    void isLinearWhereNoVoxelIsSkipped() {
        assertDefault(TetInterpolation.LINEAR, TetMesher.on(VOXELS), SCAN.above(LEVEL));
        assertDefault(
                TetInterpolation.LINEAR, TetMesher.on(COARSE), SCAN.mipmapped().above(LEVEL));
        assertDefault(
                TetInterpolation.LINEAR,
                TetMesher.on(COARSE),
                Field.parse("sphere(1)").below(0));
        Field enlarged = SCAN.scale(4);
        assertDefault(
                TetInterpolation.LINEAR,
                TetMesher.on(Grid.of(Bounds.of(3, 5, -1, 1, -1, 1), 0.2)),
                enlarged.above(LEVEL));
    }

    private static void assertDefault(TetInterpolation expected, TetMesher mesher, Solid solid) {
        assertThat(mesher.mesh(solid).coordinates())
                .isNotEmpty()
                .isEqualTo(mesher.interpolation(expected).mesh(solid).coordinates());
    }
}
