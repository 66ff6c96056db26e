package dev.isolane.bench;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.isolane.field.Field;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A lattice, or a mix of functions, at a million scattered points on one thread, against NumPy and, for the gyroid, a plain loop. */
final class PointsSuite implements Suite {
    private static final int COUNT = 1_000_000;
    private static final double ROUNDING = 1e-10;
    private static final String MIXED = "log(x + 1)*atan2(y, x) + acos(z)*tanh(3*x) + (x + y)^1.7";

    @Override
    public List<String> defaultCases() {
        return List.of("gyroid", "diamond", "iwp", "mixed");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        if (name.equals("mixed")) {
            timeAgainstNumPy(MIXED, Goal.atLeast(1.2), report);
            return;
        }
        timeAgainstNumPy(Formulas.lattice(name), Goal.atLeast(2), report);
        if (name.equals("gyroid")) {
            timeAgainstLoop(report);
        }
    }

    static void timeAgainstNumPy(String formula, Goal goal, Report report) throws IOException {
        double[][] points = Scatter.points(COUNT);
        double[] values = new double[COUNT];
        try (Peer peer = Peer.start("points.py", formula, save(points, report.file("points")))) {
            report.speedUp(
                    "a million points, NumPy / ours", evaluation(Field.parse(formula), points, values), peer, goal);
            report.requireSame("sum of squares", sumOfSquares(values), peer.fact("sum of squares"), ROUNDING);
        }
    }

    private static void timeAgainstLoop(Report report) throws IOException {
        double[][] points = Scatter.points(COUNT);
        double[] values = new double[COUNT];
        double[] plain = new double[COUNT];
        report.speedUp(
                "a million points, Math.sin loop / ours",
                evaluation(Formulas.field("gyroid"), points, values),
                () -> gyroidLoop(points, plain),
                Goal.atLeast(5));
        report.requireSame("sum of squares", sumOfSquares(values), sumOfSquares(plain), ROUNDING);
    }

    private static Work evaluation(Field field, double[][] points, double[] values) {
        return () -> {
            field.evaluate(points[0], points[1], points[2], values);
            return values;
        };
    }

    private static double[] gyroidLoop(double[][] points, double[] values) {
        for (int point = 0; point < values.length; point++) {
            double x = 8 * Math.PI * points[0][point];
            double y = 8 * Math.PI * points[1][point];
            double z = 8 * Math.PI * points[2][point];
            values[point] = sin(x) * cos(y) + sin(y) * cos(z) + sin(z) * cos(x);
        }
        return values;
    }

    private static double sumOfSquares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    private static Path save(double[][] points, Path file) throws IOException {
        byte[] bytes = new byte[3 * COUNT * Double.BYTES];
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .put(points[0])
                .put(points[1])
                .put(points[2]);
        return Files.write(file, bytes);
    }
}
