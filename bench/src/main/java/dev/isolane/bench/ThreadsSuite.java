package dev.isolane.bench;

import dev.isolane.run.Execution;
import java.io.IOException;
import java.util.List;

/** Two threads against one. */
final class ThreadsSuite implements Suite {
    @Override
    public List<String> defaultCases() {
        return Meshing.EACH_MESHER;
    }

    @Override
    public void run(String name, Report report) throws IOException {
        Meshing meshing = Meshing.named(name);
        Execution one = Execution.onThreads(1);
        Execution two = Execution.onThreads(2);
        report.speedUp(
                meshing.samples() + "^3, one thread / two",
                () -> meshing.mesh(two),
                () -> meshing.mesh(one),
                Goal.atLeast(1.7));
        report.requireIdentical(meshing.mesh(two), meshing.mesh(one));
    }
}
