package dev.isolane.spark;

import dev.isolane.mesh.GridMesher;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that runs one job in a Spark context of its own. */
@Command(abbreviateSynopsis = true)
abstract class JobCommand implements Runnable {
    private static final String LOOPBACK = "127.0.0.1";

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Mixin
    private JobSource source = new JobSource();

    @Option(
            names = "--tile",
            paramLabel = "N",
            description = "The cells along a side of a tile. Default: 252 for a surface, 126 for voxels, 63 for tets.")
    private @Nullable Integer tileSide;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.pvtu",
            description =
                    "The index to write, on storage that all workers see. The tiles' files go into a folder beside it.")
    private Path index = Path.of("");

    abstract GridMesher mesher(JobSource chosen);

    /** Returns the settings that spark-submit has passed on or, without any, those of local mode. */
    static SparkConf settings() {
        SparkConf settings =
                new SparkConf().setIfMissing("spark.app.name", "Isolane").setIfMissing("spark.master", "local[*]");
        if (settings.get("spark.master").startsWith("local")) {
            settings.setIfMissing("spark.driver.host", LOOPBACK)
                    .setIfMissing("spark.driver.bindAddress", LOOPBACK)
                    .setIfMissing("spark.ui.enabled", "false");
        }
        return settings;
    }

    @Override
    public final void run() {
        long start = System.nanoTime();
        GridMesher mesher = mesher(source);
        try (JavaSparkContext spark = new JavaSparkContext(settings())) {
            SparkMesher job = SparkMesher.on(spark, mesher);
            SparkResult files = source.mesh(tileSide == null ? job : job.tileSide(tileSide), index);
            if (files.elementCount() == 0) {
                command.commandLine().getErr().println("isolane-spark: warning: the mesh is empty");
            }
            command.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "%d elements in %d file%s%nwrote %s in %.2f s%n",
                            files.elementCount(),
                            files.paths().size(),
                            files.paths().size() == 1 ? "" : "s",
                            index,
                            (System.nanoTime() - start) / 1e9);
        }
    }
}
