package dev.isolane.field;

import static org.assertj.core.api.Assertions.fail;

import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.BlockEvaluator;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import dev.isolane.simd.internal.KernelChoice;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A volume on a grid, at scattered points and by a sum of weights. */
class TrilinearTest {
    private static final int TRIALS = Integer.getInteger("trials", 600);

    private static Volume randomVolume(SplittableRandom random) {
        Vec3 steps = new Vec3(random.nextDouble(0.5, 2), random.nextBoolean() ? 1 : -0.5, random.nextDouble(0.5, 2));
        Frame frame =
                new Frame(Vec3.ZERO, new Vec3(steps.x(), 0, 0), new Vec3(0, steps.y(), 0), new Vec3(0, 0, steps.z()));
        Grid grid = Grid.of(random.nextInt(1, 20), random.nextInt(1, 6), random.nextInt(1, 6), frame);
        int count = (int) grid.nodeCount();
        byte[] bytes = new byte[2 * count];
        random.nextBytes(bytes);
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0};
        int split = (count + 1) / 2 * 2;
        return switch (random.nextInt(4)) {
            case 0 -> Volume.ofUnsigned(grid, Arrays.copyOf(bytes, count)).calibrated(-0.5, 3);
            case 1 ->
                Volume.of(
                        grid,
                        random.nextBoolean() ? SampleType.INT16 : SampleType.UINT16,
                        List.of(ByteBuffer.wrap(bytes, 0, split), ByteBuffer.wrap(bytes, split, bytes.length - split)));
            case 2 -> Volume.of(grid, random.ints(count, -999, 999).toArray());
            default ->
                Volume.of(
                        grid,
                        random.doubles(count)
                                .map(value -> value < 0.08 ? odd[(int) (50 * value)] : value)
                                .toArray());
        };
    }

    private static double sumOfWeights(Volume volume, double[] index) {
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            int[] node = new int[3];
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                if (index[axis] < 0 || index[axis] > volume.grid().cells(axis)) {
                    return Double.NaN;
                }
                node[axis] = (int) index[axis] + (corner >> axis & 1);
                weight *= 1 - Math.abs(index[axis] - node[axis]);
            }
            sum += weight == 0 ? 0 : weight * volume.sample(node[0], node[1], node[2]);
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "VECTOR"})
    void layersPointsAndWeightsAgree(KernelChoice choice) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            Volume volume = randomVolume(random);
            Block block = new Block();
            block.resize(random.nextInt(1, 12), random.nextInt(1, 6), random.nextInt(1, 6));
            double[][] indices = new double[3][];
            for (int axis = 0; axis < 3; axis++) {
                indices[axis] = random.ints(
                                block.count(axis), -1, 4 * volume.grid().cells(axis) + 2)
                        .mapToDouble(quarters -> quarters / 4.0)
                        .toArray();
                for (int at = 0; at < block.count(axis); at++) {
                    block.coordinates(axis)[at] =
                            indices[axis][at] * volume.grid().frame().step(axis).get(axis);
                }
            }
            Tape tape = Tape.of(List.of(Insides.expr(volume)), 0);
            new BlockEvaluator(choice).evaluate(tape, block);
            assertBlock(volume, block, indices, new PointEvaluator(tape, choice));
        }
    }

    private static void assertBlock(Volume volume, Block block, double[][] indices, PointEvaluator evaluator) {
        Interval interval = volume.interval(Bounds.of(-9, 99, -9, 99, -9, 99), 0);
        for (int sample = 0; sample < block.count(0) * block.count(1) * block.count(2); sample++) {
            int i = sample % block.count(0);
            int j = sample / block.count(0) % block.count(1);
            int k = sample / block.count(0) / block.count(1);
            double[] atPoint = new double[1];
            double[][] point = {{block.coordinates(0)[i]}, {block.coordinates(1)[j]}, {block.coordinates(2)[k]}};
            evaluator.evaluate(point, 1, atPoint);
            double expected = sumOfWeights(volume, new double[] {indices[0][i], indices[1][j], indices[2][k]});
            boolean right = Double.isFinite(expected)
                    ? Math.abs(atPoint[0] - expected) <= 1e-9
                    : Double.compare(expected, atPoint[0]) == 0;
            if (!right || Double.compare(atPoint[0], block.value(i, j, k)) != 0 || !interval.contains(atPoint[0])) {
                fail(
                        "%s at a point and %s in a layer should be %s, in %s",
                        atPoint[0], block.value(i, j, k), expected, interval);
            }
        }
    }
}
