package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GaussianBlurTest {
    private static final Execution ONE = Execution.onThreads(1);

    private static Grid grid(int width, int rows, int layers) {
        return Grid.of(width, rows, layers, Frame.of(Vec3.ZERO, new Vec3(1, 2, 3)));
    }

    @Test
    void equalsTheDirectMeanOfTheFiniteSamplesOnAnyThreadCount() {
        SplittableRandom random = new SplittableRandom(1);
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int round = 0; round < 30; round++) {
            Grid grid = grid(random.nextInt(1, 9), random.nextInt(1, 9), random.nextInt(1, 14));
            double[] samples = new double[(int) grid.nodeCount()];
            Arrays.setAll(samples, at -> random.nextInt(10) == 0 ? odd[random.nextInt(3)] : random.nextDouble());
            Volume volume = Volume.of(grid, samples);
            double sigma = random.nextDouble(0.1, 2.5);
            Volume blurred = volume.blurred(sigma, ONE);
            Volume parallel = volume.blurred(sigma, Execution.onThreads(3));
            for (int at = 0; at < samples.length; at++) {
                int[] node = node(grid, at);
                double value = blurred.sample(node[0], node[1], node[2]);
                double expected = Double.isFinite(samples[at]) ? mean(grid, samples, node, sigma) : samples[at];
                assertThat(value).isCloseTo(expected, within(1e-13));
                assertThat(Double.compare(parallel.sample(node[0], node[1], node[2]), value))
                        .isZero();
            }
        }
    }

    private static int[] node(Grid grid, int at) {
        return new int[] {at % grid.nodes(0), at / grid.nodes(0) % grid.nodes(1), at / grid.nodes(0) / grid.nodes(1)};
    }

    private static double mean(Grid grid, double[] samples, int[] centre, double sigma) {
        double sum = 0;
        double total = 0;
        for (int at = 0; at < samples.length; at++) {
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                double distance = Math.abs(node(grid, at)[axis] - centre[axis]);
                weight *= distance > Math.ceil(4 * sigma) ? 0 : Math.exp(-distance * distance / (2 * sigma * sigma));
            }
            if (Double.isFinite(samples[at])) {
                sum += weight * samples[at];
                total += weight;
            }
        }
        return sum / total;
    }

    @Test
    void keepsACalibratedPlateauExactlyUpToTheBorders() {
        byte[] samples = new byte[6 * 7 * 9];
        Arrays.fill(samples, (byte) 201);
        Volume scan = Volume.ofUnsigned(grid(6, 7, 9), samples).calibrated(3, -1000);
        for (double sigma : new double[] {1e-200, 1.3, 1e200}) {
            Volume blurred = scan.blurred(sigma, ONE);
            assertThat(blurred.range()).isEqualTo(Interval.of(-397, -397));
            assertThat(blurred.sampleType()).isEqualTo(SampleType.FLOAT32);
            assertThat(blurred.grid()).isEqualTo(scan.grid());
        }
    }

    @Test
    void takesZeroAndRefusesWhatIsNoDeviation() {
        Volume volume = Volume.of(grid(1, 1, 2), new int[] {1, 2});
        assertThat(volume.blurred(0, ONE)).isSameAs(volume);
        for (double sigma : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> volume.blurred(sigma, ONE))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("blur");
        }
    }
}
