package dev.isolane.field.internal;

import static dev.isolane.field.internal.Expr.ONE;
import static dev.isolane.field.internal.Expr.ZERO;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Differentiates an expression graph by the chain rule. At a kink it takes one of the one-sided slopes. */
public final class Gradient {
    private final IdentityHashMap<Expr, Expr[]> partials = new IdentityHashMap<>();

    private Gradient() {}

    /** Returns the derivatives along x, y and z. */
    public static List<Expr> of(Expr root) {
        Gradient gradient = new Gradient();
        for (Expr node : root.inDependencyOrder()) {
            Expr[] own = {gradient.derive(node, 0), gradient.derive(node, 1), gradient.derive(node, 2)};
            gradient.partials.put(node, own);
        }
        return List.of(gradient.known(root, 0), gradient.known(root, 1), gradient.known(root, 2));
    }

    private Expr known(Expr node, int axis) {
        return Objects.requireNonNull(partials.get(node))[axis];
    }

    private Expr derive(Expr node, int axis) {
        List<Expr> operands = node.operands;
        return switch (node.op) {
            case CONSTANT, SPACING, FLOOR -> ZERO;
            case X -> axis == 0 ? ONE : ZERO;
            case Y -> axis == 1 ? ONE : ZERO;
            case Z -> axis == 2 ? ONE : ZERO;
            case SELECT ->
                select(operands.get(0), operands.get(1), known(operands.get(2), axis), known(operands.get(3), axis));
            case CALL, REMAP -> throughPoint(node, axis);
            default -> node.op.arity == 1 ? unary(node, known(operands.get(0), axis)) : binary(node, axis);
        };
    }

    private Expr throughPoint(Expr node, int axis) {
        List<Expr> point = node.operands.subList(node.op.arity - 3, node.op.arity);
        Expr total = ZERO;
        for (int inner = 0; inner < 3; inner++) {
            Expr slope = node.op == Op.CALL
                    ? Expr.call(node.leaf().derivative(inner), point.get(0), point.get(1), point.get(2))
                    : known(node.operands.get(0), inner).at(point.get(0), point.get(1), point.get(2));
            total = sum(total, product(slope, known(point.get(inner), axis)));
        }
        return total;
    }

    private static Expr unary(Expr node, Expr da) {
        if (da.is(0)) {
            return ZERO;
        }
        Expr a = node.operands.get(0);
        return switch (node.op) {
            case ABS -> select(a, ZERO, da.negated(), da);
            case SQUARE -> product(a.times(2), da);
            // Inside a box, its distance holds the root of a constant zero, which must add no NaN.
            case SQRT -> select(ZERO, node, da.over(node.times(2)), ZERO);
            case SIN -> product(a.apply(Op.COS), da);
            case COS -> product(a.apply(Op.SIN).negated(), da);
            case TAN -> product(ONE.plus(node.squared()), da);
            case ASIN -> da.over(ONE.minus(a.squared()).sqrt());
            case ACOS -> da.negated().over(ONE.minus(a.squared()).sqrt());
            case ATAN -> da.over(ONE.plus(a.squared()));
            case TANH -> product(ONE.minus(node.squared()), da);
            case EXP -> product(node, da);
            case LOG -> da.over(a);
            default -> throw new IllegalStateException(node.op + " is not unary");
        };
    }

    private Expr binary(Expr node, int axis) {
        Expr a = node.operands.get(0);
        Expr b = node.operands.get(1);
        Expr da = known(a, axis);
        Expr db = known(b, axis);
        if (da.is(0) && db.is(0)) {
            return ZERO;
        }
        return switch (node.op) {
            case ADD -> sum(da, db);
            case SUBTRACT -> sum(da, db.negated());
            case MULTIPLY -> sum(product(da, b), product(a, db));
            case DIVIDE -> sum(da, product(node, db.negated())).over(b);
            case MIN -> select(b, a, db, da);
            case MAX -> select(a, b, db, da);
            case MOD -> sum(da, product(a.over(b).apply(Op.FLOOR), db.negated()));
            case POW ->
                sum(product(b.times(a.apply(Op.POW, b.minus(ONE))), da), product(node.times(a.apply(Op.LOG)), db));
            case ATAN2 ->
                sum(product(b, da), product(a, db.negated())).over(a.squared().plus(b.squared()));
            default -> throw new IllegalStateException(node.op + " is not binary");
        };
    }

    // A slope of zero means independence, so these drop it even where the other factor is not finite.

    private static Expr sum(Expr a, Expr b) {
        return a.is(0) ? b : b.is(0) ? a : a.plus(b);
    }

    private static Expr product(Expr a, Expr b) {
        return a.is(0) || b.is(0) ? ZERO : a.times(b);
    }

    private static Expr select(Expr a, Expr b, Expr ifLess, Expr otherwise) {
        return ifLess.is(0) && otherwise.is(0) ? ZERO : Expr.select(a, b, ifLess, otherwise);
    }
}
