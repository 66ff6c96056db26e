package dev.isolane.bench;

import java.math.BigDecimal;

/** The bound that a ratio should keep. */
record Goal(double least, double most) {
    /** For a ratio that is only shown. */
    static final Goal NONE = new Goal(0, Double.POSITIVE_INFINITY);

    static Goal atLeast(double least) {
        return new Goal(least, Double.POSITIVE_INFINITY);
    }

    static Goal atMost(double most) {
        return new Goal(0, most);
    }

    String verdict(double ratio) {
        if (equals(NONE)) {
            return "";
        }
        String bound = least > 0 ? ">= " + plain(least) : "<= " + plain(most);
        return "goal " + bound + (ratio >= least && ratio <= most ? ", met" : ", MISSED");
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
