package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import dev.isolane.mesh.tet.TetMesher;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A lattice from its formula to tets, against NumPy and VTK. The two make different numbers of tets in a cell. */
final class TetSuite implements Suite {
    private static final int CELLS = 128;
    private static final double GOAL = 25;

    @Override
    public List<String> defaultCases() {
        return List.of("gyroid");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        String formula = Formulas.lattice(name);
        TetMesher mesher = TetMesher.on(Formulas.cube(CELLS + 1));
        try (Peer peer = Peer.start("tets.py", formula, CELLS + 1)) {
            double[] seconds = Timing.medians(() -> mesher.mesh(Field.parse(formula)), peer);
            Mesh mesh = mesher.mesh(Field.parse(formula));
            double theirTets = peer.fact("tets");
            double ours = 1e9 * seconds[0] / mesh.elementCount();
            double theirs = 1e9 * seconds[1] / theirTets;
            report.ratio(
                    CELLS + "^3 cells, per tet, NumPy and VTK / ours",
                    theirs / ours,
                    String.format(Locale.ROOT, "%.1f ns / %.2f ns", theirs, ours),
                    Goal.atLeast(GOAL));
            report.timeRatio(
                    String.format(Locale.ROOT, "  in total, for %.0f / %d tets", theirTets, mesh.elementCount()),
                    seconds[1],
                    seconds[0],
                    Goal.NONE);
            report.requireSame("volume", MeshSummary.of(mesh).size(), peer.fact("volume"), 0.005);
        }
    }
}
