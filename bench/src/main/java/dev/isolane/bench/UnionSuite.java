package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A union of 100 shapes to triangles, against NumPy and Flying Edges. The cases are "mixed" and "spheres". */
final class UnionSuite implements Suite {
    private static final int SHAPES = 100;
    private static final int SAMPLES = 256;

    @Override
    public List<String> defaultCases() {
        return List.of("mixed");
    }

    @Override
    public void run(String mix, Report report) throws IOException {
        String formula = Scatter.union(mix, SHAPES);
        SurfaceMesher mesher = SurfaceMesher.on(Formulas.cube(SAMPLES));
        Stream<String> shapes = Scatter.shapes(mix, SHAPES).stream()
                .map(shape -> shape.kind() + "," + shape.size() + "," + shape.place());
        try (Peer peer = Peer.start(
                "union.py",
                Stream.concat(Stream.of(Integer.toString(SAMPLES)), shapes).toArray())) {
            report.speedUp(
                    "256^3, NumPy and Flying Edges / ours",
                    () -> mesher.mesh(Field.parse(formula)),
                    peer,
                    Goal.atLeast(50));
            report.requireSameSurface(mesher.mesh(Field.parse(formula)), peer);
        }
    }
}
