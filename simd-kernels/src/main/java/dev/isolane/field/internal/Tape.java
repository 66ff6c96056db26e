package dev.isolane.field.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Expressions as a list of instructions, each after its operands, at one sample spacing. Immutable and shared between
 * threads. An instruction is known by its number.
 */
public final class Tape {
    final int size;
    final Op[] ops;
    final double[] constants;
    final int[] outputs;
    final double spacing;

    /** The number of instructions that pruning may decide. */
    final int choices;

    private final int[] operands;
    private final @Nullable Leaf[] leaves;

    Tape(TapeBuilder builder, int[] outputs) {
        this.size = builder.size;
        this.ops = builder.ops;
        this.constants = builder.constants;
        this.operands = builder.operands;
        this.leaves = builder.leaves;
        this.spacing = builder.spacing;
        this.outputs = outputs;
        int count = 0;
        for (int instruction = 0; instruction < size; instruction++) {
            Op op = ops[instruction];
            count += op == Op.MIN || op == Op.MAX || op == Op.SELECT ? 1 : 0;
        }
        this.choices = count;
    }

    /** Compiles expressions into one tape, on which they share their common parts. */
    public static Tape of(List<Expr> outputs, double spacing) {
        return new Lowering(spacing).lower(outputs);
    }

    /** Returns a tape of the first output and its three slopes. A sum of many shapes prunes far better without them. */
    public Tape withGradient() {
        Expr value = expressions()[outputs[0]];
        List<Expr> all = new ArrayList<>(List.of(value));
        all.addAll(Gradient.of(value));
        return of(all, spacing);
    }

    /** Returns each instruction as an expression again. */
    Expr[] expressions() {
        Expr[] expressions = new Expr[size];
        for (int instruction = 0; instruction < size; instruction++) {
            Op op = ops[instruction];
            Expr[] inputs = new Expr[op.arity];
            for (int position = 0; position < inputs.length; position++) {
                inputs[position] = expressions[operand(instruction, position)];
            }
            expressions[instruction] =
                    new Expr(op, List.of(inputs), constants[instruction], op == Op.CALL ? leaf(instruction) : null);
        }
        return expressions;
    }

    /** Bounds every instruction over a box, given as a range for each axis. */
    public Trace trace(Range[] box) {
        return new Trace(this, box);
    }

    /** Tells whether pruning can shorten this tape. */
    public boolean hasChoices() {
        return choices > 0;
    }

    /** Tells whether any instruction interpolates a scan. */
    public boolean readsScan() {
        for (int instruction = 0; instruction < size; instruction++) {
            if (ops[instruction] == Op.CALL && leaf(instruction).isScan()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number of instructions. */
    public int size() {
        return size;
    }

    /** Tells whether another tape has the same instructions. */
    boolean isLike(Tape other) {
        int slots = Op.MAX_ARITY * size;
        return this == other
                || (size == other.size
                        && spacing == other.spacing
                        && Arrays.equals(outputs, other.outputs)
                        && Arrays.equals(operands, 0, slots, other.operands, 0, slots)
                        && Arrays.equals(constants, 0, size, other.constants, 0, size)
                        && Arrays.equals(ops, 0, size, other.ops, 0, size)
                        && Arrays.equals(leaves, 0, size, other.leaves, 0, size));
    }

    int operand(int instruction, int position) {
        return operands[Op.MAX_ARITY * instruction + position];
    }

    Leaf leaf(int instruction) {
        return Objects.requireNonNull(leaves[instruction]);
    }
}
