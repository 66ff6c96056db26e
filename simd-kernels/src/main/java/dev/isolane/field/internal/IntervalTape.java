package dev.isolane.field.internal;

/**
 * Turns a tape into one that tells on which side of a level the field lies throughout a small box around each point.
 * That is interval arithmetic as a field of its own, so the {@link Machine} runs it on lanes.
 *
 * <p>Unlike {@link RangeRules} it gives up on any box in which a bound is not finite, which makes its rules short.
 */
final class IntervalTape {
    /** The new tape's values. */
    static final int BELOW = -1;

    static final int UNDECIDED = 0;
    static final int ABOVE = 1;

    /** The new tape is many times as long as the old, and each thread has its own. */
    private static final int MOST_INSTRUCTIONS = 10_000;

    /** The instructions of the new tape that bound one of the old. */
    private record Span(int low, int high) {
        Span reversed() {
            int newLow = high;
            int newHigh = low;
            return new Span(newLow, newHigh);
        }
    }

    private final Tape tape;
    private final TapeBuilder builder;
    private final Span[] spans;

    /** A sum that is finite only where all rules hold. */
    private int guard;

    private IntervalTape(Tape tape) {
        this.tape = tape;
        this.builder = new TapeBuilder(tape.spacing, 8 * tape.size);
        this.spans = new Span[tape.size];
        this.guard = constant(0);
    }

    /** Tells whether each leaf of a tape has a bound on its slope, and whether it is short enough. */
    static boolean suits(Tape tape) {
        for (int instruction = 0; instruction < tape.size; instruction++) {
            if (tape.ops[instruction] == Op.CALL
                    && Double.isInfinite(tape.leaf(instruction).steepestSlope())) {
                return false;
            }
        }
        return tape.size <= MOST_INSTRUCTIONS;
    }

    /** Returns the tape for boxes that reach this far from their centres along each axis. */
    static Tape of(Tape tape, double[] reaches, double level) {
        IntervalTape intervals = new IntervalTape(tape);
        for (int instruction = 0; instruction < tape.size; instruction++) {
            intervals.spans[instruction] = intervals.bound(instruction, reaches);
        }
        int side = intervals.side(intervals.spans[tape.outputs[0]], level);
        return new Tape(intervals.builder, new int[] {side});
    }

    private int side(Span result, double level) {
        requireFinite(result);
        int unlessAbove = select(result.high, constant(level), constant(BELOW), constant(UNDECIDED));
        int side = select(constant(level), result.low, constant(ABOVE), unlessAbove);
        return select(guard, constant(Double.POSITIVE_INFINITY), side, constant(UNDECIDED));
    }

    private Span bound(int instruction, double[] reaches) {
        Op op = tape.ops[instruction];
        Span[] operands = new Span[op.arity];
        for (int position = 0; position < op.arity; position++) {
            operands[position] = spans[tape.operand(instruction, position)];
            if (!passesOnNonFinite(op)) {
                requireFinite(operands[position]);
            }
        }
        return switch (op) {
            case CONSTANT -> new Span(constant(tape.constants[instruction]), constant(tape.constants[instruction]));
            case X -> around(builder.add(op, null), constant(reaches[0]));
            case Y -> around(builder.add(op, null), constant(reaches[1]));
            case Z -> around(builder.add(op, null), constant(reaches[2]));
            case CALL -> call(tape.leaf(instruction), operands);
            case SELECT -> union(operands[2], operands[3]);
            default -> op.arity == 1 ? unary(op, operands[0]) : binary(op, operands[0], operands[1]);
        };
    }

    /** Tells whether an operand's bound that is not finite always leaves one of the result so, and needs no guard. */
    private static boolean passesOnNonFinite(Op op) {
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY, SQUARE, ABS, SQRT, SIN, COS -> true;
            default -> false;
        };
    }

    private Span unary(Op op, Span a) {
        return switch (op) {
            case ABS -> abs(a);
            case SQUARE -> rising(op, abs(a));
            case SQRT, FLOOR -> rising(op, a);
            case EXP, LOG, ATAN, TANH, ASIN -> widened(rising(op, a));
            case ACOS -> widened(rising(op, a.reversed()));
            case SIN -> wave(Op.SIN, Op.COS, a);
            case COS -> wave(Op.COS, Op.SIN, a);
            case TAN -> {
                requireOneSign(wave(Op.COS, Op.SIN, a));
                yield widened(rising(op, a));
            }
            default -> throw new IllegalStateException(op + " is not unary");
        };
    }

    private Span binary(Op op, Span a, Span b) {
        return switch (op) {
            case ADD, MIN, MAX -> new Span(apply(op, a.low, b.low), apply(op, a.high, b.high));
            case SUBTRACT -> new Span(apply(op, a.low, b.high), apply(op, a.high, b.low));
            case MULTIPLY -> product(op, a, b);
            case DIVIDE -> {
                requireOneSign(b);
                yield product(op, a, b);
            }
            case POW -> {
                requireFinite(rising(Op.SQRT, a));
                yield widened(corners(op, a, b));
            }
            case ATAN2 -> {
                // The box must lie above, below or to the right of the cut.
                requirePositive(apply(Op.MAX, apply(Op.MAX, a.low, times(a.high, -1)), b.low));
                yield widened(corners(op, a, b));
            }
            case MOD -> mod(a, b);
            default -> throw new IllegalStateException(op + " is not binary");
        };
    }

    private Span abs(Span a) {
        int nearest = apply(Op.MAX, apply(Op.MAX, a.low, times(a.high, -1)), constant(0));
        return new Span(nearest, apply(Op.MAX, times(a.low, -1), a.high));
    }

    private Span rising(Op op, Span a) {
        return new Span(builder.add(op, null, a.low), builder.add(op, null, a.high));
    }

    private Span product(Op op, Span a, Span b) {
        if (builder.ops[b.low] != Op.CONSTANT || b.low != b.high) {
            return corners(op, a, b);
        }
        Span ends = new Span(apply(op, a.low, b.low), apply(op, a.high, b.low));
        return builder.constants[b.low] < 0 ? ends.reversed() : ends;
    }

    /** Bounds an operation that is monotonic in each operand. */
    private Span corners(Op op, Span a, Span b) {
        Span atLow = between(apply(op, a.low, b.low), apply(op, a.high, b.low));
        return b.low == b.high ? atLow : union(atLow, between(apply(op, a.low, b.high), apply(op, a.high, b.high)));
    }

    /** Takes the tangent at the middle, from which a wave strays by at most half the square of the distance. */
    private Span wave(Op op, Op slope, Span angle) {
        int middle = middle(angle);
        int radius = radius(angle);
        int stray = plus(
                times(apply(Op.MULTIPLY, radius, radius), 0.5 + RangeRules.RELATIVE_MARGIN),
                constant(RangeRules.RELATIVE_MARGIN));
        int steepness = builder.add(Op.ABS, null, builder.add(slope, null, middle));
        return around(builder.add(op, null, middle), plus(apply(Op.MULTIPLY, steepness, radius), stray));
    }

    private Span mod(Span a, Span b) {
        requireOneSign(b);
        Span period = new Span(apply(Op.MIN, b.low, constant(0)), apply(Op.MAX, b.high, constant(0)));
        if (b.low != b.high) {
            return period;
        }
        int first = apply(Op.MOD, a.low, b.low);
        int last = apply(Op.MOD, a.high, b.low);
        int width = apply(Op.SUBTRACT, a.high, a.low);
        int almostPeriod = times(builder.add(Op.ABS, null, b.low), RangeRules.ALMOST_ONE);
        return new Span(
                select(width, almostPeriod, select(last, first, period.low, first), period.low),
                select(width, almostPeriod, select(last, first, period.high, last), period.high));
    }

    private Span call(Leaf leaf, Span[] point) {
        // Starting above zero makes up for squares that underflow.
        int squaredRadius = constant(Double.MIN_NORMAL);
        int distance = constant(0);
        for (Span side : point) {
            squaredRadius = plus(squaredRadius, apply(Op.MULTIPLY, radius(side), radius(side)));
            distance = plus(distance, builder.add(Op.ABS, null, middle(side)));
        }
        int value = builder.add(Op.CALL, leaf, finiteMiddle(point[0]), finiteMiddle(point[1]), finiteMiddle(point[2]));
        int reach = times(builder.add(Op.SQRT, null, squaredRadius), leaf.steepestSlope());
        int sizes = plus(plus(times(distance, leaf.steepestSlope()), reach), builder.add(Op.ABS, null, value));
        return around(value, plus(reach, times(sizes, Leaf.SLOPE_MARGIN)));
    }

    /** A user's function must not see a NaN that only the bounds made. The guard discards its value then. */
    private int finiteMiddle(Span a) {
        return select(builder.add(Op.ABS, null, middle(a)), constant(Double.POSITIVE_INFINITY), middle(a), constant(0));
    }

    private Span widened(Span a) {
        int size = plus(builder.add(Op.ABS, null, a.low), builder.add(Op.ABS, null, a.high));
        int margin = plus(times(size, RangeRules.RELATIVE_MARGIN), constant(Double.MIN_NORMAL));
        return new Span(apply(Op.SUBTRACT, a.low, margin), plus(a.high, margin));
    }

    private void requireFinite(Span a) {
        guard = plus(guard, builder.add(Op.ABS, null, apply(Op.SUBTRACT, a.high, a.low)));
    }

    private void requireOneSign(Span a) {
        requirePositive(apply(Op.MAX, a.low, times(a.high, -1)));
    }

    private void requirePositive(int value) {
        guard = select(constant(0), value, guard, constant(Double.NaN));
    }

    private Span around(int centre, int reach) {
        return new Span(apply(Op.SUBTRACT, centre, reach), plus(centre, reach));
    }

    private Span between(int one, int other) {
        return new Span(apply(Op.MIN, one, other), apply(Op.MAX, one, other));
    }

    private Span union(Span a, Span b) {
        return new Span(apply(Op.MIN, a.low, b.low), apply(Op.MAX, a.high, b.high));
    }

    private int middle(Span a) {
        return times(plus(a.low, a.high), 0.5);
    }

    private int radius(Span a) {
        return apply(Op.MAX, apply(Op.SUBTRACT, a.high, middle(a)), apply(Op.SUBTRACT, middle(a), a.low));
    }

    private int select(int a, int b, int ifLess, int otherwise) {
        return builder.add(Op.SELECT, null, a, b, ifLess, otherwise);
    }

    private int plus(int a, int b) {
        return apply(Op.ADD, a, b);
    }

    private int times(int a, double factor) {
        return apply(Op.MULTIPLY, a, constant(factor));
    }

    private int apply(Op op, int a, int b) {
        return builder.add(op, null, a, b);
    }

    private int constant(double value) {
        return builder.constant(value);
    }
}
