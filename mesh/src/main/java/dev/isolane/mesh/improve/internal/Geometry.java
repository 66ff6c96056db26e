package dev.isolane.mesh.improve.internal;

import dev.isolane.field.Vec3;

/** Points, segments and triangles. */
final class Geometry {
    /** The sine of the largest angle between directions that count as the same. */
    private static final double PARALLEL = 1e-5;

    private Geometry() {}

    static Vec3 point(double[] xyz, int node) {
        return new Vec3(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
    }

    /** Returns twice the vector area. */
    static Vec3 normal(Vec3 a, Vec3 b, Vec3 c) {
        return b.minus(a).cross(c.minus(a));
    }

    /** Divides by the length, so that a vector along an axis gives that axis exactly. */
    static Vec3 unit(Vec3 vector) {
        double length = vector.length();
        return new Vec3(vector.x() / length, vector.y() / length, vector.z() / length);
    }

    static double cosine(Vec3 a, Vec3 b) {
        return a.dot(b) / (a.length() * b.length());
    }

    static boolean areParallel(Vec3 a, Vec3 b) {
        return a.cross(b).length() < PARALLEL * a.length() * b.length();
    }

    static double distanceToSegment(Vec3 point, Vec3 a, Vec3 b) {
        Vec3 along = b.minus(a);
        Vec3 offset = point.minus(a);
        double share = Math.max(0, Math.min(1, offset.dot(along) / along.dot(along)));
        return offset.minus(along.times(share)).length();
    }

    static double distanceToTriangle(Vec3 point, Vec3 a, Vec3 b, Vec3 c) {
        Vec3 normal = normal(a, b, c);
        if (normal(point, a, b).dot(normal) > 0
                && normal(point, b, c).dot(normal) > 0
                && normal(point, c, a).dot(normal) > 0) {
            return Math.abs(point.minus(a).dot(normal)) / normal.length();
        }
        return Math.min(
                distanceToSegment(point, a, b),
                Math.min(distanceToSegment(point, b, c), distanceToSegment(point, c, a)));
    }
}
