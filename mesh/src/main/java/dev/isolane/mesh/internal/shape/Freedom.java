package dev.isolane.mesh.internal.shape;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Vectors;

/** The directions in which a node may move: none, along a unit axis, across it, or all. */
public record Freedom(int dimensions, Vec3 axis) {
    public static final Freedom NONE = new Freedom(0, Vec3.ZERO);
    public static final Freedom ALL = new Freedom(3, Vec3.ZERO);

    public static Freedom along(Vec3 direction) {
        return direction.length() > 0 ? new Freedom(1, Vectors.unit(direction)) : NONE;
    }

    public static Freedom across(Vec3 normal) {
        return normal.length() > 0 ? new Freedom(2, Vectors.unit(normal)) : NONE;
    }

    public Vec3 allowedPart(Vec3 step) {
        Vec3 along = axis.times(axis.dot(step));
        return dimensions < 2 ? along : step.minus(along);
    }

    /** Returns what is left for a node that must also stay in a plane. */
    public Freedom within(Vec3 normal) {
        return switch (dimensions) {
            case 3 -> across(normal);
            case 2 -> Vectors.areParallel(axis, normal) ? this : along(axis.cross(normal));
            case 1 -> Vectors.areParallel(axis, allowedBy(normal)) ? this : NONE;
            default -> NONE;
        };
    }

    private Vec3 allowedBy(Vec3 normal) {
        return across(normal).allowedPart(axis);
    }
}
