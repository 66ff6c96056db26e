package dev.isolane.mesh.internal.surface.trilinear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.internal.contour.CellShape;
import dev.isolane.mesh.surface.Surface;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** MC33 on one cell has the Euler characteristic that plain marching cubes finds on a fine grid within that cell. */
class TrilinearTopologyTest {
    private static final Bounds CUBE = Bounds.of(0, 1, 0, 1, 0, 1);
    private static final Execution ALONE = Execution.onThreads(1);

    private static int fineEuler(Volume cell, double level) {
        return new Surface(SurfaceMesher.on(Grid.of(CUBE, 1.0 / 16))
                        .execution(ALONE)
                        .mesh(cell.below(level)))
                .euler();
    }

    @Test
    void matchesOnCellsWithSeveralLoops() {
        SplittableRandom random = new SplittableRandom(1);
        SurfaceMesher mesher = SurfaceMesher.on(Grid.of(CUBE, 1))
                .method(SurfaceMethod.MC33)
                .snap(0)
                .execution(ALONE);
        int tunnels = 0;
        int compared = 0;
        while (tunnels < 12) {
            double[] corners = random.doubles(8, -1, 1)
                    .map(value -> value * value * value + Math.copySign(0.06, value))
                    .toArray();
            Volume cell = Volume.of(Grid.of(CUBE, 1), corners);
            int inside = 0;
            for (int corner = 0; corner < 8; corner++) {
                inside |= corners[corner] <= 0 ? 1 << corner : 0;
            }
            int loops = CellShape.CUBE
                    .loops(inside, new TrilinearCell(corners, inside).joinedFaces())
                    .size();
            if (loops < 2) {
                continue;
            }
            int euler = new Surface(mesher.mesh(cell)).euler();
            boolean tunnel = euler < loops;
            if (!tunnel && compared > 10 * tunnels + 100) {
                continue;
            }
            int expected = fineEuler(cell, 0);
            if (fineEuler(cell, 0.005) == expected && fineEuler(cell, -0.005) == expected) {
                assertThat(euler).as(Arrays.toString(corners)).isEqualTo(expected);
                compared++;
                tunnels += tunnel ? 1 : 0;
            }
        }
    }
}
