package dev.isolane.mesh.internal.util;

import dev.isolane.field.Vec3;

/** Distances from a point. */
public final class Distance {

    private Distance() {}

    public static double toSegment(Vec3 point, Vec3 a, Vec3 b) {
        Vec3 along = b.minus(a);
        Vec3 offset = point.minus(a);
        double share = Math.max(0, Math.min(1, offset.dot(along) / along.dot(along)));
        return offset.minus(along.times(share)).length();
    }

    /** Tells whether a point is within a distance of a triangle. Most that are not are far from its plane. */
    public static boolean isWithin(double distance, Vec3 point, Vec3 a, Vec3 b, Vec3 c) {
        Vec3 normal = Vectors.normal(a, b, c);
        double height = point.minus(a).dot(normal);
        return height * height <= distance * distance * normal.dot(normal) && toTriangle(point, a, b, c) <= distance;
    }

    public static double toTriangle(Vec3 point, Vec3 a, Vec3 b, Vec3 c) {
        Vec3 normal = Vectors.normal(a, b, c);
        if (Vectors.normal(point, a, b).dot(normal) > 0
                && Vectors.normal(point, b, c).dot(normal) > 0
                && Vectors.normal(point, c, a).dot(normal) > 0) {
            return Math.abs(point.minus(a).dot(normal)) / normal.length();
        }
        return Math.min(toSegment(point, a, b), Math.min(toSegment(point, b, c), toSegment(point, c, a)));
    }
}
