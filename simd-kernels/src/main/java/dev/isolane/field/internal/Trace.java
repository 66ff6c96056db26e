package dev.isolane.field.internal;

import java.util.Arrays;

/** The range of every instruction of a tape over one box, from which follows a shorter tape for that box. */
public final class Trace {
    /** Stands for an instruction that a pruned tape lacks. */
    static final int DROPPED = -1;

    private static final int KEEP = -1;

    private final Tape tape;
    private final Range[] ranges;

    Trace(Tape tape, Range[] box) {
        this.tape = tape;
        this.ranges = new Range[tape.size];
        for (int instruction = 0; instruction < tape.size; instruction++) {
            ranges[instruction] = bound(instruction, box);
        }
    }

    /** Returns the range of the tape's first output. */
    public Range result() {
        return ranges[tape.outputs[0]];
    }

    /**
     * Returns the most voxels of any scan that lie between two points, for traces of one tape over a point each. It
     * compares where each scan is read, so it holds for a scan that is moved, turned or scaled.
     */
    public double voxelsTo(Trace other) {
        double most = 0;
        double[] step = new double[3];
        for (int instruction = 0; instruction < tape.size; instruction++) {
            if (tape.ops[instruction] == Op.CALL) {
                for (int axis = 0; axis < 3; axis++) {
                    step[axis] = other.operand(instruction, axis).low()
                            - operand(instruction, axis).low();
                }
                double voxels = tape.leaf(instruction).voxelsAlong(step);
                most = voxels > most ? voxels : most;
            }
        }
        return most;
    }

    Range range(int instruction) {
        return ranges[instruction];
    }

    private Range bound(int instruction, Range[] box) {
        Op op = tape.ops[instruction];
        return switch (op) {
            case CONSTANT -> Range.of(tape.constants[instruction]);
            case X -> box[0];
            case Y -> box[1];
            case Z -> box[2];
            case CALL -> {
                Range[] point = {operand(instruction, 0), operand(instruction, 1), operand(instruction, 2)};
                yield tape.leaf(instruction).bound(point, tape.spacing);
            }
            case SELECT -> {
                int branch = selected(instruction);
                yield branch == KEEP ? operand(instruction, 2).union(operand(instruction, 3)) : ranges[branch];
            }
            default -> RangeRules.apply(op, operand(instruction, 0), operand(instruction, op.arity - 1));
        };
    }

    private Range operand(int instruction, int position) {
        return ranges[tape.operand(instruction, position)];
    }

    private int selected(int select) {
        Range a = operand(select, 0);
        Range b = operand(select, 1);
        if (a.high() < b.low() && !a.maybeNaN() && !b.maybeNaN()) {
            return tape.operand(select, 2);
        }
        return a.low() >= b.high() ? tape.operand(select, 3) : KEEP;
    }

    /** Returns a tape with the same outputs inside the box, without the operands that cannot win there. */
    public Tape pruned() {
        return pruned(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns a still shorter tape, whose outputs are exact between two values, and else just lie on the right side. */
    public Tape pruned(double floor, double ceiling) {
        return tape.choices == 0 ? tape : pruned(floor, ceiling, new int[tape.size]);
    }

    /** Also writes the number that each instruction has in the shorter tape, or {@link #DROPPED}. */
    Tape pruned(double floor, double ceiling, int[] renumbered) {
        Needs needs = new Needs(floor, ceiling);
        int[] winners = new int[tape.size];
        boolean anyDecided = false;
        for (int instruction = tape.size - 1; instruction >= 0; instruction--) {
            if (needs.isLive(instruction)) {
                winners[instruction] = winner(instruction, needs);
                anyDecided |= winners[instruction] != KEEP;
                needs.passOn(instruction, winners[instruction]);
            }
        }
        Arrays.setAll(renumbered, instruction -> instruction);
        Tape pruned = anyDecided ? rebuild(needs, winners, renumbered) : tape;
        for (int instruction = 0; instruction < tape.size; instruction++) {
            if (!needs.isLive(instruction) || winners[instruction] != KEEP) {
                renumbered[instruction] = DROPPED;
            }
        }
        return pruned;
    }

    private int winner(int instruction, Needs needs) {
        Op op = tape.ops[instruction];
        if (op == Op.SELECT) {
            return selected(instruction);
        }
        if (op == Op.MIN || op == Op.MAX) {
            for (int side = 0; side < 2; side++) {
                Range loser = operand(instruction, side);
                boolean loses = op == Op.MIN
                        ? loser.low() > needs.ceiling(instruction)
                        : loser.high() < needs.floor(instruction);
                if (loses && !loser.maybeNaN()) {
                    return tape.operand(instruction, 1 - side);
                }
            }
        }
        return KEEP;
    }

    private Tape rebuild(Needs needs, int[] winners, int[] renumbered) {
        TapeBuilder builder = new TapeBuilder(tape.spacing, needs.liveCount + 1);
        for (int instruction = 0; instruction < tape.size; instruction++) {
            if (needs.isLive(instruction)) {
                int winner = winners[instruction];
                renumbered[instruction] = winner == KEEP ? copy(instruction, renumbered, builder) : renumbered[winner];
            }
        }
        int[] outputs = tape.outputs.clone();
        for (int output = 0; output < outputs.length; output++) {
            outputs[output] = renumbered[outputs[output]];
        }
        return new Tape(builder, outputs);
    }

    private int copy(int instruction, int[] renumbered, TapeBuilder builder) {
        Op op = tape.ops[instruction];
        if (op == Op.CONSTANT) {
            return builder.constant(tape.constants[instruction]);
        }
        int[] inputs = new int[op.arity];
        for (int position = 0; position < inputs.length; position++) {
            inputs[position] = renumbered[tape.operand(instruction, position)];
        }
        return builder.add(op, op == Op.CALL ? tape.leaf(instruction) : null, inputs);
    }

    /**
     * For each instruction, the values that its users need exactly. Above a ceiling a minimum may come out too large,
     * since another operand wins anyway. This prunes a chain of minima as one flat union, in whatever order it was built.
     */
    private final class Needs {
        private final double[] ceilings = new double[tape.size];
        private final double[] floors = new double[tape.size];
        private final boolean[] live = new boolean[tape.size];

        int liveCount;

        Needs(double floor, double ceiling) {
            Arrays.fill(ceilings, Double.NEGATIVE_INFINITY);
            Arrays.fill(floors, Double.POSITIVE_INFINITY);
            for (int output : tape.outputs) {
                need(output, floor, ceiling);
            }
        }

        boolean isLive(int instruction) {
            return live[instruction];
        }

        double ceiling(int instruction) {
            return Math.min(ceilings[instruction], ranges[instruction].high());
        }

        double floor(int instruction) {
            return Math.max(floors[instruction], ranges[instruction].low());
        }

        void passOn(int instruction, int winner) {
            Op op = tape.ops[instruction];
            double floor = Double.NEGATIVE_INFINITY;
            double ceiling = Double.POSITIVE_INFINITY;
            if (op == Op.MIN || op == Op.MAX) {
                floor = op == Op.MAX ? floor(instruction) : floors[instruction];
                ceiling = op == Op.MIN ? ceiling(instruction) : ceilings[instruction];
            } else if (isNegation(instruction)) {
                floor = -ceilings[instruction];
                ceiling = -floors[instruction];
            }
            if (winner != KEEP) {
                need(winner, floor, ceiling);
                return;
            }
            liveCount++;
            for (int position = 0; position < op.arity; position++) {
                need(tape.operand(instruction, position), floor, ceiling);
            }
        }

        private boolean isNegation(int instruction) {
            int factor = tape.operand(instruction, 1);
            return tape.ops[instruction] == Op.MULTIPLY
                    && tape.ops[factor] == Op.CONSTANT
                    && tape.constants[factor] == -1;
        }

        private void need(int instruction, double floor, double ceiling) {
            live[instruction] = true;
            floors[instruction] = Math.min(floors[instruction], floor);
            ceilings[instruction] = Math.max(ceilings[instruction], ceiling);
        }
    }
}
