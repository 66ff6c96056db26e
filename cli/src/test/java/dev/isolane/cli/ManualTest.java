package dev.isolane.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the Java blocks of each page, and runs them in order in an empty folder. A block is plain statements, which
 * get imports for the whole public API, or a whole class with its own imports and a main method.
 */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java *\\R(.*?)^ *```");
    private static final Pattern CLASS = Pattern.compile("(?ms)^(?:public )?(?:final )?class (\\w+).*static void main");
    private static final List<String> MODULES = List.of("simd-kernels", "sparse", "mesh", "io");
    private static final List<String> OTHER_PACKAGES = List.of(
            "java.io",
            "java.nio",
            "java.nio.file",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "java.util.function",
            "java.util.stream",
            "org.ejml.data",
            "org.ejml.sparse.csc");

    @TempDir
    Path classes;

    @TempDir
    Path workingFolder;

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")
                        && BLOCK.matcher(Files.readString(page)).find()) {
                    pages.add(page);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesCompileAndRun(Path page) throws Exception {
        compile(page, writeSources(Files.readString(page)));

        Path log = classes.resolve("output.txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        classes + File.pathSeparator + CLASS_PATH,
                        "Page")
                .directory(workingFolder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", page).isTrue();
            assertThat(process.exitValue())
                    .as("%s:%n%s", page, Files.readString(log))
                    .isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    /** Writes a class for each block, with the line numbers of the page, and the class Page, which calls them all. */
    private List<String> writeSources(String text) throws IOException {
        List<String> sources = new ArrayList<>();
        StringBuilder calls = new StringBuilder();
        String imports = imports();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            String linesBefore = text.substring(0, block.start(1)).replaceAll("[^\n]", "");
            String code = linesBefore + block.group(1);
            Matcher whole = CLASS.matcher(code);
            boolean isClass = whole.find();
            String name = isClass ? whole.group(1) : "Block" + sources.size();
            sources.add(write(name, isClass ? code : imports + classAround(name, code)));
            calls.append(name).append(".main(arguments);");
        }
        sources.add(write("Page", classAround("Page", calls.toString())));
        return sources;
    }

    private static String classAround(String name, String statements) {
        return "class " + name + " { public static void main(String[] arguments) throws Exception {" + statements
                + "}}";
    }

    private String write(String className, String source) throws IOException {
        return Files.writeString(classes.resolve(className + ".java"), source).toString();
    }

    private static String imports() throws IOException {
        List<String> packages = new ArrayList<>(OTHER_PACKAGES);
        for (String module : MODULES) {
            Path sources = ROOT.resolve(module).resolve("src/main/java");
            try (Stream<Path> files = Files.walk(sources)) {
                files.filter(file -> file.endsWith("package-info.java"))
                        .map(file ->
                                sources.relativize(file.getParent()).toString().replace(File.separatorChar, '.'))
                        .filter(name -> !name.contains("internal"))
                        .forEach(packages::add);
            }
        }
        return packages.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining());
    }

    private void compile(Path page, List<String> sources) {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH));
        arguments.addAll(sources);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status)
                .as("%s:%n%s", page, messages.toString(Charset.defaultCharset()))
                .isZero();
    }
}
