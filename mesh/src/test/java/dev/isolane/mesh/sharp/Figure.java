package dev.isolane.mesh.sharp;

import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** A formula, and for each level the true solid that lies below it. */
record Figure(String formula, DoubleFunction<Body> solids) {
    Body below(double level) {
        return solids.apply(level);
    }

    /** The library's box is an exact distance, so above the level 0 its edges are round. */
    static Figure box(Vec3 sides) {
        ToDoubleFunction<Vec3> outside = point -> beyond(
                Math.abs(point.x()) - sides.x() / 2,
                Math.abs(point.y()) - sides.y() / 2,
                Math.abs(point.z()) - sides.z() / 2);
        return new Figure(
                "box(" + Pose.words(sides) + ")",
                level -> level > 0 ? round(outside, level) : mitredBox(sides).below(level));
    }

    /** A box that has flat faces at every level. */
    static Figure mitredBox(Vec3 sides) {
        Vec3 half = sides.times(0.5);
        return new Figure(
                "max(abs(x)-" + half.x() + ",abs(y)-" + half.y() + ",abs(z)-" + half.z() + ")",
                level ->
                        slab(0, half.x() + level).and(slab(1, half.y() + level)).and(slab(2, half.z() + level)));
    }

    static Figure plane(Vec3 normal) {
        return new Figure(
                "plane(" + Pose.words(normal) + ")",
                level -> new Body.Behind(new Wall.Plane(Pose.unit(normal), level)));
    }

    static Figure octahedron(double reach) {
        return new Figure("(abs(x)+abs(y)+abs(z)-" + reach + ")", level -> {
            List<Wall> faces = new ArrayList<>();
            for (int signs = 0; signs < 8; signs++) {
                Vec3 normal = new Vec3(2 * (signs & 1) - 1, (signs & 2) - 1, (signs >> 1 & 2) - 1);
                faces.add(new Wall.Plane(Pose.unit(normal), (reach + level) / Math.sqrt(3)));
            }
            return Body.behind(faces);
        });
    }

    static Figure sphere(double radius) {
        return new Figure("sphere(" + radius + ")", level -> round(Vec3::length, radius + level));
    }

    static Figure cylinder(double radius, double height) {
        ToDoubleFunction<Vec3> fromAxis = point -> Math.sqrt(point.x() * point.x() + point.y() * point.y());
        ToDoubleFunction<Vec3> outside = point -> beyond(
                fromAxis.applyAsDouble(point) - radius, Math.abs(point.z()) - height / 2, Double.NEGATIVE_INFINITY);
        return new Figure(
                "cylinder(" + radius + "," + height + ")",
                level -> level > 0
                        ? round(outside, level)
                        : round(fromAxis, radius + level).and(slab(2, height / 2 + level)));
    }

    Figure union(Figure other) {
        return new Figure(call("union", other.formula), level -> below(level).or(other.below(level)));
    }

    Figure intersection(Figure other) {
        return new Figure(
                call("intersection", other.formula), level -> below(level).and(other.below(level)));
    }

    Figure difference(Figure other) {
        return new Figure(
                call("difference", other.formula), level -> below(level).without(other.below(-level)));
    }

    Figure shell(double thickness) {
        return new Figure(
                call("shell", thickness), level -> below(level + thickness / 2).without(below(-level - thickness / 2)));
    }

    Figure moved(Pose pose) {
        return new Figure(pose.apply(formula), level -> below(level).moved(pose));
    }

    Figure shifted(double x, double y, double z) {
        return moved(Pose.shifted(new Vec3(x, y, z)));
    }

    private String call(String function, Object argument) {
        return function + "(" + formula + "," + argument + ")";
    }

    private static Body slab(int axis, double half) {
        return Body.behind(List.of(
                new Wall.Plane(Pose.along(axis), half),
                new Wall.Plane(Pose.along(axis).times(-1), half)));
    }

    private static Body round(ToDoubleFunction<Vec3> core, double radius) {
        return new Body.Behind(
                new Wall.Curved(point -> core.applyAsDouble(point) - radius, radius > 0 ? 1 / radius : 0));
    }

    /** Returns the signed distance to an octant, from those to its three planes. */
    private static double beyond(double a, double b, double c) {
        return new Vec3(Math.max(a, 0), Math.max(b, 0), Math.max(c, 0)).length()
                + Math.min(0, Math.max(a, Math.max(b, c)));
    }
}
