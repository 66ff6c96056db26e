package dev.isolane.mesh.sharp;

import dev.isolane.field.Vec3;
import java.util.function.ToDoubleFunction;

/** A smooth surface, by the exact signed distance to it. */
sealed interface Wall {
    double distance(Vec3 point);

    Vec3 normal(Vec3 point);

    /** Returns the greatest curvature. */
    double curvature();

    Wall moved(Pose pose);

    default Vec3 foot(Vec3 point) {
        return point.minus(normal(point).times(distance(point)));
    }

    record Plane(Vec3 outward, double offset) implements Wall {
        static Plane through(Vec3 point, Vec3 outward) {
            return new Plane(Pose.unit(outward), Pose.unit(outward).dot(point));
        }

        @Override
        public double distance(Vec3 point) {
            return outward.dot(point) - offset;
        }

        @Override
        public Vec3 normal(Vec3 point) {
            return outward;
        }

        @Override
        public double curvature() {
            return 0;
        }

        @Override
        public Wall moved(Pose pose) {
            return through(pose.apply(outward.times(offset)), pose.turn(outward));
        }
    }

    record Curved(ToDoubleFunction<Vec3> function, double curvature) implements Wall {
        private static final double STEP = 1e-6;

        @Override
        public double distance(Vec3 point) {
            return function.applyAsDouble(point);
        }

        @Override
        public Vec3 normal(Vec3 point) {
            return Pose.unit(new Vec3(rise(point, 0), rise(point, 1), rise(point, 2)));
        }

        private double rise(Vec3 point, int axis) {
            Vec3 step = Pose.along(axis).times(STEP);
            return distance(point.plus(step)) - distance(point.minus(step));
        }

        @Override
        public Wall moved(Pose pose) {
            Vec3 x = pose.turn(Pose.along(0));
            Vec3 y = pose.turn(Pose.along(1));
            Vec3 z = pose.turn(Pose.along(2));
            return new Curved(
                    point -> {
                        Vec3 arm = point.minus(pose.shift());
                        return distance(new Vec3(arm.dot(x), arm.dot(y), arm.dot(z)));
                    },
                    curvature);
        }
    }
}
