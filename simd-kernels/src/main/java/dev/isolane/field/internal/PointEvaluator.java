package dev.isolane.field.internal;

import dev.isolane.simd.internal.KernelChoice;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a tape at scattered points. One thread's scratch.
 *
 * <p>A tape with many choices is pruned to the box around each run of points, so points that come in spatial order
 * cost only the shapes near them.
 */
public final class PointEvaluator {
    /** Registers stay in the first-level cache, and the processor fetches the next points while it computes these. */
    private static final int BATCH = 256;

    /** With fewer choices, bounding and rescheduling cost more than they save. */
    private static final int LEAST_CHOICES_TO_PRUNE = 24;

    /** Bounding an instruction costs about as much as evaluating it at this many points. */
    private static final int LEAST_POINTS_TO_PRUNE = 512;

    private static final int PARTS = 8;

    private final Program whole;
    private final KernelChoice choice;
    private final Machine machine;
    private final @Nullable SinglePoint single;

    public PointEvaluator(Tape tape, KernelChoice choice) {
        this(new Program(tape, false), choice);
    }

    private PointEvaluator(Program whole, KernelChoice choice) {
        this.whole = whole;
        this.choice = choice;
        this.machine = new Machine(choice);
        this.single = SinglePoint.of(whole.tape);
    }

    /** Returns an evaluator of the same tape for another thread. */
    public PointEvaluator fork() {
        return new PointEvaluator(whole, choice);
    }

    /** Writes each output at the first {@code count} points, which are given as an array for each axis. */
    public void evaluate(double[][] points, int count, double[]... outputs) {
        if (count == 1 && single != null) {
            single.evaluate(points, outputs);
        } else {
            evaluate(whole, points, 0, count, outputs);
        }
    }

    private void evaluate(Program program, double[][] points, int from, int to, double[][] outputs) {
        if (program.tape.choices < LEAST_CHOICES_TO_PRUNE || to - from < LEAST_POINTS_TO_PRUNE) {
            run(program, points, from, to, outputs);
            return;
        }
        Range[] box = new Range[3];
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Range.enclosing(points[axis], from, to);
        }
        Tape pruned = program.tape.trace(box).pruned();
        Program local = pruned == program.tape ? program : new Program(pruned, false);
        int length = (to - from) / PARTS + 1;
        if (length < LEAST_POINTS_TO_PRUNE) {
            run(local, points, from, to, outputs);
            return;
        }
        for (int start = from; start < to; start += Math.min(length, to - start)) {
            evaluate(local, points, start, start + Math.min(length, to - start), outputs);
        }
    }

    private void run(Program program, double[][] points, int from, int to, double[][] outputs) {

        machine.load(program, Math.min(BATCH, to - from));

        for (int start = from; start < to; start += Math.min(BATCH, to - start)) {
            int count = Math.min(BATCH, to - start);
            for (int axis = 0; axis < 3; axis++) {
                if ((program.axesRead >> axis & 1) != 0) {
                    System.arraycopy(points[axis], start, machine.register(axis), 0, count);
                }
            }
            machine.resize(count, 1, 1);
            machine.runLayer(program, 0);
            for (int output = 0; output < outputs.length; output++) {
                System.arraycopy(machine.register(program.results[output]), 0, outputs[output], start, count);
            }
        }
    }
}
