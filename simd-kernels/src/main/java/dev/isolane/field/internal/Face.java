package dev.isolane.field.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The points where one part of a formula is at most 0, with the <i>kinks</i> that may cross its surface: the switches that
 * are left in it. It holds within some box, and only has the kinks that are alive there. Immutable.
 */
public final class Face {
    /** The switches of the face over all space, by which its kinks are numbered. */
    private final Switches whole;

    private final Tape tape;
    private final Range range;

    /** Each kink's number, and its instruction in this tape. */
    private final int[] kinks;

    private final int[] instructions;

    /**
     * A face that is the zero level of one opaque function, at most moved, turned, scaled and negated.
     *
     * @param point where the function is read, as three affine expressions
     */
    public record Call(Leaf leaf, List<Expr> point, boolean negated) {}

    private Face(Switches whole, Tape tape, Range range, int[] kinks, int[] instructions) {
        this.whole = whole;
        this.tape = tape;
        this.range = range;
        this.kinks = kinks;
        this.instructions = instructions;
    }

    /** Returns an expression as one face, whatever its switches. */
    public static Face of(Expr excess, double spacing) {
        Tape tape = Tape.of(List.of(excess), spacing);
        Switches switches = new Switches(tape);
        int[] kinks = IntStream.range(0, tape.size)
                .filter(instruction -> switches.bends(instruction) || switches.jumps(instruction))
                .toArray();
        return new Face(switches, tape, Range.UNKNOWN, kinks, kinks);
    }

    public Expr excess() {
        return whole.expression(whole.tape.outputs[0]);
    }

    public boolean isAffine() {
        return whole.isAffine(whole.tape.outputs[0]);
    }

    /** Tells whether the face reads a scan or another function that is not known to be smooth. */
    public boolean isOpaque() {
        return IntStream.range(0, whole.tape.size).anyMatch(instruction -> whole.is(instruction, Op.CALL));
    }

    /** Returns the function whose zero level this face is, if there is just one. */
    public @Nullable Call call() {
        int top = whole.tape.outputs[0];
        boolean scaled = whole.is(top, Op.MULTIPLY) && whole.is(whole.second(top), Op.CONSTANT);
        int call = scaled ? whole.first(top) : top;
        if (!whole.is(call, Op.CALL)) {
            return null;
        }
        int[] point = IntStream.range(0, 3)
                .map(axis -> whole.tape.operand(call, axis))
                .toArray();
        if (!Arrays.stream(point).allMatch(whole::isAffine)) {
            return null;
        }
        boolean negated = scaled && whole.tape.constants[whole.second(top)] < 0;
        return new Call(
                whole.tape.leaf(call),
                Arrays.stream(point).mapToObj(whole::expression).toList(),
                negated);
    }

    /** Returns values that lie on the same side of 0 as those of the face within its box. */
    public Range range() {
        return range;
    }

    /** Returns the numbers of the kinks, each after those that it has itself. Do not change the array. */
    public int[] kinks() {
        return kinks;
    }

    /** Returns a face whose surface is a kink. */
    public Face kink(int number) {
        return of(whole.kinkOf(number), tape.spacing);
    }

    /** Returns a function that grows by 1 from one period to the next, if a kink is that of a {@code repeat}. */
    public @Nullable Expr phase(int kink) {
        return whole.phaseOf(kink);
    }

    /** Returns this face within a smaller box. */
    public Face within(Range[] box) {
        Trace trace = tape.trace(box);
        if (kinks.length == 0) {
            return new Face(whole, tape.hasChoices() ? trace.pruned(0, 0) : tape, trace.result(), kinks, instructions);
        }
        int[] renumbered = new int[tape.size];
        Tape pruned = trace.pruned(0, 0, renumbered);
        List<Integer> alive = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int index = 0; index < kinks.length; index++) {
            int instruction = instructions[index];
            if (renumbered[instruction] != Trace.DROPPED && maySwitch(trace, instruction)) {
                alive.add(kinks[index]);
                places.add(renumbered[instruction]);
            }
        }
        return new Face(whole, pruned, trace.result(), toArray(alive), toArray(places));
    }

    private boolean maySwitch(Trace trace, int instruction) {
        Range first = trace.range(tape.operand(instruction, 0));
        Range second = trace.range(tape.operand(instruction, 1));
        return switch (tape.ops[instruction]) {
            case ABS -> first.low() < 0 && first.high() > 0;
            case FLOOR -> passesWholeNumber(first);
            case MOD -> passesWholeNumber(RangeRules.apply(Op.DIVIDE, first, second));
            case MIN, MAX, SELECT -> first.low() < second.high() && second.low() < first.high();
            default -> false;
        };
    }

    private static boolean passesWholeNumber(Range range) {
        return Math.floor(range.low()) != Math.floor(range.high());
    }

    private static int[] toArray(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
