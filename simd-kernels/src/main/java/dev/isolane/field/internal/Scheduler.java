package dev.isolane.field.internal;

import dev.isolane.field.internal.Step.Kind;
import dev.isolane.simd.internal.LaneFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the kernel calls for a tape: hoists each instruction to the axes that it depends on, fuses products into
 * sums, and pairs each sine with its cosine.
 */
final class Scheduler {
    /** The values 0, 1 and 2 are the coordinates. */
    static final int COORDINATES = 3;

    private static final int MISSING = -1;

    /** The steps that run once for a block, and those that run for each of its layers. */
    final List<Step> once = new ArrayList<>();

    final List<Step> eachLayer = new ArrayList<>();

    /** Pairs of an instruction that depends on z alone and its value, which layers read as a scalar. */
    final List<int[]> layerScalars = new ArrayList<>();

    final int[] results;
    int valueCount = COORDINATES;

    private final Tape tape;
    private final int[] axes;
    private final int[] uses;
    private final int[] values;
    private final int[] fusedProducts;
    private final boolean[] fused;
    private final Step[] wavesByAngle;

    /** Schedules for a block of a grid, or for scattered points, where all coordinates vary together. */
    Scheduler(Tape tape, boolean onGrid) {
        this.tape = tape;
        axes = new int[tape.size];
        uses = new int[tape.size];
        fusedProducts = new int[tape.size];
        fused = new boolean[tape.size];
        wavesByAngle = new Step[tape.size];
        values = new int[tape.size * Axes.COUNT];
        Arrays.fill(values, MISSING);

        findAxes(onGrid);
        countUses();
        findFusions();
        for (int instruction = 0; instruction < tape.size; instruction++) {
            if (uses[instruction] > 0 && !fused[instruction] && tape.ops[instruction] != Op.CONSTANT) {
                values[Axes.COUNT * instruction + axes[instruction]] = schedule(instruction);
            }
        }
        results = new int[tape.outputs.length];
        for (int output = 0; output < results.length; output++) {
            results[output] = layerResult(tape.outputs[output]);
        }
    }

    private void findAxes(boolean onGrid) {
        for (int instruction = 0; instruction < tape.size; instruction++) {
            Op op = tape.ops[instruction];
            int own = op == Op.X ? Axes.X : op == Op.Y ? Axes.Y : op == Op.Z ? Axes.Z : Axes.NONE;
            for (int position = 0; position < op.arity; position++) {
                own |= axes[tape.operand(instruction, position)];
            }
            // Only constants have no array; a call at a constant point still needs one.
            if (op != Op.CONSTANT) {
                axes[instruction] = !onGrid ? Axes.ALL : own == Axes.NONE ? Axes.Z : own;
            }
        }
    }

    private void countUses() {
        for (int output : tape.outputs) {
            uses[output]++;
        }
        for (int instruction = tape.size - 1; instruction >= 0; instruction--) {
            for (int position = 0; uses[instruction] > 0 && position < tape.ops[instruction].arity; position++) {
                uses[tape.operand(instruction, position)]++;
            }
        }
    }

    private void findFusions() {
        Arrays.fill(fusedProducts, MISSING);
        for (int sum = 0; sum < tape.size; sum++) {
            if (tape.ops[sum] != Op.ADD || uses[sum] == 0) {
                continue;
            }
            for (int side = 1; side >= 0 && fusedProducts[sum] == MISSING; side--) {
                int product = tape.operand(sum, side);
                if (paysToFuse(product, axes[sum]) && !isScalar(tape.operand(sum, 1 - side), axes[sum])) {
                    fusedProducts[sum] = side;
                    fused[product] = true;
                }
            }
        }
    }

    private boolean paysToFuse(int product, int sumAxes) {
        Op op = tape.ops[product];
        if (uses[product] != 1 || (op != Op.MULTIPLY && op != Op.SQUARE)) {
            return false;
        }
        if (axes[product] == sumAxes) {
            return true;
        }
        // A row or column times a layer's scalar would have to be spread over each layer, which costs as much.
        boolean spreadEachLayer = sumAxes == Axes.ALL && (axes[product] == Axes.XZ || axes[product] == Axes.YZ);
        return spreadEachLayer
                && op == Op.MULTIPLY
                && (axes[tape.operand(product, 0)] == Axes.Z || axes[tape.operand(product, 1)] == Axes.Z);
    }

    private int schedule(int instruction) {
        Op op = tape.ops[instruction];
        return switch (op) {
            case X -> 0;
            case Y -> 1;
            case Z -> 2;
            case SIN, COS -> wave(instruction).outputs[op == Op.SIN ? 0 : 1];
            case TAN ->
                emit(new Step(
                        Kind.ARRAYS,
                        Op.DIVIDE,
                        axes[instruction],
                        wave(instruction).outputs.clone()));
            case CALL -> call(instruction);
            case ADD -> fusedProducts[instruction] == MISSING ? binary(instruction) : multiplyAdd(instruction);
            case SUBTRACT, MULTIPLY, DIVIDE, MIN, MAX -> binary(instruction);
            default -> {
                LaneFunction function = op.function();
                yield function == null ? onArrays(instruction) : function(function, instruction).outputs[0];
            }
        };
    }

    private Step wave(int instruction) {
        int angle = tape.operand(instruction, 0);
        if (wavesByAngle[angle] == null) {
            wavesByAngle[angle] = function(LaneFunction.SIN_COS, instruction);
        }
        return wavesByAngle[angle];
    }

    private Step function(LaneFunction function, int instruction) {
        Step step = new Step(Kind.FUNCTION, tape.ops[instruction], axes[instruction], operandArrays(instruction));
        step.function = function;
        int first = emit(step);
        step.outputs = new int[] {first, valueCount++};
        return step;
    }

    private int call(int instruction) {
        Leaf leaf = tape.leaf(instruction);
        boolean separable = leaf.isSeparable();
        int[] lines = new int[3];
        for (int axis = 0; axis < 3 && separable; axis++) {
            int operand = tape.operand(instruction, axis);
            separable = axes[operand] == 1 << axis;
            lines[axis] = values[Axes.COUNT * operand + axes[operand]];
        }
        Step step = separable
                ? new Step(Kind.SEPARABLE_CALL, Op.CALL, Axes.ALL, lines)
                : new Step(Kind.ARRAYS, Op.CALL, axes[instruction], operandArrays(instruction));
        step.leaf = leaf;
        return emit(step);
    }

    private int binary(int instruction) {
        Op op = tape.ops[instruction];
        int over = axes[instruction];
        int a = tape.operand(instruction, 0);
        int b = tape.operand(instruction, 1);
        if (isScalar(b, over) && op != Op.SUBTRACT) {
            return emit(new Step(Kind.WITH_SCALAR, op, over, array(a, over)).withScalar(scalar(b)));
        }
        if (isScalar(a, over) && op != Op.DIVIDE) {
            return emit(new Step(Kind.WITH_SCALAR, op, over, array(b, over)).withScalar(scalar(a)));
        }
        return onArrays(instruction);
    }

    private int multiplyAdd(int sum) {
        int over = axes[sum];
        int product = tape.operand(sum, fusedProducts[sum]);
        int addend = array(tape.operand(sum, 1 - fusedProducts[sum]), over);
        int a = tape.operand(product, 0);
        int b = tape.operand(product, tape.ops[product].arity - 1);
        if (isScalar(a, over) || isScalar(b, over)) {
            int factor = isScalar(b, over) ? b : a;
            int other = array(factor == b ? a : b, over);
            Step step = new Step(Kind.MULTIPLY_SCALAR_ADD, Op.ADD, over, other, addend).withScalar(scalar(factor));
            return emit(uses[tape.operand(sum, 1 - fusedProducts[sum])] == 1 ? joinedWithLast(step) : step);
        }
        return emit(new Step(Kind.MULTIPLY_ADD, Op.ADD, over, array(a, over), array(b, over), addend));
    }

    /** Takes over the latest step of the layer, if it multiplies by a scalar too and makes this one's addend. */
    private Step joinedWithLast(Step step) {
        if (step.axes != Axes.ALL || eachLayer.isEmpty()) {
            return step;
        }
        Step last = eachLayer.get(eachLayer.size() - 1);
        boolean lastIsProduct = last.kind == Kind.WITH_SCALAR && last.op == Op.MULTIPLY;
        if ((last.kind != step.kind && !lastIsProduct) || last.outputs[0] != step.inputs[1]) {
            return step;
        }
        eachLayer.remove(eachLayer.size() - 1);
        Step joined = lastIsProduct
                ? new Step(Kind.COMBINE, Op.ADD, Axes.ALL, last.inputs[0], step.inputs[0])
                : new Step(Kind.ADD_TWO_MULTIPLES, Op.ADD, Axes.ALL, last.inputs[1], last.inputs[0], step.inputs[0]);
        joined.secondScalar = step.scalar;
        return joined.withScalar(last.scalar);
    }

    private int onArrays(int instruction) {
        return emit(new Step(Kind.ARRAYS, tape.ops[instruction], axes[instruction], operandArrays(instruction)));
    }

    private int[] operandArrays(int instruction) {
        int[] inputs = new int[tape.ops[instruction].arity];
        for (int position = 0; position < inputs.length; position++) {
            inputs[position] = array(tape.operand(instruction, position), axes[instruction]);
        }
        return inputs;
    }

    private boolean isScalar(int instruction, int over) {
        return axes[instruction] == Axes.NONE || (axes[instruction] == Axes.Z && over == Axes.ALL);
    }

    private int scalar(int instruction) {
        if (axes[instruction] == Axes.Z) {
            layerScalars.add(new int[] {instruction, array(instruction, Axes.Z)});
        }
        return instruction;
    }

    /** Returns the value that holds an instruction for every point of these axes, widening it if need be. */
    private int array(int instruction, int over) {
        int own = axes[instruction];
        if (over == Axes.ALL && (own & Axes.Z) == 0 && own != Axes.NONE) {
            // What does not depend on z is the same plane in every layer.
            return array(instruction, Axes.XY);
        }
        int slot = Axes.COUNT * instruction + over;
        if (values[slot] == MISSING) {
            values[slot] = emit(widening(instruction, over));
        }
        return values[slot];
    }

    private Step widening(int instruction, int over) {
        if (isScalar(instruction, over)) {
            return new Step(Kind.FILL, Op.CONSTANT, over).withScalar(scalar(instruction));
        }
        boolean hasFastestAxis = (axes[instruction] & Integer.lowestOneBit(over)) != 0;
        return new Step(
                hasFastestAxis ? Kind.REPEAT : Kind.SPREAD, Op.CONSTANT, over, array(instruction, axes[instruction]));
    }

    /** Returns a value that each layer writes anew, so that the evaluator can direct it into its own array. */
    private int layerResult(int instruction) {
        int value = array(instruction, Axes.ALL);
        boolean writtenEachLayer =
                value >= COORDINATES && (axes[instruction] == Axes.NONE || (axes[instruction] & Axes.Z) != 0);
        return writtenEachLayer ? value : emit(new Step(Kind.COPY, Op.CONSTANT, Axes.ALL, value));
    }

    private int emit(Step step) {
        step.outputs = new int[] {valueCount++};
        List<Step> phase = step.axes == Axes.ALL ? eachLayer : once;
        phase.add(step);
        return step.outputs[0];
    }
}
