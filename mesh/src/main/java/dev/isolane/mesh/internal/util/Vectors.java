package dev.isolane.mesh.internal.util;

import dev.isolane.field.Vec3;

/** Directions, triangles and tets that are given as vectors. */
public final class Vectors {
    /** Below this ratio of height to length, a triangle or tet is flat: its normal or volume is mostly rounding. */
    public static final double FLAT = 1e-10;

    /** The sine of the largest angle between directions that count as the same. */
    private static final double PARALLEL = 1e-5;

    private Vectors() {}

    /** Divides by the length, so that a vector along an axis gives that axis exactly. The zero vector stays. */
    public static Vec3 unit(Vec3 vector) {
        double length = vector.length();
        return length == 0 ? vector : new Vec3(vector.x() / length, vector.y() / length, vector.z() / length);
    }

    /** Returns the cosine of the angle between two directions, or NaN if one has no length. */
    public static double cosine(Vec3 a, Vec3 b) {
        return a.dot(b) / (a.length() * b.length());
    }

    public static boolean areParallel(Vec3 a, Vec3 b) {
        return a.cross(b).length() < PARALLEL * a.length() * b.length();
    }

    /** Returns twice the vector area of a triangle. */
    public static Vec3 normal(Vec3 a, Vec3 b, Vec3 c) {
        return b.minus(a).cross(c.minus(a));
    }

    /** Returns the signed solid angle of a triangle, seen from the origin (Van Oosterom and Strackee 1983). */
    public static double solidAngle(Vec3 a, Vec3 b, Vec3 c) {
        double cosine = a.length() * b.length() * c.length()
                + a.dot(b) * c.length()
                + b.dot(c) * a.length()
                + c.dot(a) * b.length();
        return 2 * StrictMath.atan2(a.dot(b.cross(c)), cosine);
    }

    /** Solves three linear equations with a symmetric matrix, given by its rows, by Cramer's rule. */
    public static Vec3 solve(Vec3 first, Vec3 second, Vec3 third, Vec3 right) {
        Vec3 across = second.cross(third);
        return new Vec3(
                        across.dot(right),
                        third.cross(first).dot(right),
                        first.cross(second).dot(right))
                .times(1 / first.dot(across));
    }

    /** Returns six times the signed volume of a tet. */
    public static double determinant(Vec3 apex, Vec3 a, Vec3 b, Vec3 c) {
        return normal(apex, a, b).dot(c.minus(apex));
    }
}
