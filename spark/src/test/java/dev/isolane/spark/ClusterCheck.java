package dev.isolane.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.tet.TetMesher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run by {@code spark/check-cluster}. Its name keeps it out of the default tests. */
class ClusterCheck {
    private static final String FORMULA = "gyroid(0.5) - 0.013";
    private static final int TASKS_BEFORE_THE_KILL = 50;

    /** How the driver logs a task that each executor has finished. */
    private static final List<String> BOTH_AT_WORK = List.of("(executor 0) (", "(executor 1) (");

    @TempDir
    Path folder;

    @Test
    void aJobOutlivesAWorker() throws Exception {
        Path index = Files.createDirectory(folder.resolve("output")).resolve("out.pvtu");
        try (Cluster cluster = new Cluster(folder)) {
            cluster.startMaster();
            Process victim = cluster.startWorker("first-worker");
            cluster.startWorker("second-worker");
            Process driver = cluster.submit(
                    List.of("tet", FORMULA, "--bounds=0,1,0,1,0,1", "--cell=0.0125", "--tile=12", "--output=" + index));

            cluster.await("driver", driver, () -> isInMidJob(cluster));
            cluster.kill(victim.toHandle());
            long finished = count(cluster, "Finished task");
            assertThat(index).doesNotExist();

            cluster.await("driver", driver, () -> !driver.isAlive());
            assertThat(driver.exitValue()).as(cluster.log("driver")).isZero();
            assertThat(count(cluster, "Lost executor"))
                    .as("executors lost in mid-job")
                    .isPositive();
            long tasks = count(cluster, "Finished task");
            System.out.println("Killed the worker with process id " + victim.pid() + " after " + finished + " of "
                    + tasks + " tasks; " + (count(cluster, "Starting task") - tasks) + " ran again.");
        }
        assertSameAsOnOneMachine(index);
    }

    private static boolean isInMidJob(Cluster cluster) {
        return count(cluster, "Finished task") >= TASKS_BEFORE_THE_KILL
                && BOTH_AT_WORK.stream().allMatch(cluster.log("driver")::contains);
    }

    private static long count(Cluster cluster, String words) {
        return cluster.log("driver")
                .lines()
                .filter(line -> line.contains(words))
                .count();
    }

    private static void assertSameAsOnOneMachine(Path index) throws IOException {
        Mesh whole = TetMesher.on(Grid.of(Bounds.of(0, 1, 0, 1, 0, 1), 0.0125)).mesh(Field.parse(FORMULA));
        Welding.assertWeldsTo(whole, index);
        assertThat(index.getParent().toFile().list()).containsExactlyInAnyOrder("out.pvtu", "out.pieces");
        System.out.println(Welding.piecesOf(index).size() + " files, welded by id, are the " + whole.elementCount()
                + " tets of one machine. Passed.");
    }
}
