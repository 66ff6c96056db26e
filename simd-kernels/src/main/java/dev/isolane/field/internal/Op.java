package dev.isolane.field.internal;

import dev.isolane.simd.internal.Elementary;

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

    /** Whole exponents up to this size are defined as products, which are far faster than the general power. */
    private static final int MAX_PRODUCT_POWER = 16;

    private static final double MAX_EXACT_QUOTIENT = 0x1p50;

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
            case SIN -> Elementary.sin(a);
            case COS -> Elementary.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case TANH -> StrictMath.tanh(a);
            case EXP -> Elementary.exp(a);
            case LOG -> StrictMath.log(a);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MOD -> mod(a, b);
            case POW -> pow(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }

    /** Returns the remainder with the divisor's sign. */
    static double mod(double a, double b) {
        double quotient = Math.floor(a / b);
        // The fused form is exact too, and much faster than the % operator.
        boolean moderate = Math.abs(quotient) < MAX_EXACT_QUOTIENT && Double.isFinite(b);
        double remainder = moderate ? Math.fma(-quotient, b, a) : a % b;
        if (remainder == 0) {
            return Math.copySign(0, b);
        }
        return (remainder < 0) == (b < 0) ? remainder : remainder + b;
    }

    static boolean isProductPower(double exponent) {
        return exponent != 0 && exponent == Math.rint(exponent) && Math.abs(exponent) <= MAX_PRODUCT_POWER;
    }

    private static double pow(double base, double exponent) {
        if (!isProductPower(exponent)) {
            return StrictMath.pow(base, exponent);
        }
        double product = product(base, (int) Math.abs(exponent));
        return exponent < 0 ? 1 / product : product;
    }

    private static double product(double base, int factors) {
        if (factors == 1) {
            return base;
        }
        double half = product(base, factors / 2);
        return factors % 2 == 0 ? half * half : half * half * base;
    }
}
