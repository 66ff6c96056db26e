package dev.isolane.mesh.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurfaceCoarseScanTest {
    private static final Grid VOXELS = Grid.of(Bounds.of(-1.5, 1.5, -1.5, 1.5, -1.5, 1.5), 0.05);
    private static final SurfaceMesher COARSE = SurfaceMesher.on(VOXELS.resampled(0.2));
    private static final Solid BALL = scanOfBall();

    /** A unit ball with a sharp rim, at a level so low that a line between distant samples passes it far outside. */
    private static Solid scanOfBall() {
        double level = 0.1;
        double[] samples = new double[(int) VOXELS.nodeCount()];
        int side = VOXELS.nodes(0);
        for (int index = 0; index < samples.length; index++) {
            int row = index / side;
            int layer = row / side;
            double radius = VOXELS.position(index % side, row % side, layer).length();
            samples[index] = Math.max(0, Math.min(1, level + 10 * (1 - radius)));
        }
        return Volume.of(VOXELS, samples).above(level);
    }

    @Test
    void keepsTheVolumeThatALineInflates() {
        double volume = 4 * Math.PI / 3;
        Mesh linear = COARSE.interpolation(SurfaceInterpolation.LINEAR).mesh(BALL);

        assertThat(new Surface(COARSE.mesh(BALL)).closed().volume).isCloseTo(volume, withinPercentage(4));
        assertThat(new Surface(linear).closed().volume).isGreaterThan(1.08 * volume);
    }

    @Test
    void slabsAreExactToo() {
        List<Mesh> slabs = new ArrayList<>();
        COARSE.stream(BALL, slabs::add);

        assertThat(slabs.stream().mapToDouble(slab -> new Surface(slab).area).sum())
                .isCloseTo(4 * Math.PI, withinPercentage(4));
    }

    @Test
    void staysLinearOnItsOwnVoxels() {
        SurfaceMesher mesher = SurfaceMesher.on(VOXELS);

        assertThat(mesher.mesh(BALL).coordinates())
                .isEqualTo(mesher.interpolation(SurfaceInterpolation.LINEAR)
                        .mesh(BALL)
                        .coordinates());
    }
}
