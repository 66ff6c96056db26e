package dev.isolane.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example needs Spark, which the test of all other examples lacks, and shared storage to run. */
class ManualTest {
    @Test
    void theExampleCompiles(@TempDir Path folder) throws IOException {
        Matcher block =
                Pattern.compile("(?s)```java spark\\R(.*?)```").matcher(Files.readString(Path.of("../docs/scale.md")));
        assertThat(block.find()).isTrue();
        String imports = Stream.of("field", "io", "mesh.surface", "mesh.tet", "spark")
                .map(name -> "import dev.isolane." + name + ".*;")
                .collect(Collectors.joining("", "import java.nio.file.*; import org.apache.spark.api.java.*;", ""));
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports + "class Example { void run(JavaSparkContext spark) {" + block.group(1) + "}}");
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
    }
}
