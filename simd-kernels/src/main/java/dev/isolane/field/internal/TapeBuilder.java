package dev.isolane.field.internal;

import dev.isolane.run.BadInputException;
import dev.isolane.simd.internal.Exponentials;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Appends instructions to a tape. It shares equal ones and applies only those rewrites that change no bit. */
final class TapeBuilder {
    /** Definitions inside transforms can double a formula with every line, so its expansion needs a limit. */
    static final int MAX_INSTRUCTIONS = 4_000_000;

    private static final int HASH_FACTOR = 0x9E3779B1;

    final double spacing;
    int size;
    Op[] ops;
    int[] operands;
    double[] constants;

    @Nullable
    Leaf[] leaves;

    /** An open hash table of instruction numbers plus one, at most half full. */
    private int[] table;

    TapeBuilder(double spacing, int capacity) {
        this.spacing = spacing;
        ops = new Op[capacity];
        operands = new int[Op.MAX_ARITY * capacity];
        constants = new double[capacity];
        leaves = new Leaf[capacity];
        table = tableFor(capacity);
    }

    private static int[] tableFor(int capacity) {
        return new int[4 * Integer.highestOneBit(capacity)];
    }

    static BadInputException tooLarge() {
        return new BadInputException(
                "the field is too large: it expands to more than " + MAX_INSTRUCTIONS + " operations");
    }

    int constant(double value) {
        return append(Op.CONSTANT, value, null);
    }

    /** Adds any instruction but a constant, and returns the number that holds its value. */
    int add(Op op, @Nullable Leaf leaf, int... inputs) {
        if (op.isArithmetic()) {
            return arithmetic(op, inputs[0], inputs[inputs.length - 1]);
        }
        return append(op, 0, leaf, inputs);
    }

    private int arithmetic(Op op, int a, int b) {
        if (ops[a] == Op.CONSTANT && ops[b] == Op.CONSTANT) {
            return constant(op.apply(constants[a], constants[b]));
        }
        if (op.arity == 1) {
            return append(op, 0, null, a);
        }
        if (op == Op.MULTIPLY && a == b) {
            return append(Op.SQUARE, 0, null, a);
        }
        boolean commutes = op == Op.ADD || op == Op.MULTIPLY || op == Op.MIN || op == Op.MAX;
        if (commutes && (ops[a] == Op.CONSTANT || (ops[b] != Op.CONSTANT && a > b))) {
            return arithmetic(op, b, a);
        }
        return ops[b] == Op.CONSTANT ? withConstant(op, a, b) : append(op, 0, null, a, b);
    }

    private int withConstant(Op op, int a, int b) {
        double value = constants[b];
        if (op == Op.SUBTRACT) {
            return arithmetic(Op.ADD, a, constant(-value));
        }
        if (op == Op.POW && value == 0.5) {
            return halfPower(a);
        }
        if (op == Op.POW && Exponentials.isProductPower(value)) {
            int product = product(a, (int) Math.abs(value));
            return value < 0 ? arithmetic(Op.DIVIDE, constant(1), product) : product;
        }
        if (op == Op.POW && value != 0 && value % 2 == 0 && ops[a] != Op.ABS) {
            // Intervals know the powers of positive bases only.
            return arithmetic(op, arithmetic(Op.ABS, a, a), b);
        }
        // Adding a positive zero is no identity: it turns a negative zero positive.
        boolean identity =
                op == Op.ADD ? Double.compare(value, -0.0) == 0 : value == 1 && (op == Op.MULTIPLY || op == Op.DIVIDE);
        return identity ? a : append(op, 0, null, a, b);
    }

    /** Differs from the square root only at -0 and at minus infinity. */
    private int halfPower(int base) {
        int root = arithmetic(Op.SQRT, arithmetic(Op.ADD, base, constant(0)), base);
        return add(Op.SELECT, null, base, constant(-Double.MAX_VALUE), constant(Double.POSITIVE_INFINITY), root);
    }

    private int product(int base, int factors) {
        if (factors == 1) {
            return base;
        }
        int half = product(base, factors / 2);
        int square = arithmetic(Op.SQUARE, half, half);
        return factors % 2 == 0 ? square : arithmetic(Op.MULTIPLY, square, base);
    }

    /** Writes the instruction after the last one, and keeps it there unless an equal one exists. */
    private int append(Op op, double value, @Nullable Leaf leaf, int... inputs) {
        if (size == ops.length) {
            grow();
        }
        ops[size] = op;
        constants[size] = value;
        leaves[size] = leaf;
        for (int position = 0; position < Op.MAX_ARITY; position++) {
            operands[Op.MAX_ARITY * size + position] = position < inputs.length ? inputs[position] : 0;
        }
        int slot = slotOf(size);
        if (table[slot] == 0) {
            table[slot] = ++size;
        }
        return table[slot] - 1;
    }

    private int slotOf(int instruction) {
        int hash = ops[instruction].name().hashCode()
                + Double.hashCode(constants[instruction])
                + Objects.hashCode(leaves[instruction]);
        for (int position = 0; position < Op.MAX_ARITY; position++) {
            hash = (hash + operands[Op.MAX_ARITY * instruction + position]) * HASH_FACTOR;
        }
        int slot = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
        while (table[slot] != 0 && !same(table[slot] - 1, instruction)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private boolean same(int first, int second) {
        int from = Op.MAX_ARITY * first;
        int other = Op.MAX_ARITY * second;
        return ops[first] == ops[second]
                && Double.compare(constants[first], constants[second]) == 0
                && Objects.equals(leaves[first], leaves[second])
                && Arrays.equals(operands, from, from + Op.MAX_ARITY, operands, other, other + Op.MAX_ARITY);
    }

    private void grow() {
        if (size >= MAX_INSTRUCTIONS) {
            throw tooLarge();
        }
        int capacity = 2 * size;
        ops = Arrays.copyOf(ops, capacity);
        operands = Arrays.copyOf(operands, Op.MAX_ARITY * capacity);
        constants = Arrays.copyOf(constants, capacity);
        leaves = Arrays.copyOf(leaves, capacity);
        table = tableFor(capacity);
        for (int instruction = 0; instruction < size; instruction++) {
            table[slotOf(instruction)] = instruction + 1;
        }
    }
}
