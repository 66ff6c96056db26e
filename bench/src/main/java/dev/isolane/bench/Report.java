package dev.isolane.bench;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.MeshSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** Where one case of a suite states its results, and keeps its files until it ends. */
final class Report implements AutoCloseable {
    private static final double MEGABYTE = 1 << 20;
    private static final long HEAP_ALLOWANCE = 64L << 20;

    private final String name;
    private final Path folder;

    Report(String name) throws IOException {
        this.name = name;
        this.folder = Files.createTempDirectory("isolane-bench");
    }

    /** Returns a path for a temporary file. */
    Path file(String fileName) {
        return folder.resolve(fileName);
    }

    /** Times both sides, and states how many times faster ours is. */
    void speedUp(String what, Work ours, Work theirs, Goal goal) throws IOException {
        double[] seconds = Timing.medians(ours, theirs);
        timeRatio(what, seconds[1], seconds[0], goal);
    }

    /** States one time over another. */
    void timeRatio(String what, double seconds, double overSeconds, Goal goal) {
        ratio(
                what,
                seconds / overSeconds,
                String.format(Locale.ROOT, "%.1f ms / %.1f ms", 1e3 * seconds, 1e3 * overSeconds),
                goal);
    }

    /** States the work's peak heap over what it is allowed: twice its result and 64 MB. */
    void peakHeap(String what, Work work) throws IOException {
        Heap heap = Heap.of(work);
        String figures = String.format(
                Locale.ROOT, "%.0f MB / (2 x %.0f + 64) MB", heap.peak() / MEGABYTE, heap.result() / MEGABYTE);
        ratio(what, heap.peak() / (2.0 * heap.result() + HEAP_ALLOWANCE), figures, Goal.atMost(1));
    }

    /** States any ratio, with the figures that it comes from. */
    void ratio(String what, double ratio, String figures, Goal goal) {
        note(String.format(Locale.ROOT, "%-44s %7.2fx  %-27s %s", what, ratio, figures, goal.verdict(ratio)));
    }

    void note(String text) {
        System.out.println(String.format(Locale.ROOT, "%-14s %s", name, text).stripTrailing());
    }

    /** Ends the suite unless both sides agree within a share, since a ratio would then mean nothing. */
    void requireSame(String what, double ours, double theirs, double share) {
        String figures = String.format(Locale.ROOT, "%s %.8g against %.8g", what, ours, theirs);
        if (!(Math.abs(ours - theirs) <= share * Math.abs(theirs))) {
            throw new IllegalStateException(name + ": the two sides did different work: " + figures);
        }
        note("  same work: " + figures);
    }

    /** Ends the suite unless two of our own runs gave the same mesh, bit for bit. */
    void requireIdentical(Mesh one, Mesh other) {
        if (!Arrays.equals(one.coordinates(), other.coordinates())
                || !Arrays.equals(one.connectivity(), other.connectivity())) {
            throw new IllegalStateException(name + ": the two sides made different meshes");
        }
        note("  same work: " + one.elementCount() + " identical elements");
    }

    /** Compares with a peer's {@code surface_facts}. The counts differ where VTK leaves triangles with no area. */
    void requireSameSurface(Mesh ours, Peer peer) throws IOException {
        requireSame("triangles", ours.elementCount(), peer.fact("triangles"), 0.03);
        requireSame("area", MeshSummary.of(ours).size(), peer.fact("area"), 0.002);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
