package dev.isolane.bench;

import dev.isolane.field.Volume;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A volume in memory to triangles, against Flying Edges alone. A case is a kind of sample and a lattice. */
final class VolumeSuite implements Suite {
    private static final int SAMPLES = 512;

    private record Kind(String numpyType, double level) {}

    /** "whole" is a 16-bit scan at a whole-numbered level, on which many samples lie. */
    private static final Map<String, Kind> KINDS =
            Map.of("float", new Kind("<f4", 0.5), "short", new Kind("<i2", 0.5), "whole", new Kind("<i2", 100));

    @Override
    public List<String> defaultCases() {
        return List.of("float-gyroid", "short-gyroid", "whole-diamond");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Kind kind = Formulas.named("kind of sample", name.split("-", 2)[0], KINDS);
        String lattice = Formulas.lattice(name.substring(name.indexOf('-') + 1));
        int result = lattice.lastIndexOf(';') + 1;
        String formula = lattice.substring(0, result) + "1000*(" + lattice.substring(result) + ")";
        Path file = report.file("volume.raw");
        try (Peer peer = Peer.start("volume.py", formula, SAMPLES, kind.numpyType(), kind.level(), file)) {
            Volume volume = Scans.loadCube(file, SAMPLES).get();
            SurfaceMesher mesher = SurfaceMesher.on(volume.grid());
            report.speedUp(
                    "512^3, Flying Edges / ours", () -> mesher.mesh(volume.above(kind.level())), peer, Goal.atLeast(2));
            report.requireSameSurface(mesher.mesh(volume.above(kind.level())), peer);
        }
    }
}
