package dev.isolane.field.internal;

import dev.isolane.simd.internal.KernelChoice;
import java.util.IdentityHashMap;

/** The reference for all evaluators: walks the graph for one point, with no rewriting. */
public final class GraphInterpreter {
    private final double[] point;
    private final double spacing;
    private final IdentityHashMap<Expr, Double> known = new IdentityHashMap<>();

    private GraphInterpreter(double[] point, double spacing) {
        this.point = point;
        this.spacing = spacing;
    }

    public static double valueAt(Expr expr, double[] point, double spacing) {
        return new GraphInterpreter(point, spacing).value(expr);
    }

    private double value(Expr expr) {
        if (!known.containsKey(expr)) {
            known.put(expr, compute(expr));
        }
        return known.get(expr);
    }

    private double operand(Expr expr, int position) {
        return value(expr.operands.get(position));
    }

    private double compute(Expr expr) {
        return switch (expr.op) {
            case CONSTANT -> expr.value;
            case X -> point[0];
            case Y -> point[1];
            case Z -> point[2];
            case SPACING -> spacing;
            case SELECT -> operand(expr, operand(expr, 0) < operand(expr, 1) ? 2 : 3);
            case REMAP ->
                valueAt(
                        expr.operands.get(0),
                        new double[] {operand(expr, 1), operand(expr, 2), operand(expr, 3)},
                        spacing);
            case CALL -> {
                double[] result = new double[1];
                Workspace workspace = new Workspace(KernelChoice.SCALAR);
                workspace.spacing = spacing;
                expr.leaf()
                        .evaluate(
                                new double[][] {{operand(expr, 0)}, {operand(expr, 1)}, {operand(expr, 2)}},
                                1,
                                workspace,
                                result);
                yield result[0];
            }
            default -> expr.op.apply(operand(expr, 0), operand(expr, expr.op.arity - 1));
        };
    }
}
