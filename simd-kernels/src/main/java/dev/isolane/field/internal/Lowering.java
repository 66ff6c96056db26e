package dev.isolane.field.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Turns expression graphs into a tape, substituting the coordinates of each transform into what it moves. */
final class Lowering {
    private final TapeBuilder tape;
    private final Map<List<Integer>, Scope> scopes = new HashMap<>();
    private int visits;

    /** The instructions that stand for x, y and z, and the nodes already lowered with them. */
    private record Scope(int x, int y, int z, IdentityHashMap<Expr, Integer> lowered) {}

    /** A node whose operands are being lowered. */
    private static final class Visit {
        final Expr node;
        final Scope scope;
        final int[] inputs;
        int done;

        Visit(Expr node, Scope scope) {
            this.node = node;
            this.scope = scope;
            this.inputs = new int[node.op.arity];
        }
    }

    Lowering(double spacing) {
        tape = new TapeBuilder(spacing, 1);
    }

    Tape lower(List<Expr> roots) {
        Scope world = scope(tape.add(Op.X, null), tape.add(Op.Y, null), tape.add(Op.Z, null));
        int[] outputs = new int[roots.size()];
        for (int output = 0; output < outputs.length; output++) {
            outputs[output] = lower(new Visit(roots.get(output), world));
        }
        return new Tape(tape, outputs);
    }

    private int lower(Visit root) {
        Deque<Visit> path = new ArrayDeque<>();
        path.push(root);
        while (true) {
            Visit visit = path.element();
            Integer known = visit.done == 0 ? visit.scope.lowered().get(visit.node) : null;
            if (known == null && visit.done < visit.inputs.length) {
                path.push(nextOperand(visit));
                continue;
            }
            int instruction = known != null ? known : emit(visit);
            path.pop();
            if (path.isEmpty()) {
                return instruction;
            }
            Visit parent = path.element();
            parent.inputs[parent.done++] = instruction;
        }
    }

    private Visit nextOperand(Visit visit) {
        List<Expr> operands = visit.node.operands;
        if (visit.node.op != Op.REMAP) {
            return new Visit(operands.get(visit.done), visit.scope);
        }
        // The new point comes first, and then what is evaluated at it.
        if (visit.done < 3) {
            return new Visit(operands.get(visit.done + 1), visit.scope);
        }
        return new Visit(operands.get(0), scope(visit.inputs[0], visit.inputs[1], visit.inputs[2]));
    }

    private int emit(Visit visit) {
        if (++visits > TapeBuilder.MAX_INSTRUCTIONS) {
            throw TapeBuilder.tooLarge();
        }
        Expr node = visit.node;
        int instruction = switch (node.op) {
            case X -> visit.scope.x();
            case Y -> visit.scope.y();
            case Z -> visit.scope.z();
            case CONSTANT -> tape.constant(node.value);
            case SPACING -> tape.constant(tape.spacing);
            case REMAP -> visit.inputs[3];
            default -> tape.add(node.op, node.leaf, visit.inputs);
        };
        visit.scope.lowered().put(node, instruction);
        return instruction;
    }

    private Scope scope(int x, int y, int z) {
        return scopes.computeIfAbsent(List.of(x, y, z), key -> new Scope(x, y, z, new IdentityHashMap<>()));
    }
}
