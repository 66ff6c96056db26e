package dev.isolane.mesh.internal.sampling;

import dev.isolane.field.internal.PointEvaluator;
import dev.isolane.field.internal.Range;
import dev.isolane.field.internal.Tape;
import dev.isolane.simd.internal.KernelChoice;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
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
    private static final int MOST_CUBES = 1 << 12;

    private final double spacing;
    private final KernelChoice choice;
    private final Local whole;
    private final Map<Cube, Local> locals = new HashMap<>();

    private record Cube(int level, long i, long j, long k) {}

    private final class Local {
        final Tape tape;
        final Range[] box;
        private @Nullable PointEvaluator evaluator;

        Local(Tape tape, Range[] box) {
            this.tape = tape;
            this.box = box;
        }

        PointEvaluator evaluator() {
            if (evaluator == null) {
                evaluator = new PointEvaluator(tape, choice);
            }
            return evaluator;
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

    public NearbyTapes(Tape tape, double spacing, KernelChoice choice) {
        this.spacing = spacing;
        this.choice = choice;
        this.whole = new Local(tape, new Range[] {Range.UNKNOWN, Range.UNKNOWN, Range.UNKNOWN});
    }

    /** Returns an evaluator that is right throughout the box around some points, given as an array for each axis. */
    public PointEvaluator around(double[][] points, int count) {
        if (!isWorthPruning(whole.tape)) {
            return whole.evaluator();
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
        return local.evaluator();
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
