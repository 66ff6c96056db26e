package dev.isolane.mesh.lod;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.decimation.Aim;
import dev.isolane.mesh.internal.decimation.Decimation;
import dev.isolane.mesh.internal.decimation.QuadSplit;
import dev.isolane.mesh.internal.decimation.RoundingGaps;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.LikelyLabels;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies a surface by collapsing the edges that change its shape least (Garland and Heckbert, Surface Simplification
 * Using Quadric Error Metrics, 1997), with each merged node where it keeps the volume (Lindstrom and Turk 1998).
 *
 * <p>The topology stays, no triangle is folded over, and if no two triangles cross, none of the result do. Each closed
 * piece keeps its volume within 2%, and no node leaves the box around the surface. Planes, creases, corners and the
 * outlines of labels and sets are kept; the stairs of a scan are none of these. Open borders stay bit for bit, and no new
 * edge or triangle lies wholly on border nodes, so blocks that are decimated apart still join to a manifold. Nodes where
 * the surface is not an oriented manifold stay too. When these rules allow no further collapse, more triangles are left
 * than were asked for.
 *
 * <p>Quads are split first, and gaps of rounding closed. The nodes and triangles that stay keep their order, data and
 * sets. Instances are immutable and thread-safe.
 */
public final class Decimator {
    /** These tell where in a world a triangle came from, and nothing of its shape. */
    private static final Set<String> NO_LABELS = Set.of("block", "level");

    private final Aim aim;
    private final @Nullable List<String> labels;
    private final Execution execution;

    private Decimator(Aim aim, @Nullable List<String> labels, Execution execution) {
        this.aim = aim;
        this.labels = labels;
        this.execution = execution;
    }

    /** Returns a decimator that keeps this share of the triangles, above 0 and at most 1. */
    public static Decimator keeping(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new BadInputException("the share of triangles to keep must be above 0 and at most 1, not " + share);
        }
        return new Decimator(new Aim(share, Double.POSITIVE_INFINITY, true), null, Execution.allCores());
    }

    /** Returns a decimator that keeps as few triangles as a {@link #tolerance} allows. */
    public static Decimator within(double distance) {
        return new Decimator(new Aim(0, distance, true), null, Execution.allCores()).tolerance(distance);
    }

    /**
     * Keeps the old and the new surface within this distance of each other, even if more triangles are then left than the
     * share. It holds at every old node. Other points of either surface are sampled, and can lie up to a tenth further.
     */
    public Decimator tolerance(double distance) {
        Require.positive("the tolerance", distance);
        return new Decimator(new Aim(aim.share(), distance, aim.movesNodes()), labels, execution);
    }

    /**
     * Says whether a merged node may move to where it fits the old surface best, as it does by default. If not, it stays
     * at one end of its edge, which leaves all node data exact, but fits less well and so stops sooner.
     */
    public Decimator moveNodes(boolean moves) {
        return new Decimator(new Aim(aim.share(), aim.tolerance(), moves), labels, execution);
    }

    /**
     * Keeps the outlines in just these element data, which may be none. Those of element sets are always kept. The default
     * is that of {@link dev.isolane.mesh.improve.TetImprover#defaults()}, without data that change across more than one edge in ten, and without a world's {@code block} and {@code level}.
     */
    public Decimator labels(String... elementData) {
        return new Decimator(aim, List.of(elementData), execution);
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public Decimator execution(Execution chosen) {
        return new Decimator(aim, labels, chosen);
    }

    /**
     * Returns the simplified surface.
     *
     * @throws BadInputException if the mesh has other elements than linear triangles and quads
     */
    public Mesh decimate(Mesh mesh) {
        return simplify(mesh).mesh();
    }

    /** Like {@link #decimate}, with a result that also tells how the surface has changed. */
    public DecimationResult simplify(Mesh mesh) {
        try (Job job = Job.start(execution)) {
            Xyz.requireFinite(mesh);
            Mesh triangles = RoundingGaps.close(QuadSplit.toTriangles(mesh, job), job);
            Labels regions = LikelyLabels.regionsOf(triangles, labels == null ? likelyLabels(triangles, job) : labels);
            return new DecimationResult(triangles, Decimation.of(triangles, regions, aim, job), aim, execution);
        }
    }

    private static List<String> likelyLabels(Mesh triangles, Job job) {
        return LikelyLabels.ofSurface(triangles, job).stream()
                .filter(name -> !NO_LABELS.contains(name))
                .toList();
    }
}
