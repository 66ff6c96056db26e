package dev.isolane.mesh.sharp;

import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The true solid, as a Boolean combination of what lies behind walls. It shares no code with the product. */
sealed interface Body {
    /** Is negative inside, and no larger in size than the distance to the surface. */
    double value(Vec3 point);

    Stream<Wall> walls();

    Body moved(Pose pose);

    default boolean holds(Vec3 point) {
        return value(point) < 0;
    }

    /** Returns 1 if the solid ends at a point as one goes along a direction, -1 if it begins there, and else 0. */
    default int facing(Vec3 point, Vec3 direction) {
        Vec3 step = direction.times(1e-10);
        return Boolean.compare(holds(point.minus(step)), holds(point.plus(step)));
    }

    default Body and(Body other) {
        return new Common(List.of(this, other));
    }

    default Body or(Body other) {
        return new Outside(new Outside(this).and(new Outside(other)));
    }

    default Body without(Body other) {
        return and(new Outside(other));
    }

    static Body behind(List<? extends Wall> walls) {
        return new Common(walls.stream().<Body>map(Behind::new).toList());
    }

    /** Returns the box that a grid fills. */
    static Body of(Grid grid) {
        List<Wall> sides = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Vec3 normal = grid.frame().step((axis + 1) % 3).cross(grid.frame().step((axis + 2) % 3));
            Vec3 up = normal.times(Math.signum(normal.dot(grid.frame().step(axis))));
            sides.add(Wall.Plane.through(grid.position(0, 0, 0), up.times(-1)));
            sides.add(Wall.Plane.through(grid.position(grid.cells(0), grid.cells(1), grid.cells(2)), up));
        }
        return behind(sides);
    }

    record Behind(Wall wall) implements Body {
        @Override
        public double value(Vec3 point) {
            return wall.distance(point);
        }

        @Override
        public Stream<Wall> walls() {
            return Stream.of(wall);
        }

        @Override
        public Body moved(Pose pose) {
            return new Behind(wall.moved(pose));
        }
    }

    record Outside(Body body) implements Body {
        @Override
        public double value(Vec3 point) {
            return -body.value(point);
        }

        @Override
        public Stream<Wall> walls() {
            return body.walls();
        }

        @Override
        public Body moved(Pose pose) {
            return new Outside(body.moved(pose));
        }
    }

    record Common(List<Body> bodies) implements Body {
        @Override
        public double value(Vec3 point) {
            double greatest = Double.NEGATIVE_INFINITY;
            for (Body body : bodies) {
                greatest = Math.max(greatest, body.value(point));
            }
            return greatest;
        }

        @Override
        public Stream<Wall> walls() {
            return bodies.stream().flatMap(Body::walls);
        }

        @Override
        public Body moved(Pose pose) {
            return new Common(bodies.stream().map(body -> body.moved(pose)).toList());
        }
    }
}
