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
    private final FanBox box;

    private final IntArrayList near = new IntArrayList();
    private final List<Blade> fan = new ArrayList<>();
    private final PlacedTriangle other = new PlacedTriangle();

    /** One triangle of the fan around the merged node. */
    private record Blade(PlacedTriangle triangle, FanBox box) {}

    /** Takes the places of the fragment's nodes, which the caller keeps up to date. */
    Clearance(Fragment fragment, double[] xyz, double snap) {
        this.fragment = fragment;
        this.xyz = xyz;
        this.box = new FanBox(xyz);
        this.surroundings = new Surroundings(fragment, snap);
    }

    /** Tests the replacement of all triangles at a group of nodes by a fan from a node to the sides of their rim. */
    boolean allows(IntArrayList group, int centre, Rim rim) {
        findBox(group, centre, rim);
        surroundings.list(box.low, box.high, near);
        if (rim.isRing() && staysOneSheet(centre, rim)) {
            return true;
        }
        spreadFan(centre, rim);
        return !fanTouchesItself(rim.sideCount()) && !fanTouchesOthers(group, rim.sideCount());
    }

    private void findBox(IntArrayList group, int centre, Rim rim) {
        box.startAt(centre);
        for (int member = 0; member < group.size(); member++) {
            box.reachTo(group.getInt(member));
        }
        for (int side = 0; side < rim.sideCount(); side++) {
            box.reachTo(rim.tail(side));
            box.reachTo(rim.head(side));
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
            int a = fragment.node(triangle, 0);
            int b = fragment.node(triangle, 1);
            int c = fragment.node(triangle, 2);
            if (normal(a, b, c).dot(up) <= 0 && box.meets(a, b, c)) {
                return false;
            }
        }
        return true;
    }

    private Vec3 normal(int a, int b, int c) {
        return Xyz.step(xyz, a, b).cross(Xyz.step(xyz, a, c));
    }

    private void spreadFan(int centre, Rim rim) {
        while (fan.size() < rim.sideCount()) {
            fan.add(new Blade(new PlacedTriangle(), new FanBox(xyz)));
        }
        for (int side = 0; side < rim.sideCount(); side++) {
            Blade blade = fan.get(side);
            blade.triangle.moveTo(xyz, centre, rim.tail(side), rim.head(side));
            blade.box.startAt(centre);
            blade.box.reachTo(rim.tail(side));
            blade.box.reachTo(rim.head(side));
        }
    }

    private boolean fanTouchesItself(int blades) {
        for (int side = 0; side < blades; side++) {
            for (int earlier = 0; earlier < side; earlier++) {
                if (fan.get(side).triangle.touches(fan.get(earlier).triangle)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean fanTouchesOthers(IntArrayList group, int blades) {
        for (int position = 0; position < near.size(); position++) {
            int triangle = near.getInt(position);
            int a = fragment.node(triangle, 0);
            int b = fragment.node(triangle, 1);
            int c = fragment.node(triangle, 2);
            boolean counts = box.meets(a, b, c) && !group.contains(a) && !group.contains(b) && !group.contains(c);
            for (int side = 0; counts && side < blades; side++) {
                Blade blade = fan.get(side);
                if (blade.box.meets(a, b, c) && blade.triangle.touches(other.moveTo(xyz, a, b, c))) {
                    return true;
                }
            }
        }
        return false;
    }
}
