package dev.isolane.mesh.improve;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.improvement.Goal;
import dev.isolane.mesh.internal.improvement.Improvement;
import dev.isolane.mesh.internal.improvement.Survey;
import dev.isolane.mesh.internal.shape.LikelyLabels;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import dev.isolane.run.internal.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Raises the worst dihedral angles of a tet mesh by flips, edge collapses, splits and node moves, and by combinations of
 * them that are undone unless they pay (after Klingner and Shewchuk 2007). It works only around tets that miss the goal.
 *
 * <p>The result is valid, has the same topology, and is no worse in its smallest angle, its largest angle, its worst mean
 * ratio or its number of tets that miss the goal. (Only to raise a worst angle that would else stay below 18 degrees may
 * the other extreme give way to the goal, and the mean ratio to 0.25.) No faces come to cross. Planes, creases, corners,
 * the interfaces between labels or element sets, and the outlines of sets are kept, and curved surfaces to a small share
 * of their facets' size and of the solid's thickness. Data and sets carry over, but nodes and elements are numbered anew.
 * A shape can forbid the goal, as a thin wedge does, so the result says which angles were reached.
 *
 * <p>Instances are immutable and thread-safe.
 */
public final class TetImprover {
    /** The angles that improvement aims at unless it is given others: 28 to 136 degrees. */
    public static final AngleRange DEFAULT_GOAL = new AngleRange(Goal.DEFAULT_MIN, Goal.DEFAULT_MAX);

    /** No mesh of more than a few tets has all of its angles within these. */
    private static final double HIGHEST_MIN = 60;

    private static final double LOWEST_MAX = 100;

    private final Goal goal;
    private final @Nullable List<String> labels;
    private final Execution execution;

    private TetImprover(Goal goal, @Nullable List<String> labels, Execution execution) {
        this.goal = goal;
        this.labels = labels;
        this.execution = execution;
    }

    /**
     * Aims at the {@link #DEFAULT_GOAL}. Labels are the element data named {@code label} and all that take few values:
     * up to 8, or if they are whole numbers, up to one for every 64 elements.
     */
    public static TetImprover defaults() {
        return new TetImprover(Goal.DEFAULT, null, Execution.allCores());
    }

    /** Works on the tets with a dihedral angle outside these, in degrees: 1 to 60, and 100 to 179. */
    public TetImprover goal(double minAngle, double maxAngle) {
        Require.within("the smallest angle to aim at", minAngle, 1, HIGHEST_MIN);
        Require.within("the largest angle to aim at", maxAngle, LOWEST_MAX, 179);
        return new TetImprover(new Goal(minAngle, maxAngle), labels, execution);
    }

    /** Keeps the interfaces in just these element data, which may be none. Those of element sets are always kept. */
    public TetImprover labels(String... elementData) {
        return new TetImprover(goal, List.of(elementData), execution);
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public TetImprover execution(Execution chosen) {
        return new TetImprover(goal, labels, chosen);
    }

    /**
     * Improves a mesh of 4-node tets, which may also hold triangles and lines, and leaves the given one as it is.
     *
     * @throws BadInputException for other elements, for an inverted tet, and for a flat one that cannot be removed
     */
    public ImprovementResult improve(Mesh mesh) {
        requireTets(mesh);
        try (Job job = Job.start(execution)) {
            Improvement improvement = new Improvement(mesh, goal, job);
            Mesh improved = improvement.keepingShape(LikelyLabels.regionsOf(mesh, labels));
            return new ImprovementResult(improved, improvement.before(), Survey.of(improved, goal, job));
        }
    }

    private static void requireTets(Mesh mesh) {
        for (ElementType type : mesh.types()) {
            if (type.isQuadratic()) {
                throw new BadInputException("only linear elements can be improved, and the mesh has " + type
                        + "; convert it to order 1 first");
            }
            if (type != ElementType.TET && type != ElementType.TRIANGLE && type != ElementType.LINE) {
                throw new BadInputException(
                        "only tets can be improved, and the mesh has " + type + "; split it into tets first");
            }
        }
        if (mesh.elementCount() > 0 && mesh.dimension() < 3) {
            throw new BadInputException("only tets can be improved, and the mesh has none");
        }
        Xyz.requireFinite(mesh);
    }
}
