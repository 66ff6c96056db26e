package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.surface.Rim;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;

/**
 * Makes a group one node, if the surface stays a manifold, no triangle goes flat and none comes to touch
 * another. The surviving triangles then form a fan around that node. One thread's scratch.
 */
final class Collapse {
    private static final int REFUSED = -1;

    private final double[] xyz;
    private final Surroundings surroundings;
    private final Group group;
    private final Clearance clearance;
    private final Rim rim = new Rim();

    /** A snap must neither fold a triangle nor close a hole in the bounds. What lies at a sample is too small for either to count. */
    private final boolean snaps;

    Collapse(RawSurface surface, Surroundings surroundings, Group group, boolean snaps) {
        this.xyz = surface.places;
        this.surroundings = surroundings;
        this.group = group;
        this.clearance = new Clearance(surface, surroundings);
        this.snaps = snaps;
    }

    /**
     * Merges the group into a member, at the place of a node, or else returns false and changes nothing. The caller tags the member.
     *
     * @param slot that of the group's sample
     * @param isEnclosed whether the triangles are known to go all around the group, as they do away from an open border
     */
    boolean tryInto(int kept, int centre, int slot, boolean isEnclosed) {
        int faced = facingsOfFan(centre);
        if (faced == REFUSED) {
            return false;
        }
        boolean allowed = (isEnclosed && staysOneSheet(slot, faced)) || passesAllTests(centre);
        if (allowed) {
            Xyz.put(xyz, kept, Xyz.point(xyz, centre));
            group.mergeInto(kept, faced);
            surroundings.restrictAround(slot, faced);
        }
        return allowed;
    }

    /**
     * The quick answer for smooth surfaces. Along a line, triangles face forwards and backwards in turn. So if all that are
     * near face one way, none lies over another. A fan with the same rim that faces that way too covers just what it
     * replaces, and that once. So it is a disc, and it touches nothing.
     */
    private boolean staysOneSheet(int slot, int facedByFan) {
        return (facedByFan & surroundings.facingsNear(slot)) != 0 && group.losesOnlyMembers();
    }

    private boolean passesAllTests(int centre) {
        group.traceRim(rim);
        if (!rim.isSound()) {
            return false;
        }
        boolean closesHole = rim.isRing() && !group.losesOnlyMembers();
        return !(snaps && closesHole) && clearance.allows(group, centre, rim);
    }

    /** Returns the {@link Facings} that the whole fan has, or {@link #REFUSED} if a triangle goes flat or folds. */
    private int facingsOfFan(int centre) {
        int faced = Facings.ALL;
        for (int survivor = 0; survivor < group.survivorCount(); survivor++) {
            int tail = group.nodeOfSurvivor(survivor, 1);
            Vec3 farSide = Xyz.step(xyz, tail, group.nodeOfSurvivor(survivor, 2));
            Vec3 normal = farSide.cross(Xyz.step(xyz, tail, centre));
            Vec3 formerNormal = farSide.cross(Xyz.step(xyz, tail, group.nodeOfSurvivor(survivor, 0)));
            double flat = Vectors.FLAT * farSide.dot(farSide);
            if (normal.dot(normal) <= flat * flat || (normal.dot(formerNormal) <= 0 && snaps)) {
                return REFUSED;
            }
            faced &= Facings.of(normal.x(), normal.y(), normal.z());
        }
        return faced;
    }
}
