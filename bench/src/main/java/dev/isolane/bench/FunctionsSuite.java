package dev.isolane.bench;

import dev.isolane.field.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;

/** Each function at a million points from 0 to 1, on one thread: its speed against NumPy, and its error against {@link StrictMath}. */
final class FunctionsSuite implements Suite {
    private static final int ACCURACY_POINTS = 2_000_000;
    private static final int LARGEST_SCALE = 10;
    private static final int SMALLEST_SCALE = -20;

    private record Function(String formula, DoubleBinaryOperator reference) {}

    private static final Map<String, Function> FUNCTIONS = new LinkedHashMap<>();

    static {
        FUNCTIONS.put("sin", new Function("sin(x)", (x, y) -> StrictMath.sin(x)));
        FUNCTIONS.put("cos", new Function("cos(x)", (x, y) -> StrictMath.cos(x)));
        FUNCTIONS.put("tan", new Function("tan(x)", (x, y) -> StrictMath.tan(x)));
        FUNCTIONS.put("asin", new Function("asin(x)", (x, y) -> StrictMath.asin(x)));
        FUNCTIONS.put("acos", new Function("acos(x)", (x, y) -> StrictMath.acos(x)));
        FUNCTIONS.put("atan", new Function("atan(x)", (x, y) -> StrictMath.atan(x)));
        FUNCTIONS.put("atan2", new Function("atan2(x, y)", StrictMath::atan2));
        FUNCTIONS.put("tanh", new Function("tanh(x)", (x, y) -> StrictMath.tanh(x)));
        FUNCTIONS.put("exp", new Function("exp(x)", (x, y) -> StrictMath.exp(x)));
        FUNCTIONS.put("log", new Function("log(x)", (x, y) -> StrictMath.log(x)));
        FUNCTIONS.put("pow", new Function("x^y", StrictMath::pow));
        FUNCTIONS.put("power", new Function("x^1.7", (x, y) -> StrictMath.pow(x, 1.7)));
        FUNCTIONS.put("sqrt", new Function("sqrt(x)", (x, y) -> StrictMath.sqrt(x)));
        FUNCTIONS.put("hypot", new Function("hypot(x, y)", StrictMath::hypot));
        FUNCTIONS.put("mod", new Function("mod(x, y)", (x, y) -> x % y * y < 0 ? x % y + y : x % y));
        FUNCTIONS.put("floor", new Function("floor(x)", (x, y) -> StrictMath.floor(x)));
        FUNCTIONS.put("abs", new Function("abs(x)", (x, y) -> StrictMath.abs(x)));
        FUNCTIONS.put("min", new Function("min(x, y)", StrictMath::min));
    }

    @Override
    public List<String> defaultCases() {
        return List.copyOf(FUNCTIONS.keySet());
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Function function = Formulas.named("function", name, FUNCTIONS);
        PointsSuite.timeAgainstNumPy(function.formula(), Goal.atLeast(0.7), report);
        report.note("  at most " + worstUlps(function) + " ulp from StrictMath");
    }

    /** Looks at arguments of either sign and of many sizes. */
    private static double worstUlps(Function function) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] points = new double[3][ACCURACY_POINTS];
        for (double[] axis : points) {
            Arrays.setAll(
                    axis,
                    point -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(SMALLEST_SCALE, LARGEST_SCALE + 1)));
        }
        double[] values = new double[ACCURACY_POINTS];
        Field.parse(function.formula()).evaluate(points[0], points[1], points[2], values);
        double worst = 0;
        for (int point = 0; point < values.length; point++) {
            double expected = function.reference().applyAsDouble(points[0][point], points[1][point]);
            if (Double.compare(expected, values[point]) != 0) {
                worst = Math.max(worst, Math.abs(values[point] - expected) / Math.ulp(expected));
            }
        }
        return worst;
    }
}
