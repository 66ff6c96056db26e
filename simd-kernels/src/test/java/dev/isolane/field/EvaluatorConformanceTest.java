package dev.isolane.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.Block;
import dev.isolane.field.internal.BlockEvaluator;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.GraphInterpreter;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Tape;
import dev.isolane.simd.internal.KernelChoice;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way to evaluate a field gives the bits that a plain walk over its graph gives. */
class EvaluatorConformanceTest {
    private static final double SPACING = 0.25;

    enum Evaluator {
        SCALAR_POINTS,
        VECTOR_POINTS,
        SCALAR_BLOCK,
        VECTOR_BLOCK,
        PRUNED_BLOCK;

        void fill(Tape tape, Block block) {
            KernelChoice kernels = name().startsWith("VECTOR") ? KernelChoice.VECTOR : KernelChoice.SCALAR;
            if (name().endsWith("BLOCK")) {
                Tape used = this == PRUNED_BLOCK ? tape.trace(block.box()).pruned() : tape;
                new BlockEvaluator(kernels).evaluate(used, block);
                return;
            }
            int count = block.count(0) * block.count(1) * block.count(2);
            double[][] points = new double[3][count];
            forEachSample(block, (i, j, k) -> {
                int point = (k * block.count(1) + j) * block.count(0) + i;
                points[0][point] = block.coordinates(0)[i];
                points[1][point] = block.coordinates(1)[j];
                points[2][point] = block.coordinates(2)[k];
            });
            double[] values = new double[count];
            new PointEvaluator(tape, kernels).evaluate(points, count, values);
            forEachSample(
                    block,
                    (i, j, k) -> block.layer(k)[j * block.stride() + i] =
                            values[(k * block.count(1) + j) * block.count(0) + i]);
        }
    }

    private interface Sample {
        void at(int i, int j, int k);
    }

    private static void forEachSample(Block block, Sample sample) {
        for (int k = 0; k < block.count(2); k++) {
            for (int j = 0; j < block.count(1); j++) {
                for (int i = 0; i < block.count(0); i++) {
                    sample.at(i, j, k);
                }
            }
        }
    }

    private static Block randomBlock(SplittableRandom random, int countX, int countY, int countZ) {
        Block block = new Block();
        block.resize(countX, countY, countZ);
        for (int axis = 0; axis < 3; axis++) {
            double step = Math.scalb(1.0, -random.nextInt(8));
            double start = random.nextBoolean() ? -step * random.nextInt(3) : random.nextDouble(-4, 4);
            for (int index = 0; index < block.count(axis); index++) {
                block.coordinates(axis)[index] = start + index * step;
            }
        }
        return block;
    }

    private static void assertConforms(Evaluator evaluator, String formula, Block block) {
        Expr expr = Insides.expr(Field.parse(formula));
        evaluator.fill(Tape.of(List.of(expr), SPACING), block);
        forEachSample(block, (i, j, k) -> {
            double[] point = {block.coordinates(0)[i], block.coordinates(1)[j], block.coordinates(2)[k]};
            double expected = GraphInterpreter.valueAt(expr, point, SPACING);
            if (Double.compare(expected, block.value(i, j, k)) != 0) {
                fail(
                        "%s at %s, %s, %s is %s, not %s",
                        formula, point[0], point[1], point[2], block.value(i, j, k), expected);
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void randomFormulasGiveTheSameBits(Evaluator evaluator) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 1200; trial++) {
            Block block = randomBlock(random, random.nextInt(1, 11), random.nextInt(1, 4), random.nextInt(1, 4));
            assertConforms(evaluator, RandomFormulas.next(random, 4), block);
        }
    }

    @ParameterizedTest
    @EnumSource
    void hugeArgumentsGiveTheSameBits(Evaluator evaluator) {
        Block block = randomBlock(new SplittableRandom(2), 19, 3, 2);
        assertConforms(evaluator, "sin(1e9*x*y) + cos(1e9*x*y) + exp(300*x*z) + cos(1e200*z*x)", block);
    }

    @ParameterizedTest
    @EnumSource
    void fusedLayersOfLatticesGiveTheSameBits(Evaluator evaluator) {
        Block block = randomBlock(new SplittableRandom(4), 19, 3, 4);
        assertConforms(evaluator, "gyroid(3)", block);
        assertConforms(evaluator, "diamond(3)", block);
        assertConforms(evaluator, "sin(x + y)*sin(z) + cos(x - y)*cos(z)", block);
        assertConforms(evaluator, "a = sin(x + y)*sin(z); (a + cos(x - y)*cos(z)) * a", block);
    }

    @Test
    void manyPointsOfALongUnionArePrunedToTheSameBits() {
        SplittableRandom random = new SplittableRandom(3);
        StringJoiner union = new StringJoiner(", ", "union(", ")");
        for (int shape = 0; shape < 30; shape++) {
            union.add("translate(sphere(0.3), " + random.nextDouble(-4, 4) + ", 0, " + random.nextDouble(-4, 4) + ")");
        }
        assertConforms(Evaluator.SCALAR_POINTS, union.toString(), randomBlock(random, 17, 16, 17));
    }

    @Test
    void intervalsEncloseTheValues() {
        SplittableRandom random = new SplittableRandom(4);
        int bounded = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String formula = RandomFormulas.next(random, random.nextInt(1, 5));
            Block block = randomBlock(random, 5, 4, 4);
            Tape tape = Tape.of(List.of(Insides.expr(Field.parse(formula))), SPACING);
            Evaluator.SCALAR_BLOCK.fill(tape, block);
            Range range = tape.trace(block.box()).result();
            Interval interval = new Interval(range.low(), range.high(), range.maybeNaN());
            forEachSample(block, (i, j, k) -> {
                if (!interval.contains(block.value(i, j, k))) {
                    fail(
                            "%s gives %s, outside %s over %s",
                            formula, block.value(i, j, k), interval, List.of(block.box()));
                }
            });
            bounded += range.isFinite() ? 1 : 0;
        }
        assertThat(bounded).isGreaterThan(10_000);
    }

    @Test
    void aChainOfUnionsIsPrunedAsOneFlatUnion() {
        Field row = Shapes.sphere(0.4);
        for (int shape = 1; shape < 5000; shape++) {
            row = row.union(Shapes.sphere(0.4).translate(shape, 0, 0));
        }
        Range near = new Range(-1, 1, false);
        Tape tape = Tape.of(List.of(Insides.expr(row)), 0);
        assertThat(tape.trace(new Range[] {new Range(4000, 4002, false), near, near})
                        .pruned()
                        .size())
                .isLessThan(100);
    }
}
