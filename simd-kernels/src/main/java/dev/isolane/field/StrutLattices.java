package dev.isolane.field;

import static dev.isolane.field.internal.Expr.X;
import static dev.isolane.field.internal.Expr.Y;
import static dev.isolane.field.internal.Expr.Z;
import static dev.isolane.field.internal.Expr.ZERO;

import dev.isolane.field.internal.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * The signed distances of lattices of round struts.
 *
 * <p>A lattice's mirror planes cut space into equal chambers, and the strut nearest to a point lies in the point's own
 * chamber. So the point is folded into one chamber, which is continuous and keeps distances, and only the few struts
 * there are measured. Their ends are given in quarters of the period.
 */
final class StrutLattices {
    private static final double QUARTERS = 4;

    /** The side of a chamber: mirror planes are half a period apart. */
    private static final double SIDE = QUARTERS / 2;

    private final Expr period;
    private final Expr radius;

    StrutLattices(Expr period, Expr radius) {
        this.period = period;
        this.radius = radius;
    }

    /** Three edges of the chamber. */
    Expr cubic() {
        return thickened(mirroredAlongAxes(line(Vec3.ZERO, new Vec3(2, 0, 0))
                .min(line(Vec3.ZERO, new Vec3(0, 2, 0)))
                .min(line(Vec3.ZERO, new Vec3(0, 0, 2)))));
    }

    /** The chamber's diagonal. */
    Expr bodyCentred() {
        return thickened(mirroredAlongAxes(line(Vec3.ZERO, new Vec3(2, 2, 2))));
    }

    /** The edges of a tet, which are diagonals of the chamber's faces. */
    Expr octet() {
        List<Vec3> nodes = List.of(Vec3.ZERO, new Vec3(2, 2, 0), new Vec3(2, 0, 2), new Vec3(0, 2, 2));
        List<Expr> edges = new ArrayList<>();
        for (int from = 0; from < nodes.size(); from++) {
            for (int to = from + 1; to < nodes.size(); to++) {
                edges.add(line(nodes.get(from), nodes.get(to)));
            }
        }
        return thickened(mirroredAlongAxes(nearest(edges)));
    }

    /** The hexagon between the foam's cells around two opposite corners of the chamber. */
    Expr kelvin() {
        Vec3 vertex = new Vec3(0, 1, 2);
        Expr hexagon = path(List.of(
                vertex,
                new Vec3(0, 2, 1),
                new Vec3(1, 2, 0),
                new Vec3(2, 1, 0),
                new Vec3(2, 0, 1),
                new Vec3(1, 0, 2),
                vertex));
        return thickened(moved(mirroredAlongAxes(hexagon), vertex.times(-1)));
    }

    /**
     * Diamond's mirrors are diagonal. Those along z bring x within half a period. Those along x then leave a square
     * column, around which the struts wind, and one turn of them holds the nearest.
     */
    Expr diamond() {
        Expr turn =
                path(List.of(new Vec3(-1, -1, 1), Vec3.ZERO, new Vec3(1, 1, 1), new Vec3(2, 0, 2), new Vec3(3, -1, 1)));
        Expr column = turn.at(X, across(Z, Y), along(Z, Y));
        return thickened(column.at(along(X, Y), across(X, Y), Z));
    }

    /** Returns u, folded at the mirrors that lie diagonally between the axes of u and v. It runs from 0 to a side. */
    private static Expr along(Expr u, Expr v) {
        return folded(u.plus(v)).plus(folded(u.minus(v))).times(0.5);
    }

    /** Returns v, folded at the same mirrors. It stays within half a side of 0. */
    private static Expr across(Expr u, Expr v) {
        return folded(u.plus(v)).minus(folded(u.minus(v))).times(0.5);
    }

    private static Expr mirroredAlongAxes(Expr chamber) {
        return chamber.at(folded(X), folded(Y), folded(Z));
    }

    /** Returns the distance to the nearest multiple of the period. */
    private static Expr folded(Expr coordinate) {
        return Transforms.wrapped(coordinate, Expr.constant(2 * SIDE)).abs();
    }

    private Expr thickened(Expr axes) {
        return Transforms.scale(axes, period.times(1 / QUARTERS)).minus(radius);
    }

    private static Expr path(List<Vec3> nodes) {
        List<Expr> segments = new ArrayList<>();
        for (int end = 1; end < nodes.size(); end++) {
            segments.add(segment(nodes.get(end - 1), nodes.get(end)));
        }
        return nearest(segments);
    }

    private static Expr nearest(List<Expr> distances) {
        return distances.stream().reduce(Expr::min).orElseThrow();
    }

    private static Expr segment(Vec3 from, Vec3 to) {
        return laid(Distances.capsule(ZERO, Expr.constant(to.minus(from).length())), from, to);
    }

    /** For a strut that runs straight on through both its nodes, and so needs no ends. */
    private static Expr line(Vec3 from, Vec3 to) {
        return laid(Distances.length(List.of(X, Y)), from, to);
    }

    /** Lays a shape that is round about z along a strut, with its origin halfway. */
    private static Expr laid(Expr round, Vec3 from, Vec3 to) {
        Vec3 axis = to.minus(from);
        Vec3 aside = axis.cross(axis.x() == 0 ? new Vec3(1, 0, 0) : new Vec3(0, 0, 1));
        Expr turned = round.at(heightAlong(aside), heightAlong(axis.cross(aside)), heightAlong(axis));
        return moved(turned, from.plus(axis.times(0.5)));
    }

    private static Expr heightAlong(Vec3 direction) {
        return Distances.plane(constants(direction));
    }

    private static Expr moved(Expr shape, Vec3 shift) {
        return Transforms.translate(shape, constants(shift));
    }

    private static List<Expr> constants(Vec3 vector) {
        return List.of(Expr.constant(vector.x()), Expr.constant(vector.y()), Expr.constant(vector.z()));
    }
}
