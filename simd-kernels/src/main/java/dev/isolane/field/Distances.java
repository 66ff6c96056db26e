package dev.isolane.field;

import static dev.isolane.field.internal.Expr.X;
import static dev.isolane.field.internal.Expr.Y;
import static dev.isolane.field.internal.Expr.Z;
import static dev.isolane.field.internal.Expr.ZERO;

import dev.isolane.field.internal.Expr;
import java.util.List;

/** The signed distances of the basic solids. */
final class Distances {
    private Distances() {}

    static Expr length(List<Expr> components) {
        Expr sum = components.get(0).squared();
        for (Expr component : components.subList(1, components.size())) {
            sum = sum.plus(component.squared());
        }
        return sum.sqrt();
    }

    static Expr sphere(Expr radius) {
        return length(List.of(X, Y, Z)).minus(radius);
    }

    static Expr box(Expr sideX, Expr sideY, Expr sideZ) {
        return corner(List.of(slab(X, sideX), slab(Y, sideY), slab(Z, sideZ)));
    }

    static Expr cylinder(Expr radius, Expr height) {
        return corner(List.of(length(List.of(X, Y)).minus(radius), slab(Z, height)));
    }

    static Expr capsule(Expr radius, Expr length) {
        return length(List.of(X, Y, slab(Z, length).max(ZERO))).minus(radius);
    }

    static Expr torus(Expr ringRadius, Expr tubeRadius) {
        return length(List.of(length(List.of(X, Y)).minus(ringRadius), Z)).minus(tubeRadius);
    }

    static Expr plane(List<Expr> normal) {
        return Transforms.alongPoint(Transforms.unit(normal, "the normal"));
    }

    private static Expr slab(Expr coordinate, Expr thickness) {
        return coordinate.abs().minus(thickness.times(0.5));
    }

    /** The distance to the intersection of shapes that meet at right angles, from the distance to each. */
    private static Expr corner(List<Expr> distances) {
        Expr outside =
                length(distances.stream().map(distance -> distance.max(ZERO)).toList());
        Expr inside = distances.stream().reduce(Expr::max).orElseThrow().min(ZERO);
        return outside.plus(inside);
    }
}
