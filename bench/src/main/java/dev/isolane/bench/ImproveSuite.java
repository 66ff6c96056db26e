package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.tet.TetMesher;
import dev.isolane.run.Execution;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Improved tets: of a ball against Gmsh and against a tenth of the tets, and of rough shapes against a release. */
final class ImproveSuite implements Suite {
    private static final Field BALL = Field.parse("sphere(1)");
    /** Both sizes give about 150,000 tets. */
    private static final double CELL = 0.07;

    private static final double GMSH_EDGE = 0.05;
    private static final int SCAN_SAMPLES = 100;
    private static final Execution TWO = Execution.onThreads(2);

    /** The release's side of a case. */
    public static void main(String[] arguments) throws IOException {
        Function<Execution, Mesh> meshing = rough(arguments[0]);
        Release.serve(() -> meshing.apply(TWO));
    }

    @Override
    public List<String> defaultCases() {
        return List.of("gmsh", "scaling", "scan", "balls");
    }

    @Override
    public List<String> packages() {
        return List.of("python3-gmsh");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        switch (name) {
            case "gmsh" -> againstGmsh(report);
            case "scaling" -> againstItself(report);
            case "scan" -> againstRelease(name, Goal.atLeast(3), report);
            case "balls" -> againstRelease(name, Goal.atLeast(5), report);
            default -> throw new IllegalArgumentException("the cases are " + defaultCases() + ", not " + name);
        }
    }

    private static void againstGmsh(Report report) throws IOException {
        try (Peer gmsh = Peer.start("gmsh_ball.py", GMSH_EDGE)) {
            double[] seconds = Timing.medians(() -> ball(CELL), gmsh);
            Mesh mesh = ball(CELL);
            double ours = mesh.elementCount() / seconds[0];
            double theirs = gmsh.fact("tets") / seconds[1];
            String rates = String.format(Locale.ROOT, "%.0f / %.0f tets/s", ours, theirs);
            report.ratio("improved tets a second / Gmsh's", ours / theirs, rates, Goal.atLeast(10));

            AngleRange angles = AngleRange.of(mesh);
            compareAngles(report, "smallest angle / Gmsh's", angles.min(), gmsh.fact("min"), Goal.atLeast(1));
            compareAngles(report, "largest angle / Gmsh's", angles.max(), gmsh.fact("max"), Goal.atMost(1));
            report.requireSame("tets", mesh.elementCount(), gmsh.fact("tets"), 0.2);
            report.requireSame("volume", MeshSummary.of(mesh).size(), gmsh.fact("volume"), 0.005);
        }
    }

    private static void compareAngles(Report report, String what, double ours, double theirs, Goal goal) {
        report.ratio(what, ours / theirs, String.format(Locale.ROOT, "%.1f / %.1f degrees", ours, theirs), goal);
    }

    private static void againstItself(Report report) throws IOException {
        double fine = CELL / StrictMath.cbrt(10);
        double[] seconds = Timing.medians(() -> ball(CELL), () -> ball(fine));
        report.timeRatio("ten times the tets, time", seconds[1], seconds[0], Goal.atMost(12));
        report.requireSame("tets", ball(fine).elementCount(), 10.0 * ball(CELL).elementCount(), 0.06);
    }

    private static void againstRelease(String name, Goal goal, Report report) throws IOException {
        Function<Execution, Mesh> meshing = rough(name);
        Execution one = Execution.onThreads(1);
        try (Release release = Release.start(ImproveSuite.class, name)) {
            double[] seconds = Timing.medians(() -> meshing.apply(TWO), () -> meshing.apply(one), release);
            report.timeRatio("two threads each, " + release.version() + " / ours", seconds[2], seconds[0], goal);
            report.timeRatio("one thread / two", seconds[1], seconds[0], Goal.atLeast(1.6));

            Mesh mesh = meshing.apply(TWO);
            AngleRange angles = AngleRange.of(mesh);
            compareAngles(report, "smallest angle / the release's", angles.min(), release.fact("min"), Goal.NONE);
            compareAngles(report, "largest angle / the release's", angles.max(), release.fact("max"), Goal.NONE);
            report.requireIdentical(mesh, meshing.apply(one));
            report.requireSame("tets", mesh.elementCount(), release.fact("elements"), 0.1);
            report.requireSame("volume", MeshSummary.of(mesh).size(), release.fact("size"), 0.01);
        }
    }

    private static Function<Execution, Mesh> rough(String name) {
        boolean scan = name.equals("scan");
        Grid grid = scan ? Formulas.cube(SCAN_SAMPLES) : Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 0.015);
        Solid solid = scan
                ? Scans.skull(SCAN_SAMPLES)
                : Field.parse(Scatter.union("spheres", 2000)).below(0);
        return execution ->
                TetMesher.on(grid).improve(true).execution(execution).mesh(solid);
    }

    private static Mesh ball(double cell) {
        return TetMesher.on(Grid.of(Bounds.of(-1.2, 1.2, -1.2, 1.2, -1.2, 1.2), cell))
                .improve(true)
                .execution(Execution.onThreads(1))
                .mesh(BALL);
    }
}
