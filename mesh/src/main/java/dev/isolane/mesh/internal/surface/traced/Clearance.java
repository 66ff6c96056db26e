package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.spatial.PlacedTriangle;
import dev.isolane.mesh.internal.surface.Rim;
import dev.isolane.mesh.internal.util.Xyz;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Tells whether the triangles that a merge would leave around its node keep clear of all others, and of each other. */
final class Clearance {
    private final Fragment fragment;
    private final double[] xyz;
    private final Surroundings surroundings;

    /** The box around the triangles before and after the merge. */
    private final double[] low = new double[3];

    private final double[] high = new double[3];

    private final IntArrayList near = new IntArrayList();
    private final List<PlacedTriangle> placed = new ArrayList<>();
    private final PlacedTriangle other = new PlacedTriangle();

    /** Takes the places of the fragment's nodes, which the caller keeps up to date. */
    Clearance(Fragment fragment, double[] xyz, double snap) {
        this.fragment = fragment;
        this.xyz = xyz;
        this.surroundings = new Surroundings(fragment, snap);
    }

    /** Tests the replacement of all triangles at a group of nodes by a fan from a node to the sides of their rim. */
    boolean allows(IntArrayList group, int centre, Rim rim) {
        findBox(group, centre, rim);
        surroundings.list(low, high, near);
        return (rim.isRing() && staysOneSheet(centre, rim)) || touchesNothing(group, centre, rim);
    }

    private void findBox(IntArrayList group, int centre, Rim rim) {
        System.arraycopy(xyz, 3 * centre, low, 0, 3);
        System.arraycopy(xyz, 3 * centre, high, 0, 3);
        for (int member = 0; member < group.size(); member++) {
            include(group.getInt(member));
        }
        for (int side = 0; side < rim.sideCount(); side++) {
            include(rim.tail(side));
            include(rim.head(side));
        }
        // Where the fan reaches a face of the box with its rim alone, it touches nothing new, so that face is left out.
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(Math.nextUp(low[axis]), xyz[3 * centre + axis]);
            high[axis] = Math.max(Math.nextDown(high[axis]), xyz[3 * centre + axis]);
        }
    }

    private void include(int node) {
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(low[axis], xyz[3 * node + axis]);
            high[axis] = Math.max(high[axis], xyz[3 * node + axis]);
        }
    }

    /**
     * The quick answer for smooth surfaces. Along a line, triangles face forwards and backwards in turn. So if all in the box
     * face one way, none lies over another, and a fan that faces that way too just takes the place of what it replaces.
     */
    private boolean staysOneSheet(int centre, Rim rim) {
        Vec3 up = Vec3.ZERO;
        for (int side = 0; side < rim.sideCount(); side++) {
            up = up.plus(normal(centre, rim.tail(side), rim.head(side)));
        }
        for (int side = 0; side < rim.sideCount(); side++) {
            if (normal(centre, rim.tail(side), rim.head(side)).dot(up) <= 0) {
                return false;
            }
        }
        for (int position = 0; position < near.size(); position++) {
            int triangle = near.getInt(position);
            Vec3 normal = normal(fragment.node(triangle, 0), fragment.node(triangle, 1), fragment.node(triangle, 2));
            if (normal.dot(up) <= 0 && meetsBox(triangle)) {
                return false;
            }
        }
        return true;
    }

    private Vec3 normal(int a, int b, int c) {
        return Xyz.step(xyz, a, b).cross(Xyz.step(xyz, a, c));
    }

    private boolean meetsBox(int triangle) {
        for (int axis = 0; axis < 3; axis++) {
            double a = xyz[3 * fragment.node(triangle, 0) + axis];
            double b = xyz[3 * fragment.node(triangle, 1) + axis];
            double c = xyz[3 * fragment.node(triangle, 2) + axis];
            if ((a < low[axis] && b < low[axis] && c < low[axis])
                    || (a > high[axis] && b > high[axis] && c > high[axis])) {
                return false;
            }
        }
        return true;
    }

    private boolean touchesNothing(IntArrayList group, int centre, Rim rim) {
        for (int side = 0; side < rim.sideCount(); side++) {
            if (side == placed.size()) {
                placed.add(new PlacedTriangle());
            }
            if (touchesFan(placed.get(side).moveTo(xyz, centre, rim.tail(side), rim.head(side)), side)) {
                return false;
            }
        }
        for (int position = 0; position < near.size(); position++) {
            int triangle = near.getInt(position);
            int a = fragment.node(triangle, 0);
            int b = fragment.node(triangle, 1);
            int c = fragment.node(triangle, 2);
            boolean stays = meetsBox(triangle) && !group.contains(a) && !group.contains(b) && !group.contains(c);
            if (stays && touchesFan(other.moveTo(xyz, a, b, c), rim.sideCount())) {
                return false;
            }
        }
        return true;
    }

    /** Tests a triangle against the first few of the fan. */
    private boolean touchesFan(PlacedTriangle triangle, int count) {
        for (int side = 0; side < count; side++) {
            if (triangle.touches(placed.get(side))) {
                return true;
            }
        }
        return false;
    }
}
