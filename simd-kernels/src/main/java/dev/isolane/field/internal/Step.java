package dev.isolane.field.internal;

import dev.isolane.simd.internal.LaneFunction;
import org.jspecify.annotations.Nullable;

/** One kernel call of a program. Its inputs and outputs are values at first, and registers once those are assigned. */
final class Step {
    enum Kind {
        /** The operation on arrays. */
        ARRAYS,
        /** The operation on an array and then a scalar; for a subtraction, the scalar comes first. */
        WITH_SCALAR,
        MULTIPLY_ADD,
        MULTIPLY_SCALAR_ADD,
        /** Two of those in a row, which is all that a layer of most periodic fields takes. */
        ADD_TWO_MULTIPLES,
        /** The same without the first addend. */
        COMBINE,
        /** A {@link LaneFunction}, which has two outputs. */
        FUNCTION,
        /** A leaf whose operands each vary along their own axis alone, and are not widened. */
        SEPARABLE_CALL,
        /** Writes the scalar everywhere. */
        FILL,
        /** Repeats values along a new, slower axis. */
        REPEAT,
        /** Spreads values along a new, faster axis. */
        SPREAD,
        COPY
    }

    final Kind kind;
    final Op op;
    final int axes;
    final int[] inputs;
    int[] outputs = new int[0];

    /** The instruction that holds the scalar operand. */
    int scalar;

    int secondScalar;

    @Nullable
    Leaf leaf;

    @Nullable
    LaneFunction function;

    Step(Kind kind, Op op, int axes, int... inputs) {
        this.kind = kind;
        this.op = op;
        this.axes = axes;
        this.inputs = inputs;
    }

    Step withScalar(int instruction) {
        scalar = instruction;
        return this;
    }

    /** Tells whether an output may overwrite an input. */
    boolean worksInPlace() {
        return kind != Kind.FUNCTION && kind != Kind.REPEAT && kind != Kind.SPREAD && op != Op.CALL;
    }
}
