package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.spatial.PlacedTriangle;
import dev.isolane.mesh.internal.surface.Rim;
import dev.isolane.mesh.internal.util.Xyz;
import java.util.ArrayList;
import java.util.List;

/** Tells whether the triangles that a merge would leave around its node keep clear of all others, and of each other. */
final class Clearance {
    private final int[] triangles;
    private final double[] xyz;
    private final Surroundings surroundings;

    /** The box around the triangles before and after the merge. */
    private final FanBox box;

    /** The triangles that meet that box. */
    private final int[] near = new int[Surroundings.MOST_NEAR];

    private int nearCount;
    private final List<Blade> fan = new ArrayList<>();
    private final PlacedTriangle other = new PlacedTriangle();

    /** One triangle of the fan around the merged node. */
    private record Blade(PlacedTriangle triangle, FanBox box) {}

    Clearance(RawSurface surface, Surroundings surroundings) {
        this.triangles = surface.triangles;
        this.xyz = surface.places;
        this.box = new FanBox(xyz);
        this.surroundings = surroundings;
    }

    /** Tests the replacement of all triangles at a group of nodes by a fan from a node to the sides of their rim. */
    boolean allows(Group group, int centre, Rim rim) {
        findBox(group, centre, rim);
        findNear();
        if (rim.isRing() && staysOneSheet(centre, rim)) {
            return true;
        }
        spreadFan(centre, rim);
        return !fanTouchesItself(rim.sideCount()) && !fanTouchesOthers(group, rim.sideCount());
    }

    private void findBox(Group group, int centre, Rim rim) {
        box.startAt(centre);
        for (int member = 0; member < group.size(); member++) {
            box.reachTo(group.node(member));
        }
        for (int side = 0; side < rim.sideCount(); side++) {
            box.reachTo(rim.tail(side));
            box.reachTo(rim.head(side));
        }
    }

    private void findNear() {
        int listed = surroundings.listNear(box, near);
        int count = 0;
        for (int position = 0; position < listed; position++) {
            int first = 3 * near[position];
            near[count] = near[position];
            count += box.countIfMeets(triangles[first], triangles[first + 1], triangles[first + 2]);
        }
        nearCount = count;
    }

    /** The argument of {@link Collapse}, with the fan's own direction, and with only the triangles that reach its box. */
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
        for (int position = 0; position < nearCount; position++) {
            int triangle = near[position];
            int a = triangles[3 * triangle];
            int b = triangles[3 * triangle + 1];
            int c = triangles[3 * triangle + 2];
            if (normal(a, b, c).dot(up) <= 0) {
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

    private boolean fanTouchesOthers(Group group, int blades) {
        for (int position = 0; position < nearCount; position++) {
            int triangle = near[position];
            int a = triangles[3 * triangle];
            int b = triangles[3 * triangle + 1];
            int c = triangles[3 * triangle + 2];
            boolean counts = !group.contains(a) && !group.contains(b) && !group.contains(c);
            for (int side = 0; counts && side < blades; side++) {
                Blade blade = fan.get(side);
                if (blade.box.countIfMeets(a, b, c) == 1 && blade.triangle.touches(other.moveTo(xyz, a, b, c))) {
                    return true;
                }
            }
        }
        return false;
    }
}
