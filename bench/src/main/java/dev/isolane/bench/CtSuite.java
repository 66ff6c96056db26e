package dev.isolane.bench;

import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A {@link Ct} to triangles on a grid of 420^3, against Flying Edges. That is the scan's own grid, or 1.5 times as fine. */
final class CtSuite implements Suite {
    static final int SAMPLES = 420;

    private record Case(String numpyType, int samples, double goal) {}

    private static final Map<String, Case> CASES = Map.of(
            "short", new Case(Ct.SHORTS, SAMPLES, 3),
            "float", new Case(Ct.FLOATS, SAMPLES, 3),
            "finer", new Case(Ct.FLOATS, SAMPLES * 2 / 3, 2));

    @Override
    public List<String> defaultCases() {
        return List.of("short", "float", "finer");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Case chosen = Formulas.named("case", name, CASES);
        Ct ct = Ct.saved(chosen.samples(), chosen.numpyType(), report);
        Supplier<Volume> volume = ct.load();
        SurfaceMesher mesher = SurfaceMesher.on(Formulas.cube(SAMPLES));
        Supplier<Mesh> ours = () -> mesher.mesh(volume.get().above(Ct.level()));
        try (Peer peer = ct.startPeer(SAMPLES)) {
            report.speedUp(
                    chosen.samples() + "^3 on " + SAMPLES + "^3, VTK / ours",
                    ours::get,
                    peer,
                    Goal.atLeast(chosen.goal()));
            // Flying Edges keeps the triangles without area at samples on the level, so its count says little.
            report.requireSame("area", MeshSummary.of(ours.get()).size(), peer.fact("area"), 0.002);
        }
    }
}
