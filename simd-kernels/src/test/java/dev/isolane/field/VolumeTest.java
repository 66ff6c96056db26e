package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class VolumeTest {
    private static final Frame OBLIQUE =
            new Frame(new Vec3(5, -3, 1), new Vec3(-0.3, 0.1, 0), new Vec3(0.1, 0.2, 0), new Vec3(0, 0.1, 0.7));
    private static final Grid PAIR = Grid.of(2, 1, 1, Frame.of(Vec3.ZERO, new Vec3(1, 1, 1)));

    private static Volume sampled(Grid grid, Field field) {
        double[] samples = new double[(int) grid.nodeCount()];
        for (int index = 0; index < samples.length; index++) {
            int row = index / grid.nodes(0);
            int layer = row / grid.nodes(1);
            Vec3 point = grid.position(index % grid.nodes(0), row % grid.nodes(1), layer);
            samples[index] = field.valueAt(point.x(), point.y(), point.z());
        }
        return Volume.of(grid, samples);
    }

    @Test
    void reproducesALinearFieldInAnObliqueFrame() {
        Grid grid = Grid.of(4, 5, 6, OBLIQUE);
        Volume volume = sampled(grid, Field.parse("2*x - 3*y + z"));
        Vec3 point = grid.position(0.3, 3.9, 2.5);
        assertThat(volume.valueAt(point.x(), point.y(), point.z()))
                .isCloseTo(point.dot(new Vec3(2, -3, 1)), within(1e-12));
        assertThat(volume.gradient().get(1).valueAt(point.x(), point.y(), point.z()))
                .isCloseTo(-3, within(1e-12));
        Vec3 corner = grid.position(3, 4, 5);
        assertThat(volume.valueAt(corner.x(), corner.y(), corner.z())).isEqualTo(volume.sample(3, 4, 5));
        Vec3 beyond = grid.position(3.001, 4, 5);
        assertThat(volume.valueAt(beyond.x(), beyond.y(), beyond.z())).isNaN();
    }

    @Test
    void intervalsEncloseTheValues() {
        Grid grid = Grid.of(40, 35, 20, OBLIQUE);
        Volume volume = sampled(grid, Shapes.sphere(4));
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            Vec3 point = grid.position(random.nextDouble(-3, 43), random.nextInt(-2, 37), random.nextDouble(-3, 23));
            Interval interval = volume.interval(new Bounds(point, point).grown(random.nextInt(3) * 0.2), 0);
            assertThat(interval.contains(volume.valueAt(point.x(), point.y(), point.z())))
                    .isTrue();
            assertThat(interval.high() - interval.low()).isLessThan(30);
        }
    }

    @Test
    void keepsTheStoredTypeAndExactLabels() {
        assertThat(Volume.ofUnsigned(PAIR, new byte[] {-1, 1}).range()).isEqualTo(Interval.of(1, 255));
        assertThat(Volume.of(PAIR, new short[] {-1, 1}).calibrated(2, 10).range())
                .isEqualTo(Interval.of(8, 12));
        assertThat(Volume.ofUnsigned(PAIR, new long[] {-1, 0}).sample(0, 0, 0)).isEqualTo(0x1p64);
        assertThat(Volume.of(PAIR, new long[] {Long.MAX_VALUE - 1, 0}).label(0, 0, 0))
                .isEqualTo(Long.MAX_VALUE - 1);
        List<ByteBuffer> parts = List.of(ByteBuffer.wrap(new byte[] {1, 0}), ByteBuffer.wrap(new byte[] {-1, -1}));
        assertThat(Volume.of(PAIR, SampleType.UINT16, parts).range()).isEqualTo(Interval.of(256, 65_535));
        assertThatThrownBy(() -> Volume.of(PAIR, new float[] {1, 2.5f}).label(1, 0, 0))
                .hasMessageContaining("(1, 0, 0) holds 2.5");
        assertThatThrownBy(() -> Volume.of(PAIR, new int[3])).hasMessageContaining("needs 2 samples, not 3");
    }

    @Test
    void gridsEndExactlyOnTheirBounds() {
        Grid grid = Grid.of(Bounds.of(-1, 1, 0.1, 0.7, 0, 0.01), 0.1);
        assertThat(List.of(grid.cells(0), grid.cells(1), grid.cells(2))).containsExactly(20, 6, 1);
        assertThat(grid.position(13, 6, 1)).isEqualTo(new Vec3(0.3, 0.7, 0.01));
        assertThatThrownBy(() -> Grid.of(grid.bounds(), 1e-9)).hasMessageContaining("cell size 1.0E-9");
        assertThatThrownBy(() -> PAIR.resampled(new Vec3(1, 1, 1))).hasMessageContaining("single slice");
        assertThatThrownBy(() -> Bounds.of(0, 1, 1, 0, 0, 1)).hasMessageContaining("y runs from 1.0 to 0.0");
    }
}
