package dev.isolane.field;

import java.util.SplittableRandom;

/** Formulas that use every operation, with poles, kinks, NaN and shared parts. */
final class RandomFormulas {
    private static final String[] LEAVES = {"x", "y", "z", "x", "y", "z", "0", "1", "2", "0.5", "(-3)", "h", "1e300"};
    private static final String[] FORMS = {
        "(@ + @)",
        "(@ - @)",
        "(@ * @)",
        "(@ / @)",
        "(@ * @ + @)",
        "(-@)",
        "(@)^2",
        "(@)^3",
        "(@)^-2",
        "(@)^0.5",
        "(@)^1.5",
        "(@)^20",
        "pow(@, @)",
        "sin(@)",
        "cos(@)",
        "tan(@)",
        "asin(@)",
        "acos(@)",
        "atan(@)",
        "atan2(@, @)",
        "tanh(@)",
        "exp(@)",
        "log(@)",
        "sqrt(@)",
        "abs(@)",
        "floor(@)",
        "mod(@, @)",
        "mod(@, 0.7)",
        "min(@, @)",
        "max(@, @)",
        "min(@, @, @, @)",
        "max(@, @, @)",
        "hypot(@, @)",
        "noise(@, @, @)",
        "smooth_union(@, @, 0.3)",
        "translate(@, 0.5, -1, 2)",
        "rotate(@, 1, 2, 3, 40)",
        "repeat(@, 1, 0, 2)",
        "normalize(@)",
        "(@ + sin(x)*cos(z))",
        "(@ + gyroid(3))",
        "(@ + 2*@ + z*@)"
    };

    private RandomFormulas() {}

    static String next(SplittableRandom random, int depth) {
        if (depth == 0) {
            return LEAVES[random.nextInt(LEAVES.length)];
        }
        StringBuilder formula = new StringBuilder();
        FORMS[random.nextInt(FORMS.length)]
                .chars()
                .forEach(c -> formula.append(c == '@' ? next(random, random.nextInt(depth)) : Character.toString(c)));
        return formula.toString();
    }
}
