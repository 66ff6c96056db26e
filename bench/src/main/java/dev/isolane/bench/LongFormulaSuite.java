package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.util.List;

/** A union of 5,000 shapes against one of 500, from text to triangles. The cases are "mixed" and "spheres". */
final class LongFormulaSuite implements Suite {
    private static final Goal ABOUT_LINEAR = Goal.atMost(12);

    @Override
    public List<String> defaultCases() {
        return List.of("mixed");
    }

    @Override
    public void run(String mix, Report report) throws IOException {
        String many = Scatter.union(mix, 5000);
        String few = Scatter.union(mix, 500);
        SurfaceMesher mesher = SurfaceMesher.on(Formulas.cube(256));

        // A first value makes the field compile.
        double[] compiling = Timing.medians(
                () -> Field.parse(many).valueAt(0, 0, 0), () -> Field.parse(few).valueAt(0, 0, 0));
        report.timeRatio("parse and compile, 5,000 shapes / 500", compiling[0], compiling[1], ABOUT_LINEAR);
        double[] meshing = Timing.medians(() -> mesher.mesh(Field.parse(many)), () -> mesher.mesh(Field.parse(few)));
        report.timeRatio("text to triangles at 256^3, 5,000 / 500", meshing[0], meshing[1], ABOUT_LINEAR);
    }
}
