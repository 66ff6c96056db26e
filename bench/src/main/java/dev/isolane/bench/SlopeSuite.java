package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.field.PointFunction;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A ball as a lambda to triangles, with a stated bound on its slope against the same without. */
final class SlopeSuite implements Suite {
    private static final int SAMPLES = 400;
    private static final double RADIUS = 0.4;

    /** The JIT spreads the first over lanes by itself. The second is a call of the JDK, as most lambdas have some. */
    private static final Map<String, PointFunction> BALLS = Map.of(
            "sqrt",
                    (x, y, z) ->
                            Math.sqrt((x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5) + (z - 0.5) * (z - 0.5)) - RADIUS,
            "hypot", (x, y, z) -> Math.hypot(Math.hypot(x - 0.5, y - 0.5), z - 0.5) - RADIUS);

    @Override
    public List<String> defaultCases() {
        return List.of("sqrt", "hypot");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        PointFunction ball = Formulas.named("ball", name, BALLS);
        Field bounded = Field.of(ball, 1);
        Field plain = Field.of(ball);
        SurfaceMesher mesher = SurfaceMesher.on(Formulas.cube(SAMPLES));
        report.speedUp(
                SAMPLES + "^3, without a bound / with",
                () -> mesher.mesh(bounded),
                () -> mesher.mesh(plain),
                Goal.atLeast(8));
        report.requireIdentical(mesher.mesh(bounded), mesher.mesh(plain));
    }
}
