package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.field.Solid;
import dev.isolane.io.MeshWriter;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Streaming to STL: its speed against meshing in memory and then writing, and its heap at ten times the length. */
final class StreamSuite implements Suite {
    private static final double CELL = 1.0 / 512;
    private static final double SHORT = 64 * CELL;
    private static final int TIMES_LONGER = 10;
    private static final double MEGABYTE = 1 << 20;

    /** A level that no sample is on, so that both sides make the same triangles. */
    private static final double LEVEL = 0.013;

    @Override
    public List<String> defaultCases() {
        return List.of("gyroid");
    }

    @Override
    public void run(String lattice, Report report) throws IOException {
        Solid solid = Formulas.field(lattice).below(LEVEL);
        compareSpeed(solid, report);
        compareHeap(solid, report);
    }

    private static void compareSpeed(Solid solid, Report report) throws IOException {
        Path streamed = report.file("streamed.stl");
        Path whole = report.file("whole.stl");
        Work inMemory = new ToNewFile(
                () -> {
                    MeshWriter.defaults().write(mesher(1).mesh(solid), whole);
                    return whole;
                },
                whole);
        report.speedUp("in memory and written / streamed", streaming(solid, 1, streamed), inMemory, Goal.atLeast(0.8));
        report.requireSame("bytes", (double) Files.size(streamed), (double) Files.size(whole), 0);
    }

    private static void compareHeap(Solid solid, Report report) throws IOException {
        Path file = report.file("streamed.stl");
        // The peak is sampled, so the short run is repeated until it has had as many samples as the long one.
        long shortPeak = 0;
        for (int round = 0; round < TIMES_LONGER; round++) {
            shortPeak =
                    Math.max(shortPeak, Heap.of(streaming(solid, SHORT, file)).peak());
        }
        long longPeak = Heap.of(streaming(solid, TIMES_LONGER * SHORT, file)).peak();
        report.ratio(
                "ten times the length, peak heap / peak heap",
                (double) longPeak / shortPeak,
                String.format(Locale.ROOT, "%.1f MB / %.1f MB", longPeak / MEGABYTE, shortPeak / MEGABYTE),
                Goal.atMost(1.2));
    }

    private static SurfaceMesher mesher(double length) {
        return SurfaceMesher.on(Grid.of(Bounds.of(0, 1, 0, 1, 0, length), CELL));
    }

    private static Work streaming(Solid solid, double length, Path file) {
        Work stream = () -> {
            MeshWriter.defaults().stream(slabs -> mesher(length).stream(solid, slabs), file);
            return file;
        };
        return new ToNewFile(stream, file);
    }
}
