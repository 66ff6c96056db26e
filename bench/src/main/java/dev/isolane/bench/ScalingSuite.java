package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Grid;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import java.io.IOException;
import java.util.List;

/** A mesher's peak heap, and its time for ten times the output: the same lattice in a box ten times as long. */
final class ScalingSuite implements Suite {
    @Override
    public List<String> defaultCases() {
        return Meshing.EACH_MESHER;
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Meshing meshing = Meshing.named(name);
        double[] seconds = Timing.medians(() -> bar(meshing, 10), () -> bar(meshing, 1));
        report.timeRatio("ten times the output, time / time", seconds[0], seconds[1], Goal.atMost(12));
        report.requireSame(
                "elements for each length",
                bar(meshing, 10).elementCount() / 10.0,
                bar(meshing, 1).elementCount(),
                0.02);
        report.peakHeap(meshing.samples() + "^3, peak heap / allowance", meshing::mesh);
    }

    /** Meshes a bar of two by two periods, and twice this many along z. */
    private static Mesh bar(Meshing meshing, int length) {
        Grid grid = Grid.of(Bounds.of(0, 0.5, 0, 0.5, 0, 0.5 * length), 1.0 / meshing.samples());
        return meshing.mesher().mesh(grid, meshing.field(), Execution.allCores());
    }
}
