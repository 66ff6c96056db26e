package dev.isolane.bench;

import dev.isolane.field.Bounds;
import dev.isolane.field.Field;
import dev.isolane.field.Grid;
import dev.isolane.field.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A union of single struts between the shaken nodes of a cubic lattice. It is a tower of 20 struts a storey, so that ten
 * times the struts have ten times the joints and the volume.
 */
record Truss(Field field, Grid grid) {
    private static final int STRUTS_A_STOREY = 20;
    private static final double RADIUS = 0.17;
    private static final double SHAKE = 0.12;
    private static final double CELL = 0.25;

    static Truss of(int struts) {
        int storeys = struts / STRUTS_A_STOREY;
        SplittableRandom random = new SplittableRandom(1);
        List<String> shapes = new ArrayList<>();
        Vec3[] floor = floor(0, random);
        for (int storey = 0; storey < storeys; storey++) {
            Vec3[] above = floor(storey + 1, random);
            for (int node = 0; node < floor.length; node++) {
                // Twelve beams and eight posts: the middle node has no post.
                if (node % 3 < 2) {
                    shapes.add(strut(floor[node], floor[node + 1]));
                }
                if (node < 6) {
                    shapes.add(strut(floor[node], floor[node + 3]));
                }
                if (node != 4) {
                    shapes.add(strut(floor[node], above[node]));
                }
            }
            floor = above;
        }
        Bounds bounds = Bounds.of(0, 2, 0, 2, 0, storeys).grown(0.4);
        return new Truss(Field.parse("union(" + String.join(", ", shapes) + ")"), Grid.of(bounds, CELL));
    }

    private static Vec3[] floor(int height, SplittableRandom random) {
        Vec3[] nodes = new Vec3[9];
        for (int node = 0; node < nodes.length; node++) {
            double[] shake = random.doubles(3, -SHAKE, SHAKE).toArray();
            int row = node / 3;
            nodes[node] = new Vec3(node % 3 + shake[0], row + shake[1], height + shake[2]);
        }
        return nodes;
    }

    private static String strut(Vec3 from, Vec3 to) {
        Vec3 along = to.minus(from);
        Vec3 axis = new Vec3(0, 0, 1).cross(along);
        double degrees = Math.toDegrees(StrictMath.atan2(axis.length(), along.z()));
        return "translate(rotate(capsule(" + RADIUS + ", " + along.length() + "), " + words(axis) + ", " + degrees
                + "), " + words(from.plus(along.times(0.5))) + ")";
    }

    private static String words(Vec3 vector) {
        return vector.x() + ", " + vector.y() + ", " + vector.z();
    }
}
