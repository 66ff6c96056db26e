package dev.isolane.field.internal;

import dev.isolane.simd.internal.KernelChoice;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of a tape with their values assigned to as few registers as will do, so that they stay in the cache. */
final class Program {
    private static final int FOREVER = Integer.MAX_VALUE;
    private static final int UNUSED = -1;

    /** What a leaf or a function on lanes costs, and a function on its scalar twin, in simple lane operations. */
    private static final int LEAF_COST = 20;

    private static final int LANE_FUNCTION_COST = 6;
    private static final int SCALAR_FUNCTION_COST = 40;

    final Tape tape;
    final List<Step> once;
    final List<Step> eachLayer;

    /** Pairs of an instruction and the register whose element for the layer is that instruction's scalar. */
    final List<int[]> layerScalars;

    /** The registers of the outputs, which hold nothing else. */
    final int[] results;

    /** The {@link Axes} whose coordinates any step reads. */
    int axesRead;

    int registerCount = Scheduler.COORDINATES;

    private final int[] registerOf;
    private final int[] lastUse;
    private final Deque<Integer> free = new ArrayDeque<>();

    Program(Tape tape, boolean onGrid) {
        Scheduler schedule = new Scheduler(tape, onGrid);
        this.tape = tape;
        once = schedule.once;
        eachLayer = schedule.eachLayer;
        layerScalars = schedule.layerScalars;
        results = schedule.results;
        registerOf = new int[schedule.valueCount];
        lastUse = new int[schedule.valueCount];
        findLastUses();
        reserveRegisters();
        int time = 0;
        for (Step step : once) {
            assignRegisters(step, time++);
        }

        for (Step step : eachLayer) {
            assignRegisters(step, time++);
        }
        for (int[] pair : layerScalars) {
            pair[1] = registerOf[pair[1]];
        }
    }

    /** Returns the latest program if it computes this tape. Neighbouring tiles often prune a tape alike. */
    static Program reusing(@Nullable Program latest, Tape tape, boolean onGrid) {
        return latest != null && latest.tape.isLike(tape) ? latest : new Program(tape, onGrid);
    }

    /** Returns what a sample costs on the kernels that are in use by now, in simple lane operations. */
    long cost(KernelChoice choice) {
        long cost = 0;
        for (Step step : eachLayer) {
            if (step.function != null) {
                cost += step.function.twins.isOnLanes(choice) ? LANE_FUNCTION_COST : SCALAR_FUNCTION_COST;
            } else {
                cost += step.op == Op.CALL ? LEAF_COST : 1;
            }
        }
        return cost;
    }

    private void findLastUses() {
        Arrays.fill(lastUse, UNUSED);
        boolean[] hoisted = new boolean[lastUse.length];
        int time = 0;
        for (Step step : once) {
            for (int input : step.inputs) {
                lastUse[input] = time;
            }
            for (int output : step.outputs) {
                hoisted[output] = true;
            }
            time++;
        }
        for (Step step : eachLayer) {
            for (int input : step.inputs) {
                lastUse[input] = hoisted[input] ? FOREVER : time;
            }
            time++;
        }
        for (int[] pair : layerScalars) {
            lastUse[pair[1]] = FOREVER;
        }
    }

    private void reserveRegisters() {
        Arrays.fill(registerOf, UNUSED);
        for (int coordinate = 0; coordinate < Scheduler.COORDINATES; coordinate++) {
            axesRead |= lastUse[coordinate] == UNUSED ? Axes.NONE : 1 << coordinate;
            registerOf[coordinate] = coordinate;
            lastUse[coordinate] = FOREVER;
        }
        for (int output = 0; output < results.length; output++) {
            int value = results[output];
            if (registerOf[value] == UNUSED) {
                registerOf[value] = registerCount++;
            }
            lastUse[value] = FOREVER;
            results[output] = registerOf[value];
        }
    }

    private void assignRegisters(Step step, int time) {
        if (step.worksInPlace()) {
            release(step.inputs, time);
        }
        for (int output : step.outputs) {
            if (registerOf[output] == UNUSED) {
                registerOf[output] = free.isEmpty() ? registerCount++ : free.pop();
            }
        }
        release(step.inputs, time);
        release(step.outputs, UNUSED);
        toRegisters(step.inputs);
        toRegisters(step.outputs);
    }

    private void release(int[] values, int time) {
        for (int value : values) {
            if (lastUse[value] == time) {
                lastUse[value] = FOREVER;
                free.push(registerOf[value]);
            }
        }
    }

    private void toRegisters(int[] values) {
        for (int position = 0; position < values.length; position++) {
            values[position] = registerOf[values[position]];
        }
    }
}
