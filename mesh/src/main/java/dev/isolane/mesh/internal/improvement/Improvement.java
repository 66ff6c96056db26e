package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Export;
import dev.isolane.mesh.internal.shape.Keeping;
import dev.isolane.mesh.internal.shape.Labels;
import dev.isolane.mesh.internal.shape.Room;
import dev.isolane.mesh.internal.shape.Shape;
import dev.isolane.mesh.internal.shape.TrueShape;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import java.util.Arrays;

/** One improvement of a mesh of linear tets, which may also hold triangles and lines. */
public final class Improvement {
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

    /** Improves a mesh whose shape is known by its elements alone. */
    public Mesh keepingShape(Labels regions) {
        if (survey.badCount() == 0) {
            return mesh;
        }
        requireManifoldFaces();
        EditMesh edited = new EditMesh(Shape.of(mesh, regions, Keeping.CREASES, job), new int[0], job);
        return run(edited, new Confines(new LocalSizes(edited, job), Room.around(mesh), null, false));
    }

    /** Improves a mesh whose mesher has told its true shape. */
    public Mesh keepingTo(TrueShape truth) {
        if (survey.badCount() == 0) {
            return mesh;
        }
        EditMesh edited = new EditMesh(Shape.onField(mesh, truth.faces(), new int[0], job), truth.periodicPairs(), job);
        return run(edited, new Confines(new LocalSizes(edited, job), truth.room(), truth.field(), truth.exact()));
    }

    private Mesh run(EditMesh edited, Confines confines) {
        Schedule schedule = new Schedule(edited, goal, stage -> new FacetRules(edited, confines, stage), job);
        schedule.run(survey.extremes);
        requireNoFlatTet(edited);
        Mesh strict = schedule.kept.get() > 0 ? Export.of(edited, job) : mesh;
        double left = survey.extremes.exceeds(goal) ? badness(strict) : 0;
        if (left <= Math.max(UNUSABLE, goal.sharpest)) {
            return strict;
        }
        // In thin layers and wedges, every way out leads through an obtuse angle or a stretched tet.
        schedule.run(survey.extremes.relaxedTo(goal));
        Mesh relaxed = Export.of(edited, job);
        return badness(relaxed) < CLEAR_GAIN * left ? relaxed : strict;
    }

    private double badness(Mesh improved) {
        return goal.badness(Survey.of(improved, goal, job).extremes);
    }

    private void requireManifoldFaces() {
        Sides sides = mesh.topology(job.execution()).sides();
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll(Schedule.STAGE, element);
            for (int face = 0; face < mesh.type(element).faceCount(); face++) {
                if (sides.isNonManifold(element, face)) {
                    throw new BadInputException("more than two tets share face " + face + " of element " + element
                            + ", so the mesh overlaps itself");
                }
            }
        }
    }

    private void requireNoFlatTet(EditMesh edited) {
        Gauge gauge = new Gauge();
        for (int tet = 0; !survey.flat.isEmpty() && tet < edited.tets.slotCount(); tet++) {
            if (!edited.tets.isAlive(tet)) {
                continue;
            }
            gauge.measure(edited, tet);
            if (!gauge.isPositive()) {
                int element = edited.elementOf(edited.tets.origin(tet));
                throw new BadInputException("element " + element + " at " + mesh.point(mesh.node(element, 0))
                        + " has no volume, and no change that keeps the mesh's shape removes it");
            }
        }
    }
}
