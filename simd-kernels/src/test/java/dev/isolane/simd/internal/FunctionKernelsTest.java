package dev.isolane.simd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.isolane.field.Field;
import dev.isolane.field.access.internal.Insides;
import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Tape;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each function against the JDK's, through the compiler, on both twins. */
class FunctionKernelsTest {
    private static final int TRIALS = Integer.getInteger("trials", 40_000);

    @SuppressWarnings("ImmutableEnumChecker")
    enum Function {
        SIN("sin(x)", 2, (x, y) -> StrictMath.sin(x)),
        COS("cos(x)", 2, (x, y) -> StrictMath.cos(x)),
        TAN("tan(x)", 4, (x, y) -> StrictMath.tan(x)),
        ASIN("asin(x)", 3, (x, y) -> StrictMath.asin(x)),
        ACOS("acos(x)", 3, (x, y) -> StrictMath.acos(x)),
        ATAN("atan(x)", 2, (x, y) -> StrictMath.atan(x)),
        ATAN2("atan2(x, y)", 2, StrictMath::atan2),
        EXP("exp(x)", 1, (x, y) -> StrictMath.exp(x)),
        LOG("log(x)", 1, (x, y) -> StrictMath.log(x)),
        TANH("tanh(x)", 4, (x, y) -> StrictMath.tanh(x)),
        POW("pow(x, y)", 2, StrictMath::pow),
        HALF_POWER("x^0.5", 0, (x, y) -> StrictMath.pow(x, 0.5)),
        MOD("mod(x, y)", 0, FunctionKernelsTest::remainder);

        final String formula;
        final double ulps;
        final DoubleBinaryOperator reference;

        Function(String formula, double ulps, DoubleBinaryOperator reference) {
            this.formula = formula;
            this.ulps = ulps;
            this.reference = reference;
        }

        double[] on(KernelChoice choice, double[][] points) {
            double[] values = new double[points[0].length];
            Tape tape = Tape.of(List.of(Insides.expr(Field.parse(formula))), 0);
            new PointEvaluator(tape, choice).evaluate(points, values.length, values);
            return values;
        }
    }

    private static double remainder(double x, double y) {
        double rest = x % y;
        return rest == 0 ? Math.copySign(0, y) : (rest < 0) == (y < 0) ? rest : rest + y;
    }

    static double[] specialValues() {
        double[] sizes = {
            0,
            Double.MIN_VALUE,
            1e-310,
            Double.MIN_NORMAL,
            1e-200,
            1e-17,
            0.3,
            0.5,
            Math.nextDown(1.0),
            1,
            Math.nextUp(1.0),
            1.5,
            2,
            17,
            18,
            19.9,
            709.7,
            709.8,
            745,
            746,
            0x1p30,
            0x1p51 - 0.5,
            0x1p51 + 1,
            0x1p52 - 0.5,
            0x1p52 + 1,
            0x1p53,
            1e200,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NaN
        };
        return Arrays.stream(sizes)
                .flatMap(size -> Arrays.stream(new double[] {size, -size}))
                .toArray();
    }

    private static double randomValue(SplittableRandom random) {
        double unit = random.nextDouble(-1, 1);
        return switch (random.nextInt(7)) {
            case 0 -> unit;
            case 1 -> Math.scalb(unit, random.nextInt(-1074, 1024));
            case 2 -> Math.scalb(unit, random.nextInt(-8, 12));
            case 3 -> Math.signum(unit) + Math.scalb(random.nextDouble(-1, 1), random.nextInt(-52, 0));
            case 4 -> random.nextInt(-100_000, 100_000) * Math.PI / 2;
            case 5 -> Math.rint(40 * unit);
            default -> 3 * unit;
        };
    }

    private static void assertAccurate(Function function, double[][] points) {
        double[] values = function.on(KernelChoice.SCALAR, points);
        double[] onLanes = function.on(KernelChoice.VECTOR, points);
        for (int i = 0; i < values.length; i++) {
            double x = points[0][i];
            double y = points[1][i];
            double expected = function.reference.applyAsDouble(x, y);
            boolean isProduct = function == Function.POW && Exponentials.isProductPower(y);
            boolean mustBeExact = !Double.isFinite(expected) || (expected == 0 && values[i] == 0);
            boolean right = mustBeExact
                    ? Double.compare(expected, values[i]) == 0
                    : Math.abs(values[i] - expected) <= function.ulps * Math.ulp(expected);
            if (!(right || isProduct) || Double.compare(values[i], onLanes[i]) != 0) {
                fail("%s at %s, %s is %s, and %s on lanes, not %s", function, x, y, values[i], onLanes[i], expected);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void isRightAtZerosInfinitiesNanAndSubnormals(Function function) {
        double[] special = specialValues();
        // One y at a time, since an extreme one may send its whole batch to the scalar twin.
        for (double y : special) {
            double[] ys = new double[special.length];
            Arrays.fill(ys, y);
            assertAccurate(function, new double[][] {special, ys, ys});
        }
    }

    @ParameterizedTest
    @EnumSource
    void isWithinItsUlpsEverywhere(Function function) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] points = new double[3][TRIALS];
        Arrays.setAll(points[0], i -> i % 2000 < 1000 ? randomValue(random) : random.nextDouble(-3, 3));
        Arrays.setAll(points[1], i -> i % 2000 < 1000 ? randomValue(random) : random.nextDouble(-3, 3));
        assertAccurate(function, points);
    }

    @Test
    void powersStayAccurateUpToOverflow() {
        SplittableRandom random = new SplittableRandom(2);
        double[][] points = new double[3][TRIALS];
        // Nearer to 1, the JDK's power is off by hundreds of ulps.
        Arrays.setAll(
                points[0],
                i -> i % 2 == 0
                        ? random.nextDouble(1.001, 2)
                        : Math.scalb(
                                random.nextDouble(0.5, 0.999), random.nextInt(-1060, 1000) / random.nextInt(1, 500)));
        Arrays.setAll(points[1], i -> random.nextDouble(-745, 709) / StrictMath.log(points[0][i]));
        assertAccurate(Function.POW, points);
    }

    @Test
    void resultsThatADoubleCanHoldAreExact() {
        for (int root = 1; root < 300; root++) {
            assertThat(Exponentials.pow(root * root, 1.5)).isEqualTo((double) root * root * root);
            assertThat(Exponentials.pow((double) root * root * root * root, 0.25))
                    .isEqualTo(root);
        }
        for (int power = 17; power <= 22; power++) {
            assertThat(Exponentials.pow(10, power))
                    .isEqualTo(BigDecimal.TEN.pow(power).doubleValue());
        }
        assertThat(Trigonometry.atan(1)).isEqualTo(Math.PI / 4);
        assertThat(Trigonometry.asin(1)).isEqualTo(Math.PI / 2);
        assertThat(Trigonometry.acos(-1)).isEqualTo(Math.PI);
        assertThat(Exponentials.log(Math.E)).isEqualTo(1);
        assertThat(Exponentials.exp(0)).isEqualTo(1);
    }
}
