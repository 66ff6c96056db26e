package dev.isolane.run.internal;

import dev.isolane.run.BadInputException;

/** Argument checks whose messages name the value. */
public final class Require {
    /** The longest array that every JVM can allocate. */
    public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    private Require() {}

    public static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new BadInputException(what + " must be a finite number, not " + value);
        }
        return value;
    }

    public static double positive(String what, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new BadInputException(what + " must be a positive number, not " + value);
        }
        return value;
    }

    public static double within(String what, double value, double low, double high) {
        if (!(value >= low && value <= high)) {
            throw new BadInputException(what + " must be from " + low + " to " + high + ", not " + value);
        }
        return value;
    }

    public static int atLeast(String what, int value, int least) {
        if (value < least) {
            throw new BadInputException(what + " must be at least " + least + ", not " + value);
        }
        return value;
    }
}
