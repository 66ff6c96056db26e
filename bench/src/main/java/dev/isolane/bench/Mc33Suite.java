package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import java.io.IOException;
import java.util.List;

/** A lattice from its formula to the triangles of MC33, against NumPy and Flying Edges, which does not snap. */
final class Mc33Suite implements Suite {
    private static final int SAMPLES = 300;
    private static final Goal GOAL = Goal.atLeast(2.5);

    @Override
    public List<String> defaultCases() {
        return List.of("gyroid", "diamond");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        String formula = Formulas.lattice(name);
        SurfaceMesher snapping = SurfaceMesher.on(Formulas.cube(SAMPLES)).method(SurfaceMethod.MC33);
        SurfaceMesher unsnapped = snapping.snap(0);
        try (Peer peer = Peer.start("surface.py", formula, SAMPLES)) {
            double[] seconds = Timing.medians(
                    peer, () -> unsnapped.mesh(Field.parse(formula)), () -> snapping.mesh(Field.parse(formula)));
            report.timeRatio(SAMPLES + "^3, NumPy and Flying Edges / unsnapped", seconds[0], seconds[1], GOAL);
            report.timeRatio(SAMPLES + "^3, NumPy and Flying Edges / snapped", seconds[0], seconds[2], GOAL);
            report.requireSameSurface(unsnapped.mesh(Field.parse(formula)), peer);
        }
    }
}
