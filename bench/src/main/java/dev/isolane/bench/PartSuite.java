package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import dev.isolane.io.MeshWriter;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.distance.Part;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A part of 100,000 triangles to the surface on a grid, indexing included, against VTK's implicit distance with Flying
 * Edges. A case is a shape.
 */
final class PartSuite implements Suite {
    private static final int SAMPLES = 128;
    private static final int TRIANGLES = 100_000;

    private static final Map<String, String> SHAPES = Map.of(
            "bracket",
            """
            plate = translate(box(0.9, 0.8, 0.16), 0, 0, -0.36);
            boss = smooth_union(plate, cylinder(0.24, 0.86), 0.1);
            ring = translate(rotate(torus(0.3, 0.09), 1, 0, 0, 80), 0, 0, 0.05);
            translate(difference(smooth_union(boss, ring, 0.05), cylinder(0.13, 2)), 0.5, 0.5, 0.5)""",
            "lattice",
            "smooth_intersection(gyroid(0.3) / 30, translate(sphere(0.46), 0.5, 0.5, 0.5), 0.02)");

    @Override
    public List<String> defaultCases() {
        return List.of("bracket", "lattice");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Mesh mesh = tessellate(Field.parse(Formulas.named("part", name, SHAPES)));
        Path file = report.file("part.vtu");
        MeshWriter.defaults().write(mesh, file);
        Grid grid = Formulas.cube(SAMPLES);
        SurfaceMesher mesher = SurfaceMesher.on(grid);
        try (Peer peer = Peer.start("part.py", file, SAMPLES)) {
            double[] seconds = Timing.medians(
                    () -> mesher.mesh(Part.of(mesh).solid()),
                    () -> mesher.mesh(Part.of(mesh).field()),
                    peer);
            double whole = seconds[2] * peer.fact("scale");
            report.note("  " + mesh.elementCount() + " triangles; VTK's distance is timed on a sample of the nodes");
            report.timeRatio("128^3, VTK / ours", whole, seconds[0], Goal.atLeast(10));
            report.timeRatio("128^3, VTK / ours with exact far values", whole, seconds[1], Goal.NONE);
            report.requireSameSurface(mesher.mesh(Part.of(mesh).solid()), peer);
        }
    }

    /** Triangles grow with the square of the samples. The tilt keeps their corners off the lines of the timed grid. */
    private static Mesh tessellate(Field shape) {
        int trial = SurfaceMesher.on(Formulas.cube(SAMPLES)).mesh(shape).elementCount();
        int samples = 1 + (int) Math.ceil(SAMPLES * Math.sqrt((double) TRIANGLES / trial));
        return SurfaceMesher.on(Formulas.cube(samples)).mesh(shape.rotate(new Vec3(1, 1, 1), 3));
    }
}
