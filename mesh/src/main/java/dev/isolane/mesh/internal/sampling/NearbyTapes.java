package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Tape;
import dev.isolane.simd.internal.KernelChoice;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a field at a few points that lie close together, with only the shapes that matter there. Tapes are pruned to
 * nested cubes as these are first visited. One thread's scratch.
 */
public final class NearbyTapes {
    /** The sides of the cubes, in spacings, from the outermost in. */
    private static final int[] SIDES = {256, 64, 16, 4};

    /** A cube's tape holds this many spacings beyond it, for the points that lie around one within it. */
    private static final double MARGIN = 1.5;

    /** A shorter tape is not worth the look-up. */
    private static final int LEAST_SIZE_TO_PRUNE = 48;

    /** Work moves on through a mesh, so all are forgotten once there are this many. */
    private static final int MOST_CUBES = 1 << 9;

    private static final int MOST_EVALUATORS = 1 << 6;

    private final UnaryOperator<Tape> finish;
    private final double spacing;
    private final KernelChoice choice;
    private final Local whole;

    /** Forks share the tapes, and each has evaluators of its own. */
    private final Map<Cube, Local> locals;

    private final IdentityHashMap<Local, PointEvaluator> evaluators = new IdentityHashMap<>();

    private record Cube(int level, long i, long j, long k) {}

    private final class Local {
        final Tape tape;
        final Range[] box;
        private @Nullable PointEvaluator compiled;

        Local(Tape tape, Range[] box) {
            this.tape = tape;
            this.box = box;
        }

        synchronized PointEvaluator newEvaluator() {
            if (compiled == null) {
                compiled = new PointEvaluator(finish.apply(tape), choice);
            }
            return compiled.fork();
        }

        boolean holds(Range[] inner) {
            for (int axis = 0; axis < 3; axis++) {
                if (!(inner[axis].low() >= box[axis].low() && inner[axis].high() <= box[axis].high())) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Takes what is made of each pruned tape before it is evaluated. */
    public NearbyTapes(Tape tape, UnaryOperator<Tape> finish, double spacing, KernelChoice choice) {
        this.finish = finish;
        this.locals = new ConcurrentHashMap<>();
        this.spacing = spacing;
        this.choice = choice;
        this.whole = new Local(tape, new Range[] {Range.UNKNOWN, Range.UNKNOWN, Range.UNKNOWN});
    }

    private NearbyTapes(NearbyTapes shared) {
        this.finish = shared.finish;
        this.spacing = shared.spacing;
        this.choice = shared.choice;
        this.whole = shared.whole;
        this.locals = shared.locals;
    }

    /** Returns the same for another thread. Any thread may call it. */
    public NearbyTapes fork() {
        return new NearbyTapes(this);
    }

    /** Returns an evaluator that is right throughout the box around some points, given as an array for each axis. */
    public PointEvaluator around(double[][] points, int count) {
        if (!isWorthPruning(whole.tape)) {
            return evaluatorOf(whole);
        }
        if (locals.size() > MOST_CUBES) {
            locals.clear();
        }
        Range[] box = new Range[3];
        Arrays.setAll(box, axis -> Range.enclosing(points[axis], 0, count));
        Local local = whole;
        for (int level = 0; level < SIDES.length && isWorthPruning(local.tape); level++) {
            Tape outer = local.tape;
            Cube cube = new Cube(level, indexOf(box[0], level), indexOf(box[1], level), indexOf(box[2], level));
            Local inner = locals.computeIfAbsent(cube, unseen -> pruned(outer, unseen));
            if (!inner.holds(box)) {
                break;
            }
            local = inner;
        }
        return evaluatorOf(local);
    }

    private PointEvaluator evaluatorOf(Local local) {
        if (evaluators.size() > MOST_EVALUATORS) {
            evaluators.clear();
        }
        return evaluators.computeIfAbsent(local, Local::newEvaluator);
    }

    private static boolean isWorthPruning(Tape tape) {
        return tape.hasChoices() && tape.size() >= LEAST_SIZE_TO_PRUNE;
    }

    private long indexOf(Range along, int level) {
        return (long) Math.floor(0.5 * (along.low() + along.high()) / spacing / SIDES[level]);
    }

    private Local pruned(Tape outer, Cube cube) {
        Range[] box = {rangeOf(cube.i, cube.level), rangeOf(cube.j, cube.level), rangeOf(cube.k, cube.level)};
        return new Local(outer.trace(box).pruned(), box);
    }

    private Range rangeOf(long index, int level) {
        double low = (double) index * SIDES[level];
        return new Range((low - MARGIN) * spacing, (low + SIDES[level] + MARGIN) * spacing, false);
    }
}
