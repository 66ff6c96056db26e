package dev.isolane.bench;

import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** The plain meshers against the first release, on all cores. */
final class ReleaseSuite implements Suite {
    private static final int SCAN_SAMPLES = 384;

    /** The release's side of a case. */
    public static void main(String[] arguments) throws IOException {
        Release.serve(meshing(arguments[0]));
    }

    @Override
    public List<String> defaultCases() {
        return List.of("surface-gyroid", "tet-gyroid", "voxel-gyroid", "surface-scan");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Supplier<Mesh> ours = meshing(name);
        try (Release release = Release.start(ReleaseSuite.class, name)) {
            report.speedUp(release.version() + " / ours", ours::get, release, Goal.atLeast(0.95));
            Mesh mesh = ours.get();
            report.requireSame("elements", mesh.elementCount(), release.fact("elements"), 0);
            report.requireSame("size", MeshSummary.of(mesh).size(), release.fact("size"), 1e-9);
        }
    }

    private static Supplier<Mesh> meshing(String name) {
        if (!name.equals("surface-scan")) {
            return Meshing.named(name)::mesh;
        }
        Solid skull = Scans.skull(SCAN_SAMPLES);
        return () -> SurfaceMesher.on(Formulas.cube(SCAN_SAMPLES)).mesh(skull);
    }
}
