package dev.isolane.field;

import static dev.isolane.field.internal.Expr.ONE;
import static dev.isolane.field.internal.Expr.X;
import static dev.isolane.field.internal.Expr.Y;
import static dev.isolane.field.internal.Expr.Z;
import static dev.isolane.field.internal.Expr.ZERO;

import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Gradient;
import dev.isolane.field.internal.Op;
import dev.isolane.run.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** The functions that move, copy or blend shapes. */
final class Transforms {
    private static final List<Expr> POINT = List.of(X, Y, Z);
    private static final double RIGHT_ANGLE = 90;

    private Transforms() {}

    static Expr translate(Expr shape, List<Expr> shift) {
        return shape.at(X.minus(shift.get(0)), Y.minus(shift.get(1)), Z.minus(shift.get(2)));
    }

    static Expr scale(Expr shape, Expr factor) {
        return shape.at(X.over(factor), Y.over(factor), Z.over(factor)).times(factor);
    }

    static Expr repeat(Expr shape, List<Expr> periods) {
        return shape.at(wrapped(X, periods.get(0)), wrapped(Y, periods.get(1)), wrapped(Z, periods.get(2)));
    }

    /** Returns a coordinate less the nearest multiple of a period. */
    static Expr wrapped(Expr coordinate, Expr period) {
        if (period.is(0)) {
            return coordinate;
        }
        Expr half = period.times(0.5);
        return coordinate.plus(half).apply(Op.MOD, period).minus(half);
    }

    /** Turns the point back by the angle, with Rodrigues' formula. */
    static Expr rotate(Expr shape, List<Expr> direction, Expr degrees) {
        List<Expr> axis = unit(direction, "the axis");
        Expr sine = ofDegrees(Op.SIN, degrees);
        Expr cosine = ofDegrees(Op.COS, degrees);
        List<Expr> turned = new ArrayList<>();
        for (int row = 0; row < 3; row++) {
            Expr[] weights = new Expr[3];
            int next = (row + 1) % 3;
            int last = (row + 2) % 3;
            Expr towardsAxis = times(axis.get(row), ONE.minus(cosine));
            weights[row] = axis.get(row).abs().is(1)
                    ? ONE
                    : times(axis.get(row), towardsAxis).plus(cosine);
            weights[next] = times(axis.get(next), towardsAxis).plus(times(axis.get(last), sine));
            weights[last] = times(axis.get(last), towardsAxis).minus(times(axis.get(next), sine));
            turned.add(alongPoint(List.of(weights)));
        }
        return shape.at(turned.get(0), turned.get(1), turned.get(2));
    }

    /** Right angles are exact, so that a turned box stays on the grid's planes. */
    private static Expr ofDegrees(Op wave, Expr degrees) {
        Expr value = degrees.times(Math.PI / (2 * RIGHT_ANGLE)).apply(wave);
        return degrees.isConstant() && degrees.value() % RIGHT_ANGLE == 0
                ? Expr.constant(Math.rint(value.value()))
                : value;
    }

    private static Expr times(Expr a, Expr b) {
        return a.is(0) || b.is(0) ? ZERO : a.times(b);
    }

    /** Returns the dot product with the point, without the zero terms, which would hide what it depends on. */
    static Expr alongPoint(List<Expr> weights) {
        Expr sum = ZERO;
        for (int axis = 0; axis < 3; axis++) {
            if (!weights.get(axis).is(0)) {
                Expr term = POINT.get(axis).times(weights.get(axis));
                sum = sum.is(0) ? term : sum.plus(term);
            }
        }
        return sum;
    }

    static List<Expr> unit(List<Expr> direction, String what) {
        Expr length = Distances.length(direction);
        if (length.is(0)) {
            throw new BadInputException(what + " must not be zero");
        }
        return direction.stream().map(component -> component.over(length)).toList();
    }

    static Expr normalize(Expr shape) {
        return shape.over(Distances.length(Gradient.of(shape)));
    }

    static Expr smoothUnion(Expr a, Expr b, Expr blend) {
        if (blend.is(0)) {
            return a.min(b);
        }
        Expr overlap = blend.minus(a.minus(b).abs()).max(ZERO);
        return a.min(b).minus(overlap.squared().over(blend.times(4)));
    }

    static Expr smoothIntersection(Expr a, Expr b, Expr blend) {
        return smoothUnion(a.negated(), b.negated(), blend).negated();
    }
}
