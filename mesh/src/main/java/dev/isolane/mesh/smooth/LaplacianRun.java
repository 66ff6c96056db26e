package dev.isolane.mesh.smooth;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One call of a {@link LaplacianSmoother}, from the checks to the result. */
final class LaplacianRun {
    static final String STAGE = "smoothing";

    private final Mesh mesh;
    private final LaplacianSettings settings;
    private final Job job;

    LaplacianRun(Mesh mesh, LaplacianSettings settings, Job job) {
        this.mesh = mesh;
        this.settings = settings;
        this.job = job;
    }

    LaplacianResult run() {
        requireLinearSurfaceOrVolume();
        BitSet fixed = FixedNodes.of(mesh, settings.fixedNodes, settings.fixedSets);
        Labels labels = Labels.regionsOf(mesh, List.of(settings.labels.apply(mesh)));
        Positions positions = new Positions(mesh, job);
        Mesh start = mesh.withCoordinates(positions.previous());
        Shape shape = Shape.withEveryBend(start, labels, settings.featureAngle, job);
        Body body = Body.of(start, shape, job.execution());
        Steps steps = new Steps(body, shape, positions, settings);
        int[] free = IntStream.range(0, mesh.nodeCount())
                .filter(node -> !fixed.get(node) && steps.isFree(node))
                .toArray();
        Grades grades = new Grades(body, positions, settings, job);
        Sweeps sweeps = new Sweeps(body, free, steps, grades, settings, job);

        Grades.Summary before = grades.summary();
        sweeps.run();
        Grades.Summary after = grades.summary();
        job.advance(STAGE, 1);

        // Nothing fails from here on, so a mesh that is smoothed in place changes wholly or not at all.
        Mesh result = settings.inPlace
                ? mesh
                : mesh.withCoordinates(mesh.coordinates().clone());
        int moved = positions.writeMoved(result.coordinates());
        return new LaplacianResult(result, sweeps.count(), sweeps.isConverged(), moved, before, after);
    }

    private void requireLinearSurfaceOrVolume() {
        for (ElementType type : mesh.types()) {
            if (type.isQuadratic()) {
                throw new BadInputException("Laplacian smoothing needs linear elements, but the mesh has some of type "
                        + type + "; convert it to order 1 first");
            }
        }
        if (mesh.dimension() == 1) {
            throw new BadInputException("Laplacian smoothing needs surface or volume elements, not lines alone");
        }
    }
}
