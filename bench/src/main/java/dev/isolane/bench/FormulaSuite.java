package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.util.List;

/** A lattice from its formula to triangles, against NumPy and Flying Edges. */
record FormulaSuite(String prefix, int samples, double goal, List<String> defaultCases) implements Suite {
    static final int WARPED_SAMPLES = 300;
    static final Suite PERIODIC = new FormulaSuite("", 512, 7, Formulas.kinds());
    static final Suite WARPED = new FormulaSuite("warped-", WARPED_SAMPLES, 6, List.of("gyroid", "diamond"));
    static final Suite SPHERICAL = new FormulaSuite("spherical-", 200, 3, List.of("gyroid"));

    @Override
    public void run(String name, Report report) throws IOException {
        String formula = Formulas.lattice(prefix + name);
        SurfaceMesher mesher = SurfaceMesher.on(Formulas.cube(samples));
        try (Peer peer = Peer.start("surface.py", formula, samples)) {
            report.speedUp(
                    samples + "^3, NumPy and Flying Edges / ours",
                    () -> mesher.mesh(Field.parse(formula)),
                    peer,
                    Goal.atLeast(goal));
            report.requireSameSurface(mesher.mesh(Field.parse(formula)), peer);
        }
    }
}
