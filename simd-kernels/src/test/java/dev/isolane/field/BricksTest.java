package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.BlockEvaluator;
import dev.isolane.field.internal.Bricks;
import dev.isolane.field.internal.Noise;
import dev.isolane.field.internal.Tape;
import dev.isolane.simd.internal.GradientNoise;
import dev.isolane.simd.internal.KernelChoice;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bricks give the signs and values of the whole block, and evaluate only a part of it. */
class BricksTest {
    private static final int TRIALS = Integer.getInteger("trials", 1500);
    private static final long VERY_DEAR = 1_000_000_000;

    private static Block randomBlock(SplittableRandom random) {
        Block block = new Block();
        block.resize(random.nextInt(1, random.nextBoolean() ? 65 : 12), random.nextInt(1, 10), random.nextInt(1, 10));
        if (random.nextInt(100) == 0) {
            block.resize(5, 64, 61);
        }
        for (int axis = 0; axis < 3; axis++) {
            double step = Math.scalb(random.nextBoolean() ? 1.0 : random.nextDouble(-1, 1), -random.nextInt(8));
            double start = random.nextBoolean() ? -step * random.nextInt(8) : random.nextDouble(-4, 4);
            for (int index = 0; index < block.count(axis); index++) {
                block.coordinates(axis)[index] = start + index * step;
            }
        }
        return block;
    }

    private static void assertAgree(Bricks bricks, Block block, double level, String formula) {
        long[][] rows = new long[3][block.count(1) * block.count(2)];
        bricks.findReaching(false, rows[0]);
        bricks.findReaching(true, rows[1]);
        bricks.findOnLevel(rows[2]);
        long[][] expected = new long[3][rows[0].length];
        for (int row = 0; row < rows[0].length; row++) {
            for (int i = 0; i < block.count(0); i++) {
                int j = row % block.count(1);
                int k = row / block.count(1);
                double value = block.value(i, j, k);
                expected[0][row] |= (value <= level ? 1L : 0) << i;
                expected[1][row] |= (value >= level ? 1L : 0) << i;
                expected[2][row] |= (value == level ? 1L : 0) << i;
                if (Double.compare(bricks.valueAt(Bricks.placeOf(i, j, k)), value) != 0) {
                    fail("%s has another value in a brick", formula);
                }
            }
        }
        assertThat(rows).as("%s at the level %s", formula, level).isDeepEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "VECTOR"})
    void randomFormulasHaveTheSignsAndValuesOfTheBlock(KernelChoice choice) {
        SplittableRandom random = new SplittableRandom(choice.name().length());
        for (int trial = 0; trial < TRIALS; trial++) {
            String formula = RandomFormulas.next(random, random.nextInt(1, 4)).replace("normalize", "abs");
            Tape tape = Tape.of(List.of(Insides.expr(Field.parse(formula))), 0.25);
            Block block = randomBlock(random);
            new BlockEvaluator(KernelChoice.SCALAR).evaluate(tape, block);
            // A sample's own value is the level that a bound most easily misses.
            double sample = block.value(random.nextInt(block.count(0)), random.nextInt(block.count(1)), 0);
            double level = Double.isFinite(sample) ? sample : random.nextDouble(-2, 2);
            Bricks bricks = new Bricks(level, choice);
            assertThat(bricks.load(tape, block, VERY_DEAR)).isTrue();
            assertAgree(bricks, block, level, formula);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "abs(a)",
                "a^2",
                "sqrt(a + 2)",
                "floor(9*a)",
                "sin(a)",
                "cos(a + 1)",
                "tan(a)",
                "asin(a)",
                "acos(a)",
                "atan(a)",
                "atan2(a, 1 + y)",
                "tanh(a)",
                "exp(a)",
                "log(a + 2)",
                "(a + 2)^1.7",
                "(a + 2)^0.5",
                "1/(a + 2)",
                "a*(y + 9)",
                "min(a, 3)",
                "mod(a + 1, 5)",
                "a + 0.1*noise(a, y, z)"
            })
    void everyOperationLetsMostBricksGoUnevaluated(String formula) {
        AtomicInteger calls = new AtomicInteger();
        Field counted = Field.of((x, y, z) -> 0.0 * calls.incrementAndGet(), 1e-9);
        Field field = Field.parse("a = x - 0.5; " + formula).plus(counted);
        Block block = new Block();
        block.resize(64, 16, 16);
        for (int axis = 0; axis < 3; axis++) {
            Arrays.setAll(block.coordinates(axis), index -> index / 64.0);
        }
        Tape tape = Tape.of(List.of(Insides.expr(field)), 0).trace(block.box()).pruned();
        Bricks bricks = new Bricks(field.valueAt(0.8, 0.1, 0.1), KernelChoice.SCALAR);

        assertThat(bricks.load(tape, block, VERY_DEAR)).isTrue();

        assertThat(calls.get()).isBetween(64, 64 * 16 * 16 / 2);
    }

    /** Along any direction the slope is linear in each corner's gradient, so the worst gradients can be chosen one by one. */
    @Test
    void noiseIsNowhereSteeperThanItStates() {
        SplittableRandom random = new SplittableRandom(1);
        double steepest = 0;
        for (int trial = 0; trial < 100_000; trial++) {
            // The steepest place is the cell's centre.
            double spread = trial % 2 == 0 ? 0.5 : 0.02;
            double[] point = random.doubles(3, 0.5 - spread, 0.5 + spread).toArray();
            Vec3 along = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            along = along.times(1e-7 / along.length());
            double[] next = {point[0] + along.x(), point[1] + along.y(), point[2] + along.z()};
            double slope = 0;
            for (int corner = 0; corner < 8; corner++) {
                double[] rises = new double[3];
                for (int axis = 0; axis < 3; axis++) {
                    rises[axis] = Math.abs(weightedOffset(next, corner, axis) - weightedOffset(point, corner, axis));
                }
                Arrays.sort(rises);
                slope += 0.96 * (rises[1] + rises[2]) / 1e-7;
            }
            steepest = Math.max(steepest, slope);
        }
        assertThat(steepest).isBetween(0.9 * new Noise(0).steepestSlope(), new Noise(0).steepestSlope());
    }

    private static double weightedOffset(double[] point, int corner, int axis) {
        double product = point[axis] - (corner >> axis & 1);
        for (int other = 0; other < 3; other++) {
            double fade = GradientNoise.fade(point[other]);
            product *= (corner >> other & 1) == 0 ? 1 - fade : fade;
        }
        return product;
    }
}
