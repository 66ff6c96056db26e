package dev.isolane.field.internal;

import dev.isolane.simd.internal.Remainder;

/** Interval arithmetic: for each operation, a range that holds its result for all operands in the given ranges. */
final class RangeRules {
    /** Covers the error of functions that are not correctly rounded, and so not exactly monotonic. */
    static final double RELATIVE_MARGIN = 0x1p-46;

    /** Beyond this, an angle's position in its period is too uncertain to find the extremes. */
    private static final double LARGE_ANGLE = 0x1p20;

    private static final double TURN_MARGIN = 0x1p-26;

    /** Keeps a range clear of a whole period, whatever the rounding of its width. */
    static final double ALMOST_ONE = 0.999;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private RangeRules() {}

    /** Bounds an arithmetic operation. One with a single operand takes it twice. */
    static Range apply(Op op, Range a, Range b) {
        if (a.isEmpty() || b.isEmpty()) {
            // NaN to the power of 0 is 1.
            return op == Op.POW ? Range.UNKNOWN : Range.ONLY_NAN;
        }
        Range ofNumbers = switch (op) {
            case ABS -> abs(a);
            case SQUARE -> rising(op, abs(a));
            case FLOOR -> rising(op, a);
            case SQRT -> rising(op, within(a, 0, INFINITY));
            case LOG -> widened(rising(op, within(a, 0, INFINITY)));
            case ATAN, TANH -> widened(rising(op, a));
            case EXP -> nonNegative(widened(rising(op, a)));
            case ASIN -> widened(rising(op, within(a, -1, 1)));
            case ACOS -> widened(falling(op, within(a, -1, 1)));
            case SIN -> wave(op, a, Math.PI / 2);
            case COS -> wave(op, a, 0);
            case TAN -> tan(a);
            case ADD -> sum(a.low(), a.high(), b.low(), b.high());
            case SUBTRACT -> sum(a.low(), a.high(), -b.high(), -b.low());
            case MULTIPLY -> product(a, b);
            case DIVIDE -> quotient(a, b);
            case MIN -> new Range(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()), false);
            case MAX -> new Range(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()), false);
            case MOD -> mod(a, b);
            case POW -> pow(a, b);
            case ATAN2 -> atan2(a, b);
            default -> throw new IllegalStateException(op + " is not arithmetic");
        };
        return ofNumbers.orNaN(a.maybeNaN() || b.maybeNaN());
    }

    private static Range abs(Range a) {
        double high = Math.max(Math.abs(a.low()), Math.abs(a.high()));
        return new Range(a.holds(0) ? 0 : Math.min(Math.abs(a.low()), Math.abs(a.high())), high, false);
    }

    /** Cuts a range to a function's domain; what lies outside gives NaN. */
    private static Range within(Range a, double low, double high) {
        return new Range(Math.max(a.low(), low), Math.min(a.high(), high), a.low() < low || a.high() > high);
    }

    private static Range rising(Op op, Range a) {
        return a.isEmpty() ? Range.ONLY_NAN : new Range(op.apply(a.low(), 0), op.apply(a.high(), 0), a.maybeNaN());
    }

    private static Range falling(Op op, Range a) {
        return a.isEmpty() ? Range.ONLY_NAN : new Range(op.apply(a.high(), 0), op.apply(a.low(), 0), a.maybeNaN());
    }

    private static Range widened(Range a) {
        return a.isEmpty() ? a : new Range(lowered(a.low()), -lowered(-a.high()), a.maybeNaN());
    }

    private static double lowered(double value) {
        double finite = Math.min(value, Double.MAX_VALUE);
        return finite - (Math.abs(finite) * RELATIVE_MARGIN + Double.MIN_NORMAL);
    }

    private static Range nonNegative(Range a) {
        return new Range(Math.max(a.low(), 0), a.high(), a.maybeNaN());
    }

    private static Range wave(Op op, Range angle, double crest) {
        if (abs(angle).high() > LARGE_ANGLE) {
            return new Range(-1, 1, !angle.isBounded());
        }
        Range ends = widened(Range.of(op.apply(angle.low(), 0)).union(Range.of(op.apply(angle.high(), 0))));
        double low = meets(angle, crest + Math.PI, 2 * Math.PI) ? -1 : Math.max(-1, ends.low());
        double high = meets(angle, crest, 2 * Math.PI) ? 1 : Math.min(1, ends.high());
        return new Range(low, high, false);
    }

    /** Tells whether the range may hold {@code phase} plus a whole number of periods. */
    private static boolean meets(Range angle, double phase, double period) {
        return Math.ceil((angle.low() - phase) / period - TURN_MARGIN) <= (angle.high() - phase) / period + TURN_MARGIN;
    }

    private static Range tan(Range angle) {
        if (abs(angle).high() > LARGE_ANGLE || meets(angle, Math.PI / 2, Math.PI)) {
            return new Range(-INFINITY, INFINITY, !angle.isBounded());
        }
        return widened(rising(Op.TAN, angle));
    }

    private static Range sum(double aLow, double aHigh, double bLow, double bHigh) {
        boolean opposedInfinities = Double.isNaN(aLow + bHigh) || Double.isNaN(aHigh + bLow);
        return opposedInfinities ? Range.UNKNOWN : new Range(aLow + bLow, aHigh + bHigh, false);
    }

    private static Range product(Range a, Range b) {
        boolean zeroTimesInfinity = (a.holds(0) && !b.isBounded()) || (b.holds(0) && !a.isBounded());
        return zeroTimesInfinity ? Range.UNKNOWN : corners(Op.MULTIPLY, a, b);
    }

    private static Range quotient(Range a, Range b) {
        boolean bothInfinite = !a.isBounded() && !b.isBounded();
        if (b.holds(0) || bothInfinite) {
            return new Range(-INFINITY, INFINITY, a.holds(0) || bothInfinite);
        }
        return corners(Op.DIVIDE, a, b);
    }

    /** Bounds an operation that is monotonic in each operand. */
    private static Range corners(Op op, Range a, Range b) {
        double first = op.apply(a.low(), b.low());
        double second = op.apply(a.low(), b.high());
        double third = op.apply(a.high(), b.low());
        double fourth = op.apply(a.high(), b.high());
        double low = Math.min(Math.min(first, second), Math.min(third, fourth));
        double high = Math.max(Math.max(first, second), Math.max(third, fourth));
        return Double.isNaN(low) ? Range.UNKNOWN : new Range(low, high, false);
    }

    private static Range mod(Range a, Range b) {
        if (b.low() == b.high() && b.isBounded() && a.high() - a.low() < ALMOST_ONE * Math.abs(b.low())) {
            double first = Remainder.of(a.low(), b.low());
            double last = Remainder.of(a.high(), b.low());
            if (first <= last) {
                return new Range(first, last, false);
            }
        }
        return new Range(Math.min(0, b.low()), Math.max(0, b.high()), b.holds(0) || !a.isBounded());
    }

    private static Range pow(Range base, Range exponent) {
        if (!base.isFinite() || !exponent.isFinite()) {
            return Range.UNKNOWN;
        }
        boolean fractional = exponent.low() == exponent.high() && exponent.low() != Math.rint(exponent.low());
        // A negative base has no fractional power, and other powers of it, or of a zero with a sign, change sign.
        Range usable = fractional ? within(base, 0, INFINITY) : base;
        if (usable.isEmpty()) {
            return Range.ONLY_NAN;
        }
        if (usable.low() < 0 || (usable.low() == 0 && !fractional && exponent.low() < 0)) {
            return Range.UNKNOWN;
        }
        return widened(corners(Op.POW, usable, exponent)).orNaN(usable.maybeNaN());
    }

    private static Range atan2(Range y, Range x) {
        boolean meetsTheCut = y.holds(0) && x.low() <= 0;
        return widened(meetsTheCut ? new Range(-Math.PI, Math.PI, false) : corners(Op.ATAN2, y, x));
    }
}
