package dev.isolane.field.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a tape at one point, instruction by instruction, with the bits of the kernels. For a single point, starting a
 * kernel costs ten times the arithmetic. One thread's scratch.
 */
final class SinglePoint {
    private final Tape tape;
    private final double[] values;

    private SinglePoint(Tape tape) {
        this.tape = tape;
        this.values = Arrays.copyOf(tape.constants, tape.size);
    }

    /** Returns null if the tape calls a leaf, which only takes batches. */
    static @Nullable SinglePoint of(Tape tape) {
        return Arrays.stream(tape.ops, 0, tape.size).anyMatch(op -> op == Op.CALL) ? null : new SinglePoint(tape);
    }

    void evaluate(double[][] points, double[][] outputs) {
        for (int instruction = 0; instruction < tape.size; instruction++) {
            Op op = tape.ops[instruction];
            double a = values[tape.operand(instruction, 0)];
            double b = values[tape.operand(instruction, 1)];
            values[instruction] = switch (op) {
                case CONSTANT -> values[instruction];
                case X -> points[0][0];
                case Y -> points[1][0];
                case Z -> points[2][0];
                case ADD -> a + b;
                case MULTIPLY -> a * b;
                case SELECT -> values[tape.operand(instruction, a < b ? 2 : 3)];
                default -> op.apply(a, b);
            };
        }
        for (int output = 0; output < outputs.length; output++) {
            outputs[output][0] = values[tape.outputs[output]];
        }
    }
}
