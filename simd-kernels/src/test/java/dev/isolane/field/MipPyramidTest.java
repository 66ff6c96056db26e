package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MipPyramidTest {
    private static final Execution THREADS = Execution.onThreads(2);

    private static Volume sampled(Grid grid, PointFunction function) {
        double[] values = new double[(int) grid.nodeCount()];
        Arrays.setAll(values, index -> {
            int row = index / grid.nodes(0);
            int layer = row / grid.nodes(1);
            Vec3 point = grid.position(index % grid.nodes(0), row % grid.nodes(1), layer);
            return function.valueAt(point.x(), point.y(), point.z());
        });
        return Volume.of(grid, values);
    }

    private static double valueAt(Field field, Vec3 point, double spacing) {
        double[] value = new double[1];
        field.evaluate(new double[] {point.x()}, new double[] {point.y()}, new double[] {point.z()}, spacing, value);
        return value[0];
    }

    @Test
    void everyLevelKeepsALinearFieldAndTheBoxOfAnObliqueVolume() {
        SplittableRandom random = new SplittableRandom(1);
        Frame frame =
                new Frame(new Vec3(3, -2, 1), new Vec3(0.3, 0.1, 0), new Vec3(0, -0.5, 0.2), new Vec3(0.1, 0, 1.4));
        for (int trial = 0; trial < 20; trial++) {
            Grid grid = Grid.of(random.nextInt(1, 30), random.nextInt(1, 30), random.nextInt(1, 12), frame);
            Field pyramid = sampled(grid, (x, y, z) -> 2 * x - 3 * y + z).mipmapped(THREADS);
            for (double spacing = 1; spacing < 100; spacing *= 2) {
                Vec3 point = grid.position(
                        grid.cells(0), random.nextDouble() * grid.cells(1), random.nextDouble() * grid.cells(2));
                assertThat(valueAt(pyramid, point, spacing)).isCloseTo(point.dot(new Vec3(2, -3, 1)), within(1e-7));
                assertThat(valueAt(pyramid, point.plus(frame.stepI().times(0.01)), spacing))
                        .isNaN();
            }
        }
    }

    @Test
    void aRippleFadesAtTheFirstSpacingThatCannotResolveIt() {
        Grid grid = Grid.of(Bounds.of(0, 32, 0, 32, 0, 32), 1);
        Vec3 centre = new Vec3(16, 16, 16);
        for (int period : new int[] {2, 4, 8}) {
            Field pyramid = sampled(grid, (x, y, z) -> StrictMath.cos(2 * Math.PI * y / period))
                    .mipmapped(THREADS);
            assertThat(valueAt(pyramid, centre, 0)).isCloseTo(1, within(1e-12));
            assertThat(valueAt(pyramid, centre, 0.99 * period)).isGreaterThan(0.4);
            assertThat(valueAt(pyramid, centre, period)).isCloseTo(0, within(1e-12));
            assertThat(pyramid.interval(grid.bounds(), 0).contains(-1)).isTrue();
        }
    }

    @Test
    void plateausStayExactAndMissingSamplesDoNotSpread() {
        Grid grid = Grid.of(Bounds.of(0, 16, 0, 13, 0, 7), 1);
        Field pyramid = sampled(grid, (x, y, z) -> x == 7 ? Double.NaN : 0.1).mipmapped(THREADS);
        assertThat(valueAt(pyramid, new Vec3(7, 3, 3), 1)).isNaN();
        assertThat(valueAt(pyramid, new Vec3(7, 3, 3), 2)).isEqualTo(0.1);
        assertThat(valueAt(pyramid, new Vec3(7, 3, 3), 1e9)).isEqualTo(0.1);
    }
}
