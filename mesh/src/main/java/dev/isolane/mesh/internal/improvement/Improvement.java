package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One improvement of a mesh of linear tets, which may also hold triangles and lines.
 *
 * <p>The passes over all tets are parallel. The repairs are made one after the other, each on the outcome of those before,
 * so the result does not depend on the threads.
 */
public final class Improvement {
    private static final String FIELD_FACES = BoundarySets.NAMES.get(BoundarySets.SURFACE) + "_FACES";

    /** If a tet stays worse than this, the extremes that are better than the goal may give way up to the goal. */
    private static final double UNUSABLE = Gauge.sharpnessOf(18);
    /** That must bring the worst sharpness below this share. */
    private static final double CLEAR_GAIN = 0.8;

    private final Mesh mesh;
    private final Goal goal;
    private final Job job;
    private final Survey survey;

    /** Measures the mesh, and refuses it if a tet is inverted. */
    public Improvement(Mesh mesh, Goal goal, Job job) {
        this.mesh = mesh;
        this.goal = goal;
        this.job = job;
        this.survey = Survey.of(mesh, goal, job);
        if (!survey.inverted.isEmpty()) {
            throw new BadInputException(
                    "element " + survey.inverted.getInt(0) + " is inverted (" + survey.inverted.size()
                            + " in all), and only a mesh that does not overlap itself can be improved");
        }
        survey.flat.forEach(this::requireFourNodes);
    }

    /** The operations take a tet to be in each of its nodes' stars once, and would multiply one that is not. */
    private void requireFourNodes(int tet) {
        if (Arrays.stream(mesh.connectivity(), mesh.offset(tet), mesh.offset(tet + 1))
                        .distinct()
                        .count()
                < ElementType.TET.nodeCount()) {
            throw new BadInputException("element " + tet + " at " + mesh.point(mesh.node(tet, 0))
                    + " uses a node twice, and only tets with four nodes can be improved");
        }
    }

    /** Returns the measures of the mesh as it was given. */
    public Survey before() {
        return survey;
    }

    /** Improves a mesh whose shape is known by its faces alone, with the element data that are labels. */
    public Mesh keepingShape(List<String> labels) {
        return run(new GivenMesh(mesh, labels), null, new int[0]);
    }

    /** Improves a mesh whose {@code SURFACE_FACES} lie on a field, with its periodic nodes as pairs in turn. */
    public Mesh keepingTo(Isosurface surface, int[] periodicPairs) {
        return run(new GivenMesh(mesh, List.of()), surface, periodicPairs);
    }

    private Mesh run(GivenMesh source, @Nullable Isosurface surface, int[] periodicPairs) {
        if (survey.bad.isEmpty()) {
            return mesh;
        }
        Mesh strict = runWithin(survey.extremes, source, surface, periodicPairs);
        double left = survey.extremes.exceeds(goal) ? badness(strict) : 0;
        if (left <= Math.max(UNUSABLE, goal.sharpest)) {
            return strict;
        }
        // In thin layers and wedges, every way out leads through an obtuse angle or a stretched tet.
        Mesh relaxed = runWithin(survey.extremes.relaxedTo(goal), source, surface, periodicPairs);
        return badness(relaxed) < CLEAR_GAIN * left ? relaxed : strict;
    }

    private double badness(Mesh improved) {
        return goal.badness(Survey.of(improved, goal, job).extremes);
    }

    private Mesh runWithin(Extremes limits, GivenMesh source, @Nullable Isosurface surface, int[] periodicPairs) {
        Surfaces surfaces = new Surfaces(source, job);
        if (surface != null) {
            surfaces.putOnField(FIELD_FACES);
        }
        NodeSets nodeSets = new NodeSets(mesh, surfaces);
        FeatureLines lines = new FeatureLines(source, surfaces, nodeSets.pinned, job);

        Draft draft = new Draft(source.tets, surfaces.facets, lines.segments, new Cost(goal, limits), job.execution());
        ShapeRules shape = new ShapeRules(draft, surfaces, lines, surface);
        Repair repair = new Repair(draft, shape, new Images(draft, periodicPairs), goal, limits);
        new Schedule(draft, shape, repair, goal, job)
                .run(survey.bad.intStream().map(source::tetOf).toArray(), surface != null);

        requireNoFlatTet(source, draft);
        return draft.hasChanged() ? new Export(source, surfaces, draft, job).mesh(nodeSets) : mesh;
    }

    private void requireNoFlatTet(GivenMesh source, Draft draft) {
        for (int element : survey.flat) {
            int tet = source.tetOf(element);
            if (draft.tets.isAlive(tet) && !draft.measure(tet).isPositive()) {
                throw new BadInputException("element " + element + " at " + mesh.point(mesh.node(element, 0))
                        + " has no volume, and no change that keeps the mesh's shape removes it");
            }
        }
    }
}
