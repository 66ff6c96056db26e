package dev.isolane.field.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The serial form of an expression: flat, because Java's own would recurse as deep as the graph. */
final class SerialGraph implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Op[] ops;
    private final int[] operands;
    private final double[] values;
    private final @Nullable Leaf[] leaves;

    SerialGraph(Expr root) {
        List<Expr> nodes = root.inDependencyOrder();
        ops = new Op[nodes.size()];
        operands = new int[Op.MAX_ARITY * nodes.size()];
        values = new double[nodes.size()];
        leaves = new Leaf[nodes.size()];
        IdentityHashMap<Expr, Integer> numbers = new IdentityHashMap<>();
        for (Expr node : nodes) {
            int number = numbers.size();
            numbers.put(node, number);
            ops[number] = node.op;
            values[number] = node.value;
            leaves[number] = node.leaf;
            for (int position = 0; position < node.op.arity; position++) {
                operands[Op.MAX_ARITY * number + position] =
                        Objects.requireNonNull(numbers.get(node.operands.get(position)));
            }
        }
    }

    private Object readResolve() {
        List<Expr> nodes = new ArrayList<>();
        for (int number = 0; number < ops.length; number++) {
            List<Expr> own = new ArrayList<>();
            for (int position = 0; position < ops[number].arity; position++) {
                own.add(nodes.get(operands[Op.MAX_ARITY * number + position]));
            }
            nodes.add(new Expr(ops[number], List.copyOf(own), values[number], leaves[number]));
        }
        return nodes.get(nodes.size() - 1);
    }
}
