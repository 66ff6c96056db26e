package dev.isolane.field.internal;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node of a field's immutable expression graph. Operations on constants are folded as they are made.
 *
 * <p>Graphs can be many thousands of nodes deep, so nothing may walk one by recursion.
 */
public final class Expr implements Serializable {
    public static final Expr X = new Expr(Op.X, List.of(), 0, null);
    public static final Expr Y = new Expr(Op.Y, List.of(), 0, null);
    public static final Expr Z = new Expr(Op.Z, List.of(), 0, null);
    public static final Expr SPACING = new Expr(Op.SPACING, List.of(), 0, null);
    public static final Expr ZERO = constant(0);
    public static final Expr ONE = constant(1);

    private static final long serialVersionUID = 1L;

    final Op op;
    final transient List<Expr> operands;
    final double value;
    final @Nullable Leaf leaf;

    Expr(Op op, List<Expr> operands, double value, @Nullable Leaf leaf) {
        this.op = op;
        this.operands = operands;
        this.value = value;
        this.leaf = leaf;
    }

    public static Expr constant(double value) {
        return new Expr(Op.CONSTANT, List.of(), value, null);
    }

    public static Expr call(Leaf leaf, Expr x, Expr y, Expr z) {
        return new Expr(Op.CALL, List.of(x, y, z), 0, leaf);
    }

    /** Returns {@code a < b ? ifLess : otherwise}. */
    public static Expr select(Expr a, Expr b, Expr ifLess, Expr otherwise) {
        return new Expr(Op.SELECT, List.of(a, b, ifLess, otherwise), 0, null);
    }

    public Expr apply(Op unary) {
        return isConstant() ? constant(unary.apply(value, 0)) : new Expr(unary, List.of(this), 0, null);
    }

    public Expr apply(Op binary, Expr other) {
        if (isConstant() && other.isConstant()) {
            return constant(binary.apply(value, other.value));
        }
        return new Expr(binary, List.of(this, other), 0, null);
    }

    /** Returns this expression evaluated at another point. */
    public Expr at(Expr x, Expr y, Expr z) {
        return isConstant() ? this : new Expr(Op.REMAP, List.of(this, x, y, z), 0, null);
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    public boolean is(double constant) {
        return isConstant() && value == constant;
    }

    /** Returns the value of a constant. */
    public double value() {
        return value;
    }

    Leaf leaf() {
        return Objects.requireNonNull(leaf);
    }

    public Expr plus(Expr other) {
        return apply(Op.ADD, other);
    }

    public Expr minus(Expr other) {
        return apply(Op.SUBTRACT, other);
    }

    public Expr times(Expr other) {
        return apply(Op.MULTIPLY, other);
    }

    public Expr times(double factor) {
        return times(constant(factor));
    }

    public Expr over(Expr other) {
        return apply(Op.DIVIDE, other);
    }

    public Expr min(Expr other) {
        return apply(Op.MIN, other);
    }

    public Expr max(Expr other) {
        return apply(Op.MAX, other);
    }

    public Expr negated() {
        return times(-1);
    }

    public Expr abs() {
        return apply(Op.ABS);
    }

    public Expr squared() {
        return apply(Op.SQUARE);
    }

    public Expr sqrt() {
        return apply(Op.SQRT);
    }

    /** Tells whether any part of this expression is a scan. */
    public boolean readsScan() {
        for (Expr node : inDependencyOrder()) {
            if (node.leaf != null && node.leaf.isScan()) {
                return true;
            }
        }
        return false;
    }

    /** Returns every node of the graph once, each after its operands. */
    List<Expr> inDependencyOrder() {
        List<Expr> ordered = new ArrayList<>();
        Set<Expr> done = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expr> pending = new ArrayDeque<>();
        pending.push(this);
        while (!pending.isEmpty()) {
            Expr node = pending.element();
            int before = pending.size();
            for (Expr operand : node.operands) {
                if (!done.contains(operand)) {
                    pending.push(operand);
                }
            }
            if (pending.size() == before && done.add(pending.pop())) {
                ordered.add(node);
            }
        }
        return ordered;
    }

    private Object writeReplace() {
        return new SerialGraph(this);
    }
}
