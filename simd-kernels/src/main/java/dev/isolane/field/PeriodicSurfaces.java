package dev.isolane.field;

import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Op;
import java.util.List;

/** The level-set approximations of triply periodic minimal surfaces, at one period.
 *
 * <p>Each is a sum of terms in x and y times terms in z, so that a grid computes the former once for a column of samples. */
final class PeriodicSurfaces {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int Z = 2;
    private static final double LIDINOID_SHIFT = 0.15;

    private final List<Expr> angles;

    PeriodicSurfaces(Expr period) {
        Expr frequency = Expr.constant(2 * Math.PI).over(period);
        angles = List.of(Expr.X.times(frequency), Expr.Y.times(frequency), Expr.Z.times(frequency));
    }

    Expr gyroid() {
        return sin(X).times(cos(Y)).plus(sin(Y).times(cos(Z))).plus(sin(Z).times(cos(X)));
    }

    Expr primitive() {
        return cos(X).plus(cos(Y)).plus(cos(Z));
    }

    Expr diamond() {
        Expr withSine = sin(X).times(sin(Y)).plus(cos(X).times(cos(Y)));
        Expr withCosine = sin(X).times(cos(Y)).plus(cos(X).times(sin(Y)));
        return withSine.times(sin(Z)).plus(withCosine.times(cos(Z)));
    }

    Expr neovius() {
        Expr withCosine = cos(X).times(4).times(cos(Y)).plus(Expr.constant(3));
        return cos(X).plus(cos(Y)).times(3).plus(withCosine.times(cos(Z)));
    }

    Expr lidinoid() {
        return Expr.constant(LIDINOID_SHIFT)
                .minus(cosOfTwice(X).times(cosOfTwice(Y)).times(0.5))
                .plus(sinOfTwice(X).times(cos(Y)).times(0.5).times(sin(Z)))
                .plus(sinOfTwice(Y).times(sin(X)).times(0.5).times(cos(Z)))
                .plus(cos(X).times(sin(Y)).times(0.5).times(sinOfTwice(Z)))
                .plus(cosOfTwice(X).plus(cosOfTwice(Y)).times(-0.5).times(cosOfTwice(Z)));
    }

    Expr iwp() {
        Expr inPlane = cos(X).times(cos(Y)).times(2).minus(cosOfTwice(X).plus(cosOfTwice(Y)));
        return inPlane.plus(cos(X).plus(cos(Y)).times(2).times(cos(Z)))
                .plus(cosOfTwice(Z).negated());
    }

    Expr frd() {
        return cosOfTwice(X)
                .times(cosOfTwice(Y))
                .negated()
                .plus(cos(X).times(4).times(cos(Y)).times(cos(Z)))
                .plus(cosOfTwice(X).plus(cosOfTwice(Y)).negated().times(cosOfTwice(Z)));
    }

    Expr fischerKochS() {
        return cosOfTwice(X)
                .times(sin(Y))
                .times(cos(Z))
                .plus(cosOfTwice(Y).times(cos(X)).times(sin(Z)))
                .plus(sin(X).times(cos(Y)).times(cosOfTwice(Z)));
    }

    private Expr sin(int axis) {
        return angles.get(axis).apply(Op.SIN);
    }

    private Expr cos(int axis) {
        return angles.get(axis).apply(Op.COS);
    }

    private Expr sinOfTwice(int axis) {
        return angles.get(axis).times(2).apply(Op.SIN);
    }

    private Expr cosOfTwice(int axis) {
        return angles.get(axis).times(2).apply(Op.COS);
    }
}
