package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.io.MeshReader;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.improve.AngleRange;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.mesh.tet.TetMesher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Sharp meshes: of a bracket against Gmsh, of a part against plain tets, and at larger sizes against themselves. */
final class SharpSuite implements Suite {
    /** A plate with a boss and two bores, which {@code gmsh_bracket.py} builds too. */
    private static final String BRACKET = "rotate(difference("
            + "union(box(4, 2, 0.5), translate(cylinder(0.6, 1.6), -1, 0, 0.55)), "
            + "union(translate(cylinder(0.3, 4), -1, 0, 0), translate(cylinder(0.4, 4), 1.1, 0.1, 0))), 1, 2, 3, 17)";

    private static final Bounds BOUNDS = Bounds.of(-2.5, 2.5, -1.7, 1.7, -1, 1.9);
    /** Both sizes give about a million tets. */
    private static final double CELL = 0.038;

    private static final double GMSH_EDGE = 0.0265;
    private static final int PART_TRIANGLES = 100_000;
    private static final double PART_CELL = 0.06;
    private static final double SURFACE_CELL = 0.04;

    @Override
    public List<String> defaultCases() {
        return List.of("gmsh", "part", "struts", "surface");
    }

    @Override
    public List<String> packages() {
        return List.of("python3-gmsh");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        switch (name) {
            case "gmsh" -> againstGmsh("hxt", Goal.atLeast(10), report);
            case "gmsh-delaunay" -> againstGmsh("delaunay", Goal.NONE, report);
            case "part" -> againstPlain(report);
            case "struts" -> moreStruts(report);
            case "surface" -> finerSurface(report);
            default ->
                throw new IllegalArgumentException(
                        "the cases are " + defaultCases() + " and gmsh-delaunay, not " + name);
        }
    }

    private static void againstGmsh(String algorithm, Goal goal, Report report) throws IOException {
        Path ourFile = report.file("ours.vtu");
        Path theirFile = report.file("theirs.msh");
        String launcher = Machine.root().resolve("isolane").toString();
        String bounds = BOUNDS.min().x() + "," + BOUNDS.max().x() + ","
                + BOUNDS.min().y() + "," + BOUNDS.max().y() + "," + BOUNDS.min().z() + ","
                + BOUNDS.max().z();
        double[] seconds = Timing.medians(
                new WholeProcess(List.of(
                        launcher,
                        "tet",
                        BRACKET,
                        "--bounds",
                        bounds,
                        "--cell",
                        "" + CELL,
                        "--sharp",
                        "-o",
                        "" + ourFile)),
                new WholeProcess(Peer.command("gmsh_bracket.py", GMSH_EDGE, theirFile, algorithm)));
        Mesh ours = MeshReader.defaults().read(ourFile);
        Mesh theirs = MeshReader.defaults().read(theirFile);
        double ourRate = ours.elementCount() / seconds[0];
        double theirRate = theirs.elementCount() / seconds[1];
        String rates = String.format(Locale.ROOT, "%.0f / %.0f tets/s", ourRate, theirRate);
        report.ratio("whole process, tets a second / Gmsh's", ourRate / theirRate, rates, goal);
        report.note("  angles: ours " + angles(ours) + ", Gmsh's " + angles(theirs));
        report.requireSame("tets", ours.elementCount(), theirs.elementCount(), 0.2);
        report.requireSame("volume", size(ours), size(theirs), 0.001);
    }

    private static void againstPlain(Report report) throws IOException {
        // Triangles grow with the square of the resolution.
        double share = (double) surface(SURFACE_CELL).elementCount() / PART_TRIANGLES;
        Mesh triangles = surface(SURFACE_CELL * Math.sqrt(share));
        double[] seconds = Timing.medians(() -> tets(triangles, true), () -> tets(triangles, false));
        report.timeRatio("a part, sharp / plain improved tets", seconds[0], seconds[1], Goal.atMost(3));
        Mesh sharp = tets(triangles, true);
        Mesh plain = tets(triangles, false);
        report.requireSame("triangles of the part", triangles.elementCount(), PART_TRIANGLES, 0.1);
        report.requireSame("tets", sharp.elementCount(), plain.elementCount(), 0.3);
        report.requireSame("volume", size(sharp), size(plain), 0.01);
    }

    private static void moreStruts(Report report) throws IOException {
        Truss few = Truss.of(200);
        Truss many = Truss.of(2000);
        double[] seconds = Timing.medians(() -> tets(many), () -> tets(few));
        report.timeRatio("2,000 struts / 200, time", seconds[0], seconds[1], Goal.atMost(12));
        Mesh[] meshes = new Mesh[2];
        double large = Heap.of(() -> meshes[0] = tets(many), seconds[0]).peak();
        double small = Heap.of(() -> meshes[1] = tets(few), seconds[1]).peak();
        String peaks = String.format(Locale.ROOT, "%.0f MB / %.0f MB", large / (1 << 20), small / (1 << 20));
        report.ratio("2,000 struts / 200, peak heap", large / small, peaks, Goal.atMost(12));
        report.requireSame("tets", meshes[0].elementCount(), 10.0 * meshes[1].elementCount(), 0.1);
    }

    private static void finerSurface(Report report) throws IOException {
        double[] seconds = Timing.medians(() -> surface(SURFACE_CELL / 2), () -> surface(SURFACE_CELL));
        report.timeRatio("a surface, twice the resolution / once", seconds[0], seconds[1], Goal.atMost(5));
        Mesh fine = surface(SURFACE_CELL / 2);
        Mesh coarse = surface(SURFACE_CELL);
        report.requireSame("triangles", fine.elementCount(), 4.0 * coarse.elementCount(), 0.1);
        report.requireSame("area", size(fine), size(coarse), 0.001);
    }

    private static Mesh surface(double cell) {
        return SurfaceMesher.on(Grid.of(BOUNDS, cell)).sharp(true).mesh(Field.parse(BRACKET));
    }

    private static Mesh tets(Mesh triangles, boolean sharp) {
        Part part = Part.of(triangles);
        return TetMesher.on(part.grid(PART_CELL)).improve(true).sharp(sharp).mesh(part.solid());
    }

    private static Mesh tets(Truss truss) {
        return TetMesher.on(truss.grid()).sharp(true).mesh(truss.field());
    }

    private static double size(Mesh mesh) {
        return MeshSummary.of(mesh).size();
    }

    private static String angles(Mesh mesh) {
        AngleRange range = AngleRange.of(mesh);
        return String.format(Locale.ROOT, "%.1f to %.1f", range.min(), range.max());
    }
}
