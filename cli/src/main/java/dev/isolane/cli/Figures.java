package dev.isolane.cli;

import dev.isolane.field.Interval;
import dev.isolane.field.Vec3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read, the same in every locale. */
final class Figures {
    private static final MathContext DIGITS = new MathContext(6);
    private static final double LARGEST_PLAIN = 1e15;

    private Figures() {}

    /** Returns a whole number in full, and any other to six digits. */
    static String of(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value % 1 == 0 && Math.abs(value) < LARGEST_PLAIN) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        boolean large = Math.abs(value) >= 1 && Math.abs(value) < LARGEST_PLAIN;
        return large ? rounded.toPlainString() : rounded.toString();
    }

    static String of(Vec3 point) {
        return "(" + of(point.x()) + ", " + of(point.y()) + ", " + of(point.z()) + ")";
    }

    static String of(Interval range) {
        return of(range.low()) + " to " + of(range.high());
    }

    static String decimals(double value, int places) {
        if (!Double.isFinite(value)) {
            return of(value);
        }
        return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Returns "1 node" or "2 nodes". */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : noun.endsWith("x") ? "es" : "s");
    }
}
