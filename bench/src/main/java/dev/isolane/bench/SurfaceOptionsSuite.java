package dev.isolane.bench;

import dev.isolane.field.Frame;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.surface.SurfaceInterpolation;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.surface.SurfaceMethod;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Each option of the surface mesher against its plain form, on a lattice or on a noisy scan. A case is options joined by
 * "+", as in "mt+unsnapped", and "scan" among them picks the scan.
 */
final class SurfaceOptionsSuite implements Suite {
    private static final int SAMPLES = 256;

    private static final Map<String, UnaryOperator<SurfaceMesher>> OPTIONS = Map.ofEntries(
            Map.entry("mc33", mesher -> mesher.method(SurfaceMethod.MC33)),
            Map.entry("mt", mesher -> mesher.method(SurfaceMethod.MT)),
            Map.entry("unsnapped", mesher -> mesher.snap(0)),
            Map.entry("mixed", mesher -> mesher.mixed(true)),
            Map.entry("midpoint", mesher -> mesher.interpolation(SurfaceInterpolation.MIDPOINT)),
            Map.entry("cubic", mesher -> mesher.interpolation(SurfaceInterpolation.CUBIC)),
            Map.entry("exact", mesher -> mesher.interpolation(SurfaceInterpolation.EXACT)),
            Map.entry("cap", mesher -> mesher.cap(true)),
            Map.entry("normals", mesher -> mesher.normals(true)),
            Map.entry("oblique", UnaryOperator.identity()),
            Map.entry("scan", UnaryOperator.identity()));

    @Override
    public List<String> defaultCases() {
        return List.of(
                "mc33+unsnapped",
                "mc33",
                "mt+unsnapped",
                "mt",
                "mt+mixed",
                "midpoint",
                "cubic",
                "exact",
                "cap",
                "normals",
                "oblique",
                "scan+mc33+unsnapped",
                "scan+mc33",
                "scan+exact",
                "scan+normals");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        List<String> chosen = List.of(name.split("\\+"));
        Solid solid = chosen.contains("scan")
                ? Scans.skull(SAMPLES)
                : Formulas.field("gyroid").below(0);
        SurfaceMesher plain = SurfaceMesher.on(Formulas.cube(SAMPLES));
        SurfaceMesher mesher = with(chosen, chosen.contains("oblique") ? SurfaceMesher.on(obliqueGrid()) : plain);
        double[] seconds = Timing.medians(() -> mesher.mesh(solid), () -> plain.mesh(solid));
        report.timeRatio(SAMPLES + "^3, with the options / plain", seconds[0], seconds[1], Goal.NONE);
        report.note("  elements " + mesher.mesh(solid).elementCount() + " against "
                + plain.mesh(solid).elementCount());
    }

    private static SurfaceMesher with(List<String> options, SurfaceMesher base) {
        SurfaceMesher mesher = base;
        for (String option : options) {
            mesher = Formulas.named("option", option, OPTIONS).apply(mesher);
        }
        return mesher;
    }

    /** Each of x, y and z depends on all three indices. */
    private static Grid obliqueGrid() {
        double cell = 1.0 / (SAMPLES - 1);
        double skew = cell / 10;
        Frame frame = new Frame(
                Vec3.ZERO, new Vec3(cell, skew, -skew), new Vec3(-skew, cell, skew), new Vec3(skew, -skew, cell));
        return Grid.of(SAMPLES, SAMPLES, SAMPLES, frame);
    }
}
