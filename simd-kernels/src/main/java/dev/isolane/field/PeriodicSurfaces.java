package dev.isolane.field;

import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Op;
import java.util.List;
import java.util.function.IntFunction;

/** The level-set approximations of triply periodic minimal surfaces, at one period. Axes count modulo three. */
final class PeriodicSurfaces {
    private static final double LIDINOID_SHIFT = 0.15;

    private final List<Expr> angles;

    PeriodicSurfaces(Expr period) {
        Expr frequency = Expr.constant(2 * Math.PI).over(period);
        angles = List.of(Expr.X.times(frequency), Expr.Y.times(frequency), Expr.Z.times(frequency));
    }

    Expr gyroid() {
        return cyclicSum(a -> sin(a).times(cos(a + 1)));
    }

    Expr primitive() {
        return cyclicSum(this::cos);
    }

    Expr diamond() {
        // Grouped by the factor in z, so that a grid computes all else once for a whole column of samples.
        Expr withSine = sin(0).times(sin(1)).plus(cos(0).times(cos(1)));
        Expr withCosine = sin(0).times(cos(1)).plus(cos(0).times(sin(1)));
        return withSine.times(sin(2)).plus(withCosine.times(cos(2)));
    }

    Expr neovius() {
        return primitive().times(3).plus(fourCosines());
    }

    Expr lidinoid() {
        Expr twisted = cyclicSum(a -> sinOfTwice(a).times(cos(a + 1)).times(sin(a + 2)));
        return twisted.minus(doubledPairs()).times(0.5).plus(Expr.constant(LIDINOID_SHIFT));
    }

    Expr iwp() {
        return cyclicSum(a -> cos(a).times(cos(a + 1))).times(2).minus(cyclicSum(this::cosOfTwice));
    }

    Expr frd() {
        return fourCosines().minus(doubledPairs());
    }

    Expr fischerKochS() {
        return cyclicSum(a -> cosOfTwice(a).times(sin(a + 1)).times(cos(a + 2)));
    }

    private Expr fourCosines() {
        return cos(0).times(4).times(cos(1)).times(cos(2));
    }

    private Expr doubledPairs() {
        return cyclicSum(a -> cosOfTwice(a).times(cosOfTwice(a + 1)));
    }

    private static Expr cyclicSum(IntFunction<Expr> term) {
        return term.apply(0).plus(term.apply(1)).plus(term.apply(2));
    }

    private Expr sin(int axis) {
        return angles.get(axis % 3).apply(Op.SIN);
    }

    private Expr cos(int axis) {
        return angles.get(axis % 3).apply(Op.COS);
    }

    private Expr sinOfTwice(int axis) {
        return angles.get(axis % 3).times(2).apply(Op.SIN);
    }

    private Expr cosOfTwice(int axis) {
        return angles.get(axis % 3).times(2).apply(Op.COS);
    }
}
