package dev.isolane.bench;

import dev.isolane.io.MeshReader;
import dev.isolane.mesh.quality.MeshSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A small gyroid to STL as a whole process, against a Python script with VTK. A case is the periods along a side. */
final class FirstMeshSuite implements Suite {
    private static final String CELL = "0.02";

    @Override
    public List<String> defaultCases() {
        return List.of("1", "2");
    }

    @Override
    public void run(String side, Report report) throws IOException {
        Path ours = report.file("ours.stl");
        Path theirs = report.file("theirs.stl");
        String launcher = Machine.root().resolve("isolane").toString();
        String bounds = String.join(",", "0", side, "0", side, "0", side);
        Work isolane = new WholeProcess(
                List.of(launcher, "surface", "gyroid(1)", "--bounds", bounds, "--cell", CELL, "-o", ours.toString()));
        Work script = new WholeProcess(Peer.command("first_mesh.py", side, CELL, theirs));
        report.speedUp("whole process, Python with VTK / ours", isolane, script, Goal.atLeast(1));
        report.requireSame("area", area(ours), area(theirs), 0.002);
    }

    private static double area(Path file) {
        return MeshSummary.of(MeshReader.defaults().read(file)).size();
    }
}
