package dev.isolane.field.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the instructions of a tape are to a mesher that follows creases: where each may bend the field, and where not. */
final class Switches {
    static final int NONE = -1;

    final Tape tape;

    private final Expr[] expressions;
    private final BitSet affine = new BitSet();
    private final BitSet smooth = new BitSet();

    Switches(Tape tape) {
        this.tape = tape;
        this.expressions = tape.expressions();
        Set<List<Integer>> blended = new HashSet<>();
        for (int instruction = 0; instruction < tape.size; instruction++) {

            affine.set(instruction, followsAffine(instruction));
            markSquared(instruction, blended);
        }
        for (int instruction = 0; instruction < tape.size; instruction++) {
            if (is(instruction, Op.MIN) && blended.contains(operandsOf(instruction))) {
                smooth.set(instruction);
            } else if (innerDistance(instruction) != NONE) {
                smooth.set(is(first(instruction), Op.MIN) ? first(instruction) : second(instruction));
            }
        }
    }

    Expr expression(int instruction) {
        return expressions[instruction];
    }

    boolean isAffine(int instruction) {
        return affine.get(instruction);
    }

    /** Tells whether an instruction picks one of two values in a way that leaves a crease. */
    boolean bends(int instruction) {
        Op op = tape.ops[instruction];
        return (op == Op.MIN || op == Op.MAX || op == Op.ABS) && !smooth.get(instruction);
    }

    /** Tells whether an instruction's value may jump. */
    boolean jumps(int instruction) {
        Op op = tape.ops[instruction];
        return op == Op.MOD || op == Op.FLOOR || op == Op.SELECT;
    }

    /** Returns a function that changes its sign where an instruction bends or jumps. */
    Expr kinkOf(int instruction) {
        Expr phase = phaseOf(instruction);
        if (phase != null) {
            return phase.times(Math.PI).apply(Op.SIN);
        }
        Expr first = expressions[first(instruction)];
        return is(instruction, Op.ABS) ? first : first.minus(expressions[second(instruction)]);
    }

    /** Returns a function at whose whole values an instruction jumps, if it is one that repeats. */
    @Nullable
    Expr phaseOf(int instruction) {
        Expr first = expressions[first(instruction)];
        return is(instruction, Op.FLOOR)
                ? first
                : is(instruction, Op.MOD) ? first.over(expressions[second(instruction)]) : null;
    }

    /**
     * Recognises the distance to a box or cylinder, {@code sqrt(max(a, 0)^2 + ...) + min(m, 0)}. Returns {@code m}, which
     * it equals wherever it is at most 0, or else {@link #NONE}.
     */
    int innerDistance(int instruction) {
        if (!is(instruction, Op.ADD)) {
            return NONE;
        }
        boolean rootFirst = is(first(instruction), Op.SQRT);
        int root = rootFirst ? first(instruction) : second(instruction);
        int inside = rootFirst ? second(instruction) : first(instruction);
        if (!is(root, Op.SQRT) || !isWithZero(inside, Op.MIN)) {
            return NONE;
        }
        List<Integer> sides = new ArrayList<>();
        for (int square : operandsOfChain(first(root), Op.ADD, sides)) {
            if (!is(square, Op.SQUARE) || !isWithZero(first(square), Op.MAX)) {
                return NONE;
            }
            sides.add(first(first(square)));
        }
        List<Integer> greatest = operandsOfChain(first(inside), Op.MAX, sides);
        return greatest.containsAll(sides) && sides.containsAll(greatest) ? first(inside) : NONE;
    }

    boolean is(int instruction, Op op) {
        return tape.ops[instruction] == op;
    }

    int first(int instruction) {
        return tape.operand(instruction, 0);
    }

    int second(int instruction) {
        return tape.operand(instruction, 1);
    }

    /** Returns what a chain of one operation joins, up to a few. The chain ends at the given instructions too. */
    private List<Integer> operandsOfChain(int top, Op op, List<Integer> ends) {
        List<Integer> operands = new ArrayList<>(List.of(top));
        for (int at = 0; at < operands.size() && operands.size() <= Op.MAX_ARITY; ) {
            int link = operands.get(at);
            if (is(link, op) && !ends.contains(link)) {
                operands.set(at, first(link));
                operands.add(second(link));
            } else {
                at++;
            }
        }
        return operands;
    }

    /** A square takes the bend out of {@code max(a, 0)}. In a smooth union, two more bends cancel. */
    private void markSquared(int instruction, Set<List<Integer>> blended) {
        int base = first(instruction);
        if (!is(instruction, Op.SQUARE) || !(isWithZero(base, Op.MAX) || isWithZero(base, Op.MIN))) {
            return;
        }
        smooth.set(base);
        int overlap = first(base);
        if (is(overlap, Op.SUBTRACT) && is(second(overlap), Op.ABS) && is(first(second(overlap)), Op.SUBTRACT)) {
            int difference = first(second(overlap));
            if (hasMinimumOf(difference, instruction)) {
                smooth.set(second(overlap));
                blended.add(operandsOf(difference));
            }
        }
    }

    /** A smooth union is lowered with the minimum of its two shapes before the square. */
    private boolean hasMinimumOf(int difference, int square) {
        for (int instruction = Math.max(first(difference), second(difference)); instruction < square; instruction++) {
            if (is(instruction, Op.MIN) && operandsOf(instruction).equals(operandsOf(difference))) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> operandsOf(int instruction) {
        return List.of(
                Math.min(first(instruction), second(instruction)), Math.max(first(instruction), second(instruction)));
    }

    private boolean isWithZero(int instruction, Op op) {
        return is(instruction, op) && expressions[second(instruction)].is(0);
    }

    private boolean followsAffine(int instruction) {
        return switch (tape.ops[instruction]) {
            case CONSTANT, X, Y, Z -> true;
            case ADD, SUBTRACT -> affine.get(first(instruction)) && affine.get(second(instruction));
            case MULTIPLY, DIVIDE -> affine.get(first(instruction)) && is(second(instruction), Op.CONSTANT);
            default -> false;
        };
    }
}
