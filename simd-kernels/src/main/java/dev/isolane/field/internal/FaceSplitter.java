package dev.isolane.field.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a formula's solid apart into unions and intersections of {@link Face}s. {@code min(a, b) + c <= 0} holds where
 * {@code a + c <= 0} or {@code b + c <= 0} does, and likewise for {@code max} and {@code abs}. What cannot be taken apart
 * so stays within a face, as one of its kinks.
 */
public final class FaceSplitter<T> {
    /** Deeper nests stay whole, so that nothing recurses far. */
    private static final int MOST_NESTS = 200;

    /** A sum of switches has the product of their faces. One with more than this stays whole. */
    private static final int MOST_FACES_OF_SUM = 16;

    /** Makes the caller's own tree. */
    public interface Builder<T> {
        T face(Face face);

        T intersection(List<T> parts);

        T union(List<T> parts);
    }

    private record Term(double factor, int instruction) {}

    /** The points where the sum of some terms and a constant is at most 0. */
    private record Sum(List<Term> terms, double constant) {}

    private final Switches switches;
    private final Tape tape;
    private final Trace trace;
    private final Builder<T> builder;

    /** For each instruction, about how many faces it falls into, and the latest jump that it depends on. */
    private final int[] faceCounts;

    private final int[] jumps;
    private final BitSet longSums = new BitSet();

    private FaceSplitter(Tape tape, Range[] box, Builder<T> builder) {
        this.switches = new Switches(tape);
        this.tape = tape;
        this.trace = tape.trace(box);
        this.builder = builder;
        this.faceCounts = new int[tape.size];
        this.jumps = new int[tape.size];
        for (int instruction = 0; instruction < tape.size; instruction++) {
            jumps[instruction] = latestJump(instruction);
            faceCounts[instruction] = countFaces(instruction);
        }
    }

    /** Splits the points of a box at which an expression is at most 0. */
    public static <T> T split(Expr excess, double spacing, Range[] box, Builder<T> builder) {
        Tape tape = Tape.of(List.of(excess), spacing);
        FaceSplitter<T> splitter = new FaceSplitter<>(tape, box, builder);
        return splitter.split(splitter.with(new Sum(List.of(), 0), 1, tape.outputs[0]), 0);
    }

    private int latestJump(int instruction) {
        int latest = switches.jumps(instruction) && !switches.is(instruction, Op.SELECT) ? instruction : Switches.NONE;
        for (int position = 0; position < tape.ops[instruction].arity; position++) {
            latest = Math.max(latest, jumps[tape.operand(instruction, position)]);
        }
        return latest;
    }

    private int countFaces(int instruction) {
        int inner = switches.innerDistance(instruction);
        if (inner != Switches.NONE) {
            return faceCounts[inner];
        }
        long first = faceCounts[switches.first(instruction)];
        long second = faceCounts[switches.second(instruction)];
        long count = switch (tape.ops[instruction]) {
            case MIN, MAX -> separates(instruction, switches.second(instruction)) ? first + second : 1;
            case ABS -> separates(instruction, switches.first(instruction)) ? 2 * first : 1;
            case ADD, SUBTRACT -> isLongSum(instruction) ? 1 : first * second;
            case MULTIPLY, DIVIDE -> isScaling(instruction) ? first : 1;
            default -> 1;
        };
        // Shared parts count each time, so a short tape can have very many.
        return count <= MOST_FACES_OF_SUM * (long) tape.size ? (int) count : 1;
    }

    private boolean isLongSum(int sum) {
        long first = faceCounts[switches.first(sum)];
        long second = faceCounts[switches.second(sum)];
        longSums.set(
                sum,
                longSums.get(switches.first(sum))
                        || longSums.get(switches.second(sum))
                        || (first > 1 && second > 1 && first * second > MOST_FACES_OF_SUM));
        return longSums.get(sum);
    }

    /** Under one {@code repeat}, the sides of a switch jump where the switch itself does not. */
    private boolean separates(int instruction, int other) {
        int jump = jumps[switches.first(instruction)];
        return switches.bends(instruction) && (jump == Switches.NONE || jump != jumps[other]);
    }

    private boolean isScaling(int instruction) {
        Expr factor = switches.expression(switches.second(instruction));
        return factor.isConstant() && factor.value() != 0 && Double.isFinite(factor.value());
    }

    /** Returns a sum with one more term, which is opened as far as its switches and calls. */
    private Sum with(Sum sum, double factor, int instruction) {
        List<Term> terms = new ArrayList<>(sum.terms);
        double constant = sum.constant;
        Deque<Term> pending = new ArrayDeque<>(List.of(new Term(factor, instruction)));
        while (!pending.isEmpty()) {
            Term term = pending.pop();
            int at = term.instruction;
            if (switches.is(at, Op.CONSTANT)) {
                constant += term.factor * tape.constants[at];
            } else if (!open(term, pending)) {
                terms.add(term);
            }
        }
        return new Sum(terms, constant);
    }

    private boolean open(Term term, Deque<Term> into) {
        int at = term.instruction;
        Op op = tape.ops[at];
        boolean shifts = switches.is(switches.first(at), Op.CONSTANT) || switches.is(switches.second(at), Op.CONSTANT);
        if ((op == Op.ADD || op == Op.SUBTRACT)
                && (shifts || faceCounts[at] > 1)
                && switches.innerDistance(at) == Switches.NONE) {
            into.push(new Term(op == Op.ADD ? term.factor : -term.factor, switches.second(at)));
            into.push(new Term(term.factor, switches.first(at)));
            return true;
        }
        if ((op == Op.MULTIPLY || op == Op.DIVIDE) && isScaling(at)) {
            into.push(new Term(op.apply(term.factor, tape.constants[switches.second(at)]), switches.first(at)));
            return true;
        }
        return false;
    }

    /** Follows a chain of unions, or of intersections, without recursion. */
    private T split(Sum whole, int nests) {
        List<T> parts = new ArrayList<>();
        Deque<Sum> pending = new ArrayDeque<>(List.of(whole));
        boolean isUnion = false;
        boolean isOpen = false;
        while (!pending.isEmpty()) {
            Sum sum = withoutCorners(pending.pop());
            Term branching = nests < MOST_NESTS ? branchingTerm(sum) : null;
            if (branching == null) {
                parts.add(builder.face(faceOf(sum)));
            } else if (isOpen && isUnion != isUnion(branching)) {
                parts.add(split(sum, nests + 1));
            } else {
                isOpen = true;
                isUnion = isUnion(branching);
                pushBranches(sum, branching, pending);
            }
        }
        return isUnion ? builder.union(parts) : builder.intersection(parts);
    }

    /** At a level up to 0, the distance to a box is that to the nearest of its planes. */
    private Sum withoutCorners(Sum sum) {
        if (sum.terms.size() != 1) {
            return sum;
        }
        Term term = sum.terms.get(0);
        int inner = switches.innerDistance(term.instruction);
        boolean sharp = inner != Switches.NONE && -sum.constant / term.factor <= 0;
        return sharp ? with(new Sum(List.of(), sum.constant), term.factor, inner) : sum;
    }

    /** A square against a constant, as in {@code g^2 - t^2}, is a wall between two faces. */
    private boolean isWall(Sum sum) {
        Term term = sum.terms.get(0);
        return sum.terms.size() == 1
                && switches.is(term.instruction, Op.SQUARE)
                && jumps[term.instruction] == Switches.NONE
                && -sum.constant / term.factor > 0;
    }

    private @Nullable Term branchingTerm(Sum sum) {
        if (!sum.terms.isEmpty() && isWall(sum)) {
            return sum.terms.get(0);
        }
        for (Term term : sum.terms) {
            // NaN is outside, which the other side of a union would hide.
            if (faceCounts[term.instruction] > 1
                    && switches.bends(term.instruction)
                    && !(isUnion(term) && trace.range(term.instruction).maybeNaN())) {
                return term;
            }
        }
        return null;
    }

    private boolean isUnion(Term term) {
        return switches.is(term.instruction, Op.MIN) == term.factor > 0;
    }

    private void pushBranches(Sum sum, Term term, Deque<Sum> pending) {
        if (switches.is(term.instruction, Op.SQUARE)) {
            double sign = Math.signum(term.factor);
            Sum half = new Sum(List.of(), -sign * Math.sqrt(-sum.constant / term.factor));
            pending.push(with(half, -sign, switches.first(term.instruction)));
            pending.push(with(half, sign, switches.first(term.instruction)));
            return;
        }
        List<Term> others = new ArrayList<>(sum.terms);
        others.remove(term);
        Sum rest = new Sum(others, sum.constant);
        int first = switches.first(term.instruction);
        pending.push(
                switches.is(term.instruction, Op.ABS)
                        ? with(rest, -term.factor, first)
                        : with(rest, term.factor, switches.second(term.instruction)));
        pending.push(with(rest, term.factor, first));
    }

    private Face faceOf(Sum sum) {
        Expr excess = Expr.constant(sum.constant == 0 ? -0.0 : sum.constant);
        for (Term term : sum.terms) {
            excess = excess.plus(switches.expression(term.instruction).times(term.factor));
        }
        return Face.of(excess, tape.spacing);
    }
}
