package dev.isolane.field.internal;

import dev.isolane.simd.internal.Exponentials;
import dev.isolane.simd.internal.LaneFunction;
import dev.isolane.simd.internal.Remainder;
import dev.isolane.simd.internal.Trigonometry;
import org.jspecify.annotations.Nullable;

/** The operations of a field, and what each computes for one point. Every evaluator must agree with this. */
public enum Op {
    CONSTANT(0),
    X(0),
    Y(0),
    Z(0),
    /** The sample spacing, which lowering replaces by a constant. */
    SPACING(0),
    ABS(1),
    SQUARE(1),
    SQRT(1),
    FLOOR(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    TANH(1),
    EXP(1),
    LOG(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    MIN(2),
    MAX(2),
    MOD(2),
    POW(2),
    ATAN2(2),
    /** A {@link Leaf} at the point that the three operands give. */
    CALL(3),
    /** {@code a < b ? c : d}. */
    SELECT(4),
    /** The first operand at the point that the other three give. Lowering resolves it. */
    REMAP(4);

    static final int MAX_ARITY = 4;

    final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    boolean isArithmetic() {
        return arity == 1 || arity == 2;
    }

    /** Applies an arithmetic operation. One with a single operand ignores {@code b}. */
    double apply(double a, double b) {
        return switch (this) {
            case ABS -> Math.abs(a);
            case SQUARE -> a * a;
            case SQRT -> Math.sqrt(a);
            case FLOOR -> Math.floor(a);
            case SIN -> Trigonometry.sin(a);
            case COS -> Trigonometry.cos(a);
            case TAN -> Trigonometry.tan(a);
            case ASIN -> Trigonometry.asin(a);
            case ACOS -> Trigonometry.acos(a);
            case ATAN -> Trigonometry.atan(a);
            case TANH -> Exponentials.tanh(a);
            case EXP -> Exponentials.exp(a);
            case LOG -> Exponentials.log(a);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MOD -> Remainder.of(a, b);
            case POW -> Exponentials.pow(a, b);
            case ATAN2 -> Trigonometry.atan2(a, b);
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }

    /** Returns the kernel of an operation that has one among the {@link LaneFunction}s, all to itself. */
    @Nullable
    LaneFunction function() {
        return switch (this) {
            case ASIN -> LaneFunction.ASIN;
            case ACOS -> LaneFunction.ACOS;
            case ATAN -> LaneFunction.ATAN;
            case ATAN2 -> LaneFunction.ATAN2;
            case EXP -> LaneFunction.EXP;
            case LOG -> LaneFunction.LOG;
            case TANH -> LaneFunction.TANH;
            case POW -> LaneFunction.POW;
            case MOD -> LaneFunction.MOD;
            default -> null;
        };
    }
}
