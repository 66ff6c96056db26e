package dev.isolane.field;

import java.util.List;

/**
 * Ready-made fields. The solids are exact signed distances, centred on the origin, with z as their axis. The periodic
 * surfaces are the usual trigonometric approximations of minimal surfaces, and no distances. In their formulas,
 * {@code X} is {@code tau*x/period}, and {@code S[...]} is the sum over the three cyclic shifts of X, Y and Z.
 *
 * <p>A strut lattice is the distance to the nearest strut's axis less the radius, and has a node at the origin.
 */
public final class Shapes {
    private Shapes() {}

    private static Field named(String function, double... numbers) {
        return Field.call(function, List.of(), numbers);
    }

    public static Field sphere(double radius) {
        return named("sphere", radius);
    }

    /** Returns a box with these whole side lengths. */
    public static Field box(double sideX, double sideY, double sideZ) {
        return named("box", sideX, sideY, sideZ);
    }

    /** Returns a cylinder with flat ends and this whole height. */
    public static Field cylinder(double radius, double height) {
        return named("cylinder", radius, height);
    }

    /** Returns a rod with round ends, whose centres are {@code length} apart. */
    public static Field capsule(double radius, double length) {
        return named("capsule", radius, length);
    }

    /** Returns a tube around a circle in the plane z = 0. */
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

    /** Returns the gyroid, {@code S[sin X cos Y]}. */
    public static Field gyroid(double period) {
        return named("gyroid", period);
    }

    /** Returns Schwarz's P surface, {@code S[cos X]}. */
    public static Field primitive(double period) {
        return named("primitive", period);
    }

    /** Returns Schwarz's D surface, {@code sin X sin Y sin Z + S[sin X cos Y cos Z]}. */
    public static Field diamond(double period) {
        return named("diamond", period);
    }

    /** Returns Neovius's surface, {@code 3 S[cos X] + 4 cos X cos Y cos Z}. */
    public static Field neovius(double period) {
        return named("neovius", period);
    }

    /** Returns the lidinoid, {@code S[sin 2X cos Y sin Z]/2 - S[cos 2X cos 2Y]/2 + 0.15}. */
    public static Field lidinoid(double period) {
        return named("lidinoid", period);
    }

    /** Returns Schoen's I-WP surface, {@code 2 S[cos X cos Y] - S[cos 2X]}. */
    public static Field iwp(double period) {
        return named("iwp", period);
    }

    /** Returns Schoen's F-RD surface, {@code 4 cos X cos Y cos Z - S[cos 2X cos 2Y]}. */
    public static Field frd(double period) {
        return named("frd", period);
    }

    /** Returns the S surface of Fischer and Koch, {@code S[cos 2X sin Y cos Z]}. */
    public static Field fischerKochS(double period) {
        return named("fischer_koch_s", period);
    }

    /** Returns struts along the edges of cubes. */
    public static Field cubicStruts(double period, double radius) {
        return named("cubic_struts", period, radius);
    }

    /** Returns struts from the corners of cubes to their centres. */
    public static Field bccStruts(double period, double radius) {
        return named("bcc_struts", period, radius);
    }

    /** Returns the octet truss: struts from the corners of cubes to their faces' centres, and between those. */
    public static Field octet(double period, double radius) {
        return named("octet", period, radius);
    }

    /** Returns the edges of a foam of truncated octahedra, one of which is centred on (1/2, 1/4, 0) periods. */
    public static Field kelvin(double period, double radius) {
        return named("kelvin", period, radius);
    }

    /** Returns the bonds of diamond, one of which runs from the origin to (1/4, 1/4, 1/4) periods. */
    public static Field diamondStruts(double period, double radius) {
        return named("diamond_struts", period, radius);
    }
}
