package dev.isolane.bench;

import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Volume;
import dev.isolane.mesh.surface.SurfaceMesher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The first call in a fresh process, against the peer's first. Starting the process and loading a scan are not timed. The
 * JVM has the Vector API and no other flag.
 */
public final class FirstCallSuite implements Suite {
    private static final String WARPED = Formulas.lattice("warped-gyroid");

    @Override
    public List<String> defaultCases() {
        return List.of("warped", "ct");
    }

    @Override
    public void run(String name, Report report) throws IOException {
        if (Formulas.named("case", name, Map.of("warped", false, "ct", true))) {
            Ct ct = Ct.saved(CtSuite.SAMPLES, Ct.SHORTS, report);
            Fresh peer = () -> ct.startPeer(CtSuite.SAMPLES);
            report.speedUp("first call, Flying Edges / ours", ours(ct.file().toString()), peer, Goal.atLeast(0.7));
        } else {
            Fresh peer = () -> Peer.start("surface.py", WARPED, FormulaSuite.WARPED_SAMPLES);
            report.speedUp("first call, NumPy and Flying Edges / ours", ours(), peer, Goal.atLeast(1.2));
        }
    }

    private static Fresh ours(String... arguments) {
        List<String> command = new ArrayList<>(List.of(Machine.JAVA, "--add-modules=jdk.incubator.vector"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), FirstCallSuite.class.getName()));
        command.addAll(List.of(arguments));
        return () -> Peer.startProgram(command);
    }

    /** Serves the scan in the file that is named, or else the warped lattice. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            Grid grid = Formulas.cube(FormulaSuite.WARPED_SAMPLES);
            Release.serve(() -> SurfaceMesher.on(grid).mesh(Field.parse(WARPED)));
        } else {
            Volume volume =
                    Scans.loadCube(Path.of(arguments[0]), CtSuite.SAMPLES).get();
            Release.serve(() -> SurfaceMesher.on(volume.grid()).mesh(volume.above(Ct.level())));
        }
    }

    /** Work that a new process does each time. */
    private interface Fresh extends Work {
        Peer start() throws IOException;

        @Override
        default Object run() throws IOException {
            return seconds();
        }

        @Override
        default double seconds() throws IOException {
            try (Peer process = start()) {
                return process.seconds();
            }
        }

        /** Only the disk's cache can get warm. */
        @Override
        default void warmUp() throws IOException {
            seconds();
        }
    }
}
