package dev.isolane.io.internal;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.BadInputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/** Cuts a simple polygon, concave or not, into triangles that cover it once (Meisters, "Polygons have ears", 1975). */
final class EarClipper {
    /** The work grows with the square of the corners. */
    private static final int MOST_CONCAVE_CORNERS = 20_000;

    private final Mesh mesh;
    private final IntArrayList ring = new IntArrayList();
    private final Vec3 normal;

    private EarClipper(Mesh mesh, int start, int corners) {
        this.mesh = mesh;
        int[] nodes = mesh.connectivity();
        ring.addElements(0, nodes, start, 2);
        Vec3 sum = Vec3.ZERO;
        for (int at = start; at < start + 3 * (corners - 2); at += 3) {
            ring.add(nodes[at + 2]);
            sum = sum.plus(twiceArea(nodes[at], nodes[at + 1], nodes[at + 2]));
        }
        this.normal = sum;
    }

    /** Replaces the fan that starts at a place in the connectivity of a mesh, which nobody else has seen yet. */
    static void recut(Mesh mesh, int start, int corners) {
        EarClipper polygon = new EarClipper(mesh, start, corners);
        if (IntStream.range(0, corners).allMatch(polygon::isConvex)) {
            return;
        }
        if (corners > MOST_CONCAVE_CORNERS) {
            throw new BadInputException(
                    "a concave polygon has " + corners + " corners, and the most is " + MOST_CONCAVE_CORNERS);
        }
        polygon.clipInto(mesh.connectivity(), start);
    }

    /** A polygon that crosses itself runs out of ears, and the rest is then cut blindly. */
    private void clipInto(int[] nodes, int start) {
        boolean hasEars = true;
        int corner = 0;
        for (int at = start; ring.size() >= 3; at += 3) {
            for (int tries = 0; hasEars && !isEar(corner); tries++) {
                corner = (corner + 1) % ring.size();
                hasEars = tries < ring.size();
            }
            nodes[at] = node(corner - 1);
            nodes[at + 1] = node(corner);
            nodes[at + 2] = node(corner + 1);
            ring.removeInt(corner);
            corner = (corner + 1) % ring.size();
        }
    }

    private boolean isConvex(int corner) {
        return turn(node(corner - 1), node(corner), node(corner + 1)) > 0;
    }

    private boolean isEar(int corner) {
        int a = node(corner - 1);
        int b = node(corner);
        int c = node(corner + 1);
        boolean ear = isConvex(corner);
        for (int other = 0; ear && other < ring.size(); other++) {
            int p = ring.getInt(other);
            ear = p == a || p == b || p == c || turn(a, b, p) < 0 || turn(b, c, p) < 0 || turn(c, a, p) < 0;
        }
        return ear;
    }

    private int node(int corner) {
        return ring.getInt(Math.floorMod(corner, ring.size()));
    }

    private double turn(int a, int b, int c) {
        return twiceArea(a, b, c).dot(normal);
    }

    private Vec3 twiceArea(int a, int b, int c) {
        return mesh.point(b).minus(mesh.point(a)).cross(mesh.point(c).minus(mesh.point(a)));
    }
}
