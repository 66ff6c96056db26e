package dev.isolane.bench.jmh;

import dev.isolane.bench.Formulas;
import dev.isolane.bench.Scatter;
import dev.isolane.field.Field;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import org.openjdk.jmh.annotations.Benchmark;

/** The surface mesher at 256^3 samples: each kind of field, and the slowest options together. */
public class SurfaceBenchmark extends Baseline {
    private final SurfaceMesher mesher = SurfaceMesher.on(Formulas.cube(256));
    private final Field periodic = Formulas.field("gyroid");
    private final Field warped = Formulas.field("warped-gyroid");
    private final Field union = Field.parse(Scatter.union("mixed", 100));

    @Benchmark
    public Mesh periodic() {
        return mesher.mesh(periodic);
    }

    @Benchmark
    public Mesh warped() {
        return mesher.mesh(warped);
    }

    @Benchmark
    public Mesh union() {
        return mesher.mesh(union);
    }

    @Benchmark
    public Mesh snappedWithCapsAndNormals() {
        return mesher.method(SurfaceMethod.MC33).cap(true).normals(true).mesh(periodic);
    }
}
