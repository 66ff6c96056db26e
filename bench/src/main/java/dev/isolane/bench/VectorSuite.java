package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.run.Execution;
import java.io.IOException;
import java.util.List;

/** Vector against scalar kernels, with vectors of at most this width. The suite's heading shows the width in use. */
record VectorSuite(int bits) implements Suite {
    @Override
    public List<String> defaultCases() {
        return List.of("warped-gyroid", "gyroid", "terrain", "repeat");
    }

    @Override
    public List<String> jvmOptions() {
        return List.of("-XX:MaxVectorSize=" + bits / Byte.SIZE);
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Field field = Formulas.field(name);
        SurfaceMesher vector = SurfaceMesher.on(Formulas.cube(256));
        SurfaceMesher scalar = vector.execution(Execution.allCores().scalar(true));
        report.speedUp(
                "256^3 to triangles, scalar / vector",
                () -> vector.mesh(field),
                () -> scalar.mesh(field),
                name.equals("terrain") || name.equals("repeat") ? Goal.atLeast(3) : Goal.NONE);
        report.requireIdentical(vector.mesh(field), scalar.mesh(field));
    }
}
