package dev.isolane.spark;

import dev.isolane.io.MeshWriter;
import dev.isolane.io.internal.AtomicFile;
import dev.isolane.io.internal.Output;
import dev.isolane.io.internal.vtk.PvtuIndex;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.BadInputException;
import dev.isolane.run.CancelledException;
import dev.isolane.run.IsolaneException;
import dev.isolane.run.internal.Job;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The folder of a job's files, which appears with its index or not at all.
 *
 * <p>Tasks write into a hidden draft. That is renamed to a free name, so that no straggler can reach it and no earlier
 * result is touched, and then one rename of the index switches readers from the old files to the new.
 */
final class PieceFolder implements AutoCloseable {
    private static final String EXTENSION = ".pvtu";
    private static final String STAGE = "publishing";

    private final Path index;
    private final String name;
    private final Thread shutdownHook = new Thread(this::discard, "isolane-cleanup");
    private Path folder;
    private boolean ended;

    private PieceFolder(Path index, String name) {
        this.index = index;
        this.name = name;
        this.folder = hiddenBeside(index);
    }

    static PieceFolder create(Path index) {
        String fileName = String.valueOf(index.getFileName());
        if (!fileName.toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
            throw new BadInputException(index + ": the index of the tiles' files must end in " + EXTENSION);
        }
        AtomicFile.check(index);
        String stem = fileName.substring(0, fileName.length() - EXTENSION.length());
        PieceFolder pieces = new PieceFolder(index, stem + ".pieces");
        Runtime.getRuntime().addShutdownHook(pieces.shutdownHook);
        try {
            Files.createDirectory(pieces.draft());
            return pieces;
        } catch (IOException failure) {
            pieces.close();
            throw pieces.failed(failure);
        }
    }

    private static Path hiddenBeside(Path path) {
        return path.toAbsolutePath().resolveSibling(".isolane-" + UUID.randomUUID() + ".tmp");
    }

    static String nameOf(int tile) {
        return "piece-" + tile + ".vtu";
    }

    /** Returns the folder into which tasks write. */
    synchronized Path draft() {
        return folder;
    }

    /**
     * Puts the files and their index in place, and removes the files of the index that was there.
     *
     * @param counts the number of elements in each tile
     * @param empty a mesh without elements, which stands in if there is no other
     */
    synchronized SparkResult publish(List<Integer> counts, Mesh empty, Job job) {
        if (ended) {
            throw new CancelledException(STAGE);
        }
        List<String> names = namesOf(counts);
        if (names.isEmpty()) {
            names.add(nameOf(0));
            MeshWriter.defaults().write(empty, folder.resolve(nameOf(0)));
        }
        List<Path> replaced = piecesOfOldIndex();
        try (AtomicFile file = AtomicFile.create(index)) {
            folder = Files.move(folder, freeName());
            keepOnly(names);
            String start = folder.getFileName() + "/";
            Output output = new Output(file, job);
            PvtuIndex.write(empty, names.stream().map(piece -> start + piece).toList(), output);
            output.commit();
            ended = true;
        } catch (IOException failure) {
            throw failed(failure);
        }
        List<Path> paths = names.stream().map(folder::resolve).toList();
        // An old index may name this very folder, if its own files were gone.
        remove(replaced.stream().filter(old -> !old.startsWith(folder)).toList());
        return new SparkResult(paths, counts.stream().mapToLong(count -> count).sum());
    }

    private static List<String> namesOf(List<Integer> counts) {
        List<String> names = new ArrayList<>();
        for (int tile = 0; tile < counts.size(); tile++) {
            if (counts.get(tile) > 0) {
                names.add(nameOf(tile));
            }
        }
        return names;
    }

    private Path freeName() {
        Path free = index.resolveSibling(name);
        for (int copy = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); copy++) {
            free = index.resolveSibling(name + "-" + copy);
        }
        return free;
    }

    /** Checks that each file has arrived, and removes what killed tasks have left. */
    private void keepOnly(List<String> names) throws IOException {
        Set<String> missing = new HashSet<>(names);
        for (Path file : filesIn(folder)) {
            if (!missing.remove(file.getFileName().toString())) {
                Files.deleteIfExists(file);
            }
        }
        if (!missing.isEmpty()) {
            throw new IsolaneException(index + ": the driver does not see " + missing.size()
                    + " files that workers wrote; the output must be on shared storage");
        }
    }

    /** Returns only files that have the names which a job gives. */
    private List<Path> piecesOfOldIndex() {
        try {
            return PvtuIndex.sourcesAfter(name, index).stream()
                    .filter(rest -> rest.matches("(-\\d+)?/piece-\\d+\\.vtu"))
                    .map(rest -> index.resolveSibling(name + rest))
                    .toList();
        } catch (IOException | UncheckedIOException noIndex) {
            return List.of();
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    /** Removes files, and their folders if nothing else is in them. */
    private static void remove(List<Path> files) {
        files.forEach(PieceFolder::removeIfPossible);
        files.stream().map(Path::getParent).distinct().forEach(PieceFolder::removeIfPossible);
    }

    private static void removeIfPossible(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException ignored) {
            // A leftover harms no result.
        }
    }

    private IsolaneException failed(IOException failure) {
        return new IsolaneException(index + ": its files cannot be written to disk: " + failure.getMessage(), failure);
    }

    private synchronized void discard() {
        if (ended) {
            return;
        }
        ended = true;
        try {
            // Renamed first, since tasks that still run would add files.
            Path doomed = Files.move(folder, hiddenBeside(index));
            filesIn(doomed).forEach(PieceFolder::removeIfPossible);
            Files.delete(doomed);
        } catch (IOException ignored) {
            // The failure that led here is the one to report.
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to do.
        }
    }
}
