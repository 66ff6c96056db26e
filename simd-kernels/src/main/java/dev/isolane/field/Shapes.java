package dev.isolane.field;

import java.util.List;

/**
 * Ready-made fields. The solids are exact signed distances, centred on the origin, with z as their axis. The periodic
 * surfaces are the usual trigonometric approximations of minimal surfaces, and no distances.
 */
public final class Shapes {
    private Shapes() {}

    private static Field named(String function, double... numbers) {
        return Field.call(function, List.of(), numbers);
    }

    public static Field sphere(double radius) {
        return named("sphere", radius);
    }

    public static Field box(double sideX, double sideY, double sideZ) {
        return named("box", sideX, sideY, sideZ);
    }

    public static Field cylinder(double radius, double height) {
        return named("cylinder", radius, height);
    }

    /** Returns a rod with round ends, whose centres are {@code length} apart. */
    public static Field capsule(double radius, double length) {
        return named("capsule", radius, length);
    }

    public static Field torus(double ringRadius, double tubeRadius) {
        return named("torus", ringRadius, tubeRadius);
    }

    /** Returns the half-space behind a plane through the origin. */
    public static Field plane(Vec3 normal) {
        return named("plane", normal.x(), normal.y(), normal.z());
    }

    /** Returns gradient noise from -1 to 1 on the unit lattice. */
    public static Field noise(int seed) {
        return Field.call("noise", List.of(Field.x(), Field.y(), Field.z()), seed);
    }

    public static Field gyroid(double period) {
        return named("gyroid", period);
    }

    public static Field primitive(double period) {
        return named("primitive", period);
    }

    public static Field diamond(double period) {
        return named("diamond", period);
    }

    public static Field neovius(double period) {
        return named("neovius", period);
    }

    public static Field lidinoid(double period) {
        return named("lidinoid", period);
    }

    public static Field iwp(double period) {
        return named("iwp", period);
    }

    public static Field frd(double period) {
        return named("frd", period);
    }

    public static Field fischerKochS(double period) {
        return named("fischer_koch_s", period);
    }
}
