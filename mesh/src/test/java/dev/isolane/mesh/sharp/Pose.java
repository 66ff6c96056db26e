package dev.isolane.mesh.sharp;

import dev.isolane.field.Vec3;
import java.util.SplittableRandom;

/** A turn about an axis through the origin, and then a shift. */
record Pose(Vec3 axis, double degrees, Vec3 shift) {
    static final Pose NONE = shifted(Vec3.ZERO);
    static final Pose TILTED = new Pose(new Vec3(1, 2, 3), 37, new Vec3(0.013, -0.02, 0.031));

    static Pose shifted(Vec3 shift) {
        return new Pose(new Vec3(0, 0, 1), 0, shift);
    }

    static Pose random(SplittableRandom random, double reach) {
        return new Pose(point(random, 1), rounded(random, 0, 180), point(random, reach));
    }

    static Vec3 point(SplittableRandom random, double reach) {
        return new Vec3(rounded(random, -reach, reach), rounded(random, -reach, reach), rounded(random, -reach, reach));
    }

    /** Four decimals keep the formula of a failed case readable. */
    static double rounded(SplittableRandom random, double low, double high) {
        return Math.rint(random.nextDouble(low, high) * 1e4) / 1e4;
    }

    static Vec3 unit(Vec3 vector) {
        return vector.times(1 / vector.length());
    }

    /** Returns some unit vector that is square to this one. */
    static Vec3 across(Vec3 vector) {
        return unit(vector.cross(Math.abs(unit(vector).x()) < 0.6 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)));
    }

    static Vec3 along(int axis) {
        return new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    static String words(Vec3 vector) {
        return vector.x() + "," + vector.y() + "," + vector.z();
    }

    Vec3 turn(Vec3 vector) {
        Vec3 pole = unit(axis);
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        return vector.times(cosine)
                .plus(pole.cross(vector).times(StrictMath.sin(Math.toRadians(degrees))))
                .plus(pole.times(pole.dot(vector) * (1 - cosine)));
    }

    Vec3 apply(Vec3 point) {
        return turn(point).plus(shift);
    }

    String apply(String formula) {
        String turned = degrees == 0 ? formula : "rotate(" + formula + "," + words(axis) + "," + degrees + ")";
        return shift.length() == 0 ? turned : "translate(" + turned + "," + words(shift) + ")";
    }
}
