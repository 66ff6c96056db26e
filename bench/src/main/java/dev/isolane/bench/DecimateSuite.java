package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.io.MeshWriter;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.lod.Decimator;
import dev.isolane.mesh.surface.SurfaceMesher;
import dev.isolane.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A million triangles to a tenth: against vtkQuadricDecimation on the same mesh, and two threads against one. */
final class DecimateSuite implements Suite {
    private static final double SHARE = 0.1;
    private static final int GYROID_SAMPLES = 162;
    private static final int SCAN_SAMPLES = 256;
    private static final Execution ONE = Execution.onThreads(1);

    @Override
    public List<String> defaultCases() {
        return List.of("vtk", "threads", "rough");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        switch (name) {
            case "vtk" -> againstVtk(gyroid(), Goal.atLeast(4), report);
            case "threads" -> againstOneThread(gyroid(), report);
            case "rough" -> againstVtk(scan(), Goal.NONE, report);
            default -> throw new IllegalArgumentException("the cases are " + defaultCases() + ", not " + name);
        }
    }

    private static void againstVtk(Mesh surface, Goal goal, Report report) throws IOException {
        Path file = report.file("surface.vtu");
        MeshWriter.defaults().write(surface, file);
        Execution all = Execution.allCores();
        try (Peer vtk = Peer.start("decimate.py", file, 1 - SHARE)) {
            double[] seconds = Timing.medians(() -> decimate(surface, all), () -> decimate(surface, ONE), vtk);
            report.timeRatio(surface.elementCount() + " triangles, VTK / ours", seconds[2], seconds[0], goal);
            report.timeRatio("VTK / ours on one thread", seconds[2], seconds[1], Goal.NONE);
            report.requireSame("triangles", decimate(surface, all).elementCount(), vtk.fact("triangles"), 0.01);
        }
    }

    private static void againstOneThread(Mesh surface, Report report) throws IOException {
        Execution two = Execution.onThreads(2);
        report.speedUp(
                "one thread / two", () -> decimate(surface, two), () -> decimate(surface, ONE), Goal.atLeast(1.6));
        report.requireIdentical(decimate(surface, two), decimate(surface, ONE));
    }

    /** A mesh keeps its topology, so each run gets a new one. */
    private static Mesh decimate(Mesh surface, Execution execution) {
        Mesh fresh = Mesh.of(surface.coordinates(), surface.type(0), surface.connectivity());
        return Decimator.keeping(SHARE).execution(execution).decimate(fresh);
    }

    /** The level avoids the samples, since VTK's filter can give up almost at once where some lie on it. */
    private static Mesh gyroid() {
        return SurfaceMesher.on(Formulas.cube(GYROID_SAMPLES)).mesh(Field.parse(Formulas.lattice("gyroid") + " - 0.1"));
    }

    private static Mesh scan() {
        return SurfaceMesher.on(Formulas.cube(SCAN_SAMPLES)).mesh(Scans.skull(SCAN_SAMPLES));
    }
}
