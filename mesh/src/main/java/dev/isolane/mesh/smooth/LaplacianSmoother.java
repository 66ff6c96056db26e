package dev.isolane.mesh.smooth;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.quality.ElementMeasure;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.List;
import java.util.function.Consumer;

/**
 * Smart Laplacian smoothing (Freitag 1997): each node moves to the mean of its edge neighbours, but only if the quality
 * of its elements does not drop and none inverts. So the {@linkplain #target target} never drops for the whole mesh
 * either.
 *
 * <p>Takes surface and volume meshes of linear elements, in any mix. The open border of a surface stays fixed, and so
 * do unused nodes. If no two faces of the boundary or surface elements cross, none come to. Data is not interpolated. The result
 * is the same for any number of threads. Instances are immutable and thread-safe.
 */
public final class LaplacianSmoother {
    private final LaplacianSettings settings;

    private LaplacianSmoother(LaplacianSettings settings) {
        this.settings = settings;
    }

    /** Returns a smoother that raises the average mean ratio and keeps the shape, for up to 100 sequential sweeps. */
    public static LaplacianSmoother defaults() {
        return new LaplacianSmoother(new LaplacianSettings());
    }

    /** Chooses the figure that must not drop. The default is {@link LaplacianTarget#MEAN}. */
    public LaplacianSmoother target(LaplacianTarget target) {
        return with(changed -> changed.target = target);
    }

    /** Chooses which positions a node sees. The default is {@link LaplacianMethod#SEQUENTIAL}. */
    public LaplacianSmoother method(LaplacianMethod method) {
        return with(changed -> changed.method = method);
    }

    /**
     * Judges elements by this measure, where larger is better, instead of the mean ratio. Elements still do not invert,
     * and a move that makes the measure NaN is not made.
     */
    public LaplacianSmoother quality(ElementMeasure measure) {
        return with(changed -> changed.quality = measure);
    }

    /** Makes exactly this many sweeps. Replaces {@link #maxIterations}. */
    public LaplacianSmoother iterations(int sweeps) {
        return sweeps(Require.atLeast("the number of iterations", sweeps, 0), false);
    }

    /** Sweeps until converged, but at most this often; the default is 100. Replaces {@link #iterations}. */
    public LaplacianSmoother maxIterations(int sweeps) {
        return sweeps(Require.atLeast("the largest number of iterations", sweeps, 0), true);
    }

    /** Sets the share of the mesh's largest extent that all moves of a converged sweep stay under; 1e-6 by default. */
    public LaplacianSmoother tolerance(double share) {
        Require.within("the tolerance", share, 0, 1);
        return with(changed -> changed.tolerance = share);
    }

    /**
     * On by default: surface nodes follow their surface neighbours within the tangent plane, slide along feature edges
     * and stay at corners. Off, they move like inner nodes, and the shape may shrink.
     */
    public LaplacianSmoother tangential(boolean on) {
        return with(changed -> changed.tangential = on);
    }

    /** Sets by how many degrees a surface must bend at a feature edge, and two of those at a corner; 25 by default. */
    public LaplacianSmoother featureAngle(double degrees) {
        Require.within("the feature angle", degrees, 0, 180);
        return with(changed -> changed.featureAngle = degrees);
    }

    /**
     * Treats the interfaces between the values of this element data as surfaces, and their junctions as features. Those
     * between element sets always are.
     */
    public LaplacianSmoother labels(String elementData) {
        return with(changed -> changed.labels = mesh -> Labels.of(mesh, elementData));
    }

    /** Like {@link #labels(String)}, with one label for each element. */
    public LaplacianSmoother labels(long[] labels) {
        long[] copy = labels.clone();
        return with(changed -> changed.labels = mesh -> Labels.of(mesh, copy));
    }

    /** Holds these nodes bit for bit, instead of those of an earlier call. */
    public LaplacianSmoother fixedNodes(int[] nodes) {
        return with(changed -> changed.fixedNodes = nodes.clone());
    }

    /** Holds the nodes of the mesh's node sets with these names, instead of those of an earlier call. */
    public LaplacianSmoother fixedSets(String... names) {
        return with(changed -> changed.fixedSets = List.of(names));
    }

    /** Holds all nodes on the boundary and on the interfaces of labels and element sets. A surface mesh has no others. */
    public LaplacianSmoother fixSurface(boolean on) {
        return with(changed -> changed.fixSurface = on);
    }

    /** Holds the nodes on feature edges and at corners. */
    public LaplacianSmoother fixFeatures(boolean on) {
        return with(changed -> changed.fixFeatures = on);
    }

    /**
     * Writes the result into the given mesh's coordinates, which the meshes derived from it may share. That is the last
     * step, so an error or a cancellation leaves them unchanged.
     */
    public LaplacianSmoother inPlace(boolean on) {
        return with(changed -> changed.inPlace = on);
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public LaplacianSmoother execution(Execution execution) {
        return with(changed -> changed.execution = execution);
    }

    /**
     * Smooths a mesh.
     *
     * @throws BadInputException for quadratic elements, a mesh of lines alone, a coordinate that is not finite, an
     *     element whose quality is NaN, or labels, nodes or sets that the mesh does not have
     */
    public LaplacianResult smooth(Mesh mesh) {
        try (Job job = Job.start(settings.execution)) {
            return new LaplacianRun(mesh, settings, job).run();
        }
    }

    private LaplacianSmoother sweeps(int sweeps, boolean stopsWhenConverged) {
        return with(changed -> {
            changed.sweeps = sweeps;
            changed.stopsWhenConverged = stopsWhenConverged;
        });
    }

    private LaplacianSmoother with(Consumer<LaplacianSettings> change) {
        LaplacianSettings changed = settings.copy();
        change.accept(changed);
        return new LaplacianSmoother(changed);
    }
}
