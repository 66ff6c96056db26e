package dev.isolane.bench;

import dev.isolane.mesh.smooth.SpringResult;
import dev.isolane.sparse.SolverResult;
import dev.isolane.sparse.SparseSolver;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.NormOps_DDRM;

/** Springs on tets: the solve against SciPy and PyAMG, and how the whole call grows from 100,000 nodes to a million. */
final class SpringSuite implements Suite {
    private static final double TOLERANCE = 1e-12;
    private static final Goal GOAL = Goal.atLeast(3);
    private static final Map<String, Case> CASES = Map.of(
            "solve",
            SpringSuite::againstScipy,
            "pyamg",
            SpringSuite::againstPyamg,
            "time",
            SpringSuite::time,
            "memory",
            SpringSuite::memory);

    private interface Case {
        void run(Report report) throws IOException;
    }

    @Override
    public List<String> defaultCases() {
        return List.of("solve", "pyamg", "time", "memory");
    }

    @Override
    public List<String> packages() {
        return List.of("python3-scipy");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Formulas.named("case", name, CASES).run(report);
    }

    private static SpringBlock million() {
        return SpringBlock.of(100, 100);
    }

    private static SpringBlock hundredThousand() {
        return SpringBlock.of(46, 47);
    }

    /** SciPy runs just once, since that takes long and its code needs no warming. */
    private static void againstScipy(Report report) throws IOException {
        Problem problem = Problem.of(report);
        try (Peer peer = Peer.start("springs.py", problem.file(), TOLERANCE, "scipy")) {
            double ours = Timing.medians(problem::solve)[0];
            report.timeRatio("a million nodes, SciPy BiCGSTAB / ours", new Solving(peer).seconds(), ours, GOAL);
            problem.compare(peer, report);
        }
    }

    private static void againstPyamg(Report report) throws IOException {
        Optional<Path> python = Machine.condaPython("pyamg");
        if (python.isEmpty()) {
            report.note("skipped: PyAMG comes from conda-forge, and there is no micromamba on the path");
            return;
        }
        Problem problem = Problem.of(report);
        try (Peer peer = Peer.startOn(python.get(), "springs.py", problem.file(), TOLERANCE, "pyamg")) {
            report.speedUp("a million nodes, PyAMG / ours", problem::solve, new Solving(peer), GOAL);
            problem.compare(peer, report);
        }
    }

    /** The system of a million nodes, and its copy for a peer. */
    private record Problem(DMatrixSparseCSC matrix, DMatrixRMaj loads, Path file) {
        static Problem of(Report report) throws IOException {
            SpringResult springs = million().smooth();
            Problem problem = new Problem(springs.stiffnessMatrix(), springs.loadMatrix(), report.file("system.raw"));
            save(problem.matrix, problem.loads, problem.file);
            return problem;
        }

        SolverResult solve() {
            return SparseSolver.defaults().tolerance(TOLERANCE).solve(matrix, loads);
        }

        void compare(Peer peer, Report report) throws IOException {
            SolverResult solution = solve();
            report.note(String.format(
                    Locale.ROOT,
                    "  residual %.1e in %d iterations against %.1e in %.0f",
                    solution.residual(),
                    solution.iterations(),
                    peer.fact("residual"),
                    peer.fact("iterations")));
            report.requireSame("|U|", NormOps_DDRM.normF(solution.values()), peer.fact("length"), 1e-6);
        }
    }

    /** A peer's set-up and solves, without the time that it spends on watching the residual. */
    private record Solving(Peer peer) implements Work {
        @Override
        public Object run() throws IOException {
            return peer.run();
        }

        @Override
        public double seconds() throws IOException {
            run();
            return peer.fact("seconds");
        }

        @Override
        public void warmUp() throws IOException {
            peer.warmUp();
        }
    }

    private static void time(Report report) throws IOException {
        SpringBlock thirtyThousand = SpringBlock.of(31, 32);
        double[] seconds = Timing.medians(thirtyThousand::smooth, hundredThousand()::smooth, million()::smooth);
        report.timeRatio("a million nodes / 100,000, whole call", seconds[2], seconds[1], Goal.atMost(15));
        report.note(String.format(
                Locale.ROOT, "  %d nodes take %.0f ms", thirtyThousand.mesh().nodeCount(), 1e3 * seconds[0]));
    }

    private static void memory(Report report) throws IOException {
        long small = Heap.of(hundredThousand()::smooth).peak();
        long large = Heap.of(million()::smooth).peak();
        String peaks = (large >> 20) + " MB / " + (small >> 20) + " MB";
        report.ratio("a million nodes / 100,000, peak heap", (double) large / small, peaks, Goal.atMost(11));
    }

    private static void save(DMatrixSparseCSC matrix, DMatrixRMaj loads, Path file) throws IOException {
        int entries = matrix.nz_length;
        int indexBytes = Integer.BYTES * (2 + matrix.numCols + 1 + entries);
        ByteBuffer bytes = ByteBuffer.allocate(indexBytes + Double.BYTES * (entries + loads.getNumElements()))
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer()
                .put(matrix.numCols)
                .put(entries)
                .put(matrix.col_idx, 0, matrix.numCols + 1)
                .put(matrix.nz_rows, 0, entries);
        bytes.position(indexBytes)
                .asDoubleBuffer()
                .put(matrix.nz_values, 0, entries)
                .put(loads.data, 0, loads.getNumElements());
        Files.write(file, bytes.array());
    }
}
