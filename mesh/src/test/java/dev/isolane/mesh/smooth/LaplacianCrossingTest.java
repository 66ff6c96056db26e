package dev.isolane.mesh.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Embedding;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import dev.isolane.mesh.tet.RandomSolids;
import dev.isolane.mesh.tet.TetLattice;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LaplacianCrossingTest {
    @Test
    void noFacesOfUnresolvedShapesComeToCross() {
        double gain = 0;
        int trials = Integer.getInteger("trials", 45);
        for (int seed = 0; seed < trials; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Mesh mesh = unresolved(random, seed);
            LaplacianTarget target = random.nextBoolean() ? LaplacianTarget.MEAN : LaplacianTarget.MIN;
            LaplacianSmoother smoother = LaplacianSmoother.defaults()
                    .iterations(random.nextInt(1, 20))
                    .tangential(random.nextBoolean())
                    .featureAngle(random.nextBoolean() ? 25 : 180)
                    .method(random.nextBoolean() ? LaplacianMethod.SEQUENTIAL : LaplacianMethod.SIMULTANEOUS)
                    .target(target);
            if (mesh.elementCount() > 0 && Embedding.crossings(mesh).isEmpty()) {
                LaplacianResult result = smoother.smooth(mesh);
                Embedding.assertEmbedded(result.mesh(), "seed " + seed);
                assertFiguresHold(result, target);
                assertThat(smoother.execution(Execution.onThreads(1))
                                .smooth(mesh)
                                .mesh()
                                .coordinates())
                        .isEqualTo(result.mesh().coordinates());
                gain += result.meanQualityAfter() - result.meanQualityBefore();
            }
        }
        assertThat(gain / trials).isGreaterThan(0.03);
    }

    @Test
    void noStageRunsBackwardsWhenSweepsAreRepeated() {
        // Large enough for a search to report several times.
        Grid grid = Grid.of(Bounds.of(0, 12, 0, 12, 0, 12), 1);
        Mesh mesh = SurfaceMesher.on(grid).mesh(Field.parse("sin(7*x*y) + sin(5*y*z) + sin(3*z*x)"));
        Map<String, Double> reached = new HashMap<>();
        Execution watched = Execution.onThreads(1).reportingTo((stage, share) -> {
            assertThat(share).as(stage).isGreaterThanOrEqualTo(reached.getOrDefault(stage, 0.0));
            reached.put(stage, share);
        });
        LaplacianSmoother.defaults()
                .iterations(8)
                .tangential(false)
                .featureAngle(180)
                .execution(watched)
                .smooth(mesh);
        assertThat(reached).containsEntry(LaplacianRun.STAGE, 1.0);
    }

    private static Mesh unresolved(SplittableRandom random, int seed) {
        Grid grid = RandomSolids.grid(random, 3, 3, 3);
        Field field = RandomSolids.formula(random);
        SurfaceMesher surfaces = SurfaceMesher.on(grid).cap(random.nextBoolean());
        return switch (seed % 3) {
            case 0 -> TetMesher.on(grid).lattice(TetLattice.CUBIC).mesh(field);
            case 1 -> surfaces.method(SurfaceMethod.MT).mixed(seed % 2 == 1).mesh(field);
            default -> surfaces.mesh(field);
        };
    }

    private static void assertFiguresHold(LaplacianResult result, LaplacianTarget target) {
        LaplacianResult measured = LaplacianSmoother.defaults().iterations(0).smooth(result.mesh());
        assertThat(result.meanQualityAfter()).isEqualTo(measured.meanQualityBefore());
        if (target == LaplacianTarget.MEAN) {
            assertThat(result.meanQualityAfter()).isGreaterThan(result.meanQualityBefore() - 1e-12);
        } else {
            assertThat(result.worstQualityAfter()).isGreaterThanOrEqualTo(result.worstQualityBefore());
        }
    }

    @Test
    void aMeshThatCrossesItselfIsStillSmoothed() {
        Mesh ball =
                SurfaceMesher.on(Grid.of(Bounds.of(-2, 2, -2, 2, -2, 2), 0.3)).mesh(Field.parse("sphere(1)"));
        int numbers = ball.coordinates().length;
        double[] xyz = IntStream.range(0, 2 * numbers)
                .mapToDouble(at -> ball.coordinates()[at % numbers] + (at < numbers ? 0 : 0.37))
                .toArray();
        int[] nodes = IntStream.concat(
                        Arrays.stream(ball.connectivity()),
                        Arrays.stream(ball.connectivity()).map(node -> node + ball.nodeCount()))
                .toArray();
        Mesh twins = Mesh.of(xyz, ElementType.TRIANGLE, nodes);
        assertThat(Embedding.crossings(twins)).isNotEmpty();
        LaplacianSmoother smoother = LaplacianSmoother.defaults().iterations(3);
        assertThat(smoother.smooth(twins).movedNodes())
                .isEqualTo(2 * smoother.smooth(ball).movedNodes());
    }
}
