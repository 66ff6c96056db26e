package dev.isolane.mesh.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Shapes;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.Tiling;
import dev.isolane.run.Execution;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Snapping on surfaces from barely resolved to smooth, where its quick test begins to pass, and where eight tiles meet. */
class SurfaceSnapTest {
    private static final Grid EIGHT_TILES =
            Grid.of(Bounds.of(0, Tiling.WIDTH + 4, 0, Tiling.ROWS + 4, 0, Tiling.LAYERS + 4), 1);

    /** Sheets, thin walls and creases within a ball around the corner of the tiles, which reaches beyond the bounds. */
    private static Field randomField(SplittableRandom random) {
        Field noise = Field.parse("noise(x/S + 0.3, y/S + 0.1, z/S, N)"
                .replace("S", Double.toString(random.nextDouble(1.5, 12)))
                .replace("N", Integer.toString(random.nextInt(1000))));
        Field shape = random.nextBoolean() ? noise : noise.abs().minus(random.nextDouble(0.03, 0.3));
        return shape.intersection(Shapes.sphere(random.nextDouble(3, 9))
                .translate(Tiling.WIDTH, Tiling.ROWS, Tiling.LAYERS)
                .times(random.nextDouble(0.05, 1)));
    }

    @Test
    void keepsTheTopologyAndCrossesNothingOnAnyThreads() {
        for (int seed = 0; seed < Integer.getInteger("trials", 40); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Field field = randomField(random);
            SurfaceMesher mesher = SurfaceMesher.on(EIGHT_TILES)
                    .method(random.nextInt(3) == 0 ? SurfaceMethod.MT : SurfaceMethod.MC33)
                    .snap(new double[] {0.2, 0.35, 0.5}[random.nextInt(3)])
                    .cap(random.nextBoolean())
                    .execution(Execution.onThreads(1));

            Mesh mesh = mesher.mesh(field);

            Surface snapped = new Surface(mesh).openOnlyOn(EIGHT_TILES.bounds());
            Embedding.assertEmbedded(mesh, "seed " + seed);
            assertThat(snapped.euler())
                    .as("seed %s", seed)
                    .isEqualTo(new Surface(mesher.snap(0).mesh(field)).euler());
            Mesh threaded = mesher.execution(Execution.onThreads(3)).mesh(field);
            assertThat(threaded.coordinates()).isEqualTo(mesh.coordinates());
            assertThat(threaded.connectivity()).isEqualTo(mesh.connectivity());
        }
    }

    @Test
    void exactRootsMergeAtSamplesWhereTheFieldJumps() {
        Grid grid = Grid.of(Bounds.of(-4, 4, -4, 4, -4, 4), 1);
        Field cube = Field.of((x, y, z) -> Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))) <= 2 ? -1 : 1);

        Mesh mesh =
                SurfaceMesher.on(grid).interpolation(SurfaceInterpolation.EXACT).mesh(cube);

        assertThat(new Surface(mesh).closed().volume).isCloseTo(64, within(1e-9));
    }
}
