package dev.isolane.bench;

import dev.isolane.mesh.Mesh;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A mesher's time over the time to allocate and fill its coordinates and connectivity, which none can beat by much. */
final class LimitSuite implements Suite {
    @Override
    public List<String> defaultCases() {
        return Meshing.EACH_MESHER;
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Meshing meshing = Meshing.named(name);
        double[] seconds = Timing.medians(meshing::mesh, filling(meshing.mesh()));
        report.timeRatio(
                meshing.samples() + "^3, meshing / filling the output", seconds[0], seconds[1], Goal.atMost(6));
    }

    private static Work filling(Mesh mesh) {
        int coordinateCount = mesh.coordinates().length;
        int nodeReferences = mesh.connectivity().length;
        return () -> {
            double[] coordinates = new double[coordinateCount];
            int[] connectivity = new int[nodeReferences];
            Arrays.fill(coordinates, 1);
            Arrays.fill(connectivity, 1);
            return List.of(coordinates, connectivity);
        };
    }
}
