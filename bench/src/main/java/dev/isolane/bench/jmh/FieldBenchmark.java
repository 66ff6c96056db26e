package dev.isolane.bench.jmh;

import dev.isolane.bench.Scatter;
import dev.isolane.field.Field;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The field kernels, a family at a time, at a million scattered points. */
public class FieldBenchmark extends Baseline {
    private static final int COUNT = 1_000_000;

    @Param({
        "gyroid(0.25)",
        "torus(0.5, 0.2)",
        "exp(x) + log(1 + y)",
        "atan2(y, x) + tanh(z)",
        "acos(x) + tan(y)",
        "x^1.7",
        "mod(x, 0.3) + floor(y)",
        "noise(9*x, 9*y, 9*z)"
    })
    public String formula = "0";

    private final double[][] points = Scatter.points(COUNT);
    private final double[] values = new double[COUNT];
    private Field field = Field.constant(0);

    @Setup
    public void parse() {
        field = Field.parse(formula);
    }

    @Benchmark
    public double[] evaluate() {
        field.evaluate(points[0], points[1], points[2], values);
        return values;
    }
}
