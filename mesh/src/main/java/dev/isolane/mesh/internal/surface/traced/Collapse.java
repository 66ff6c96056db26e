package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.surface.Rim;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Collapses a group of a fragment's nodes into one, if the surface stays a manifold, no triangle goes flat and none comes
 * to touch another.
 */
final class Collapse {
    private final Fragment fragment;

    private final Clearance clearance;

    /** The place of each node, followed by that of the merge on trial. */
    private final double[] xyz;

    private final int trial;

    /** The triangle corners at each node, as linked lists. */
    private final int[] firstCorner;

    private final int[] nextCorner;

    private final IntArrayList survivors = new IntArrayList();
    private final IntArrayList vanishing = new IntArrayList();
    private final Rim rim = new Rim();

    Collapse(Fragment fragment, double snap) {
        this.fragment = fragment;
        trial = fragment.nodeCount();
        xyz = new double[3 * (trial + 1)];
        for (int node = 0; node < trial; node++) {
            Xyz.put(xyz, node, fragment.place(node));
        }
        clearance = new Clearance(fragment, xyz, snap);
        firstCorner = new int[fragment.nodeCount()];
        nextCorner = new int[fragment.triangles.size()];
        linkCorners();
    }

    /** Replaces the group by one of its nodes, at the given place, or returns false and changes nothing. */
    boolean tryInto(IntArrayList group, int kept, Vec3 place, boolean forbidFolds) {
        Xyz.put(xyz, trial, place);
        sortTriangles(group);
        if (!rim.isSound() || !survivorsKeepArea(place, forbidFolds) || !clearance.allows(group, trial, rim)) {
            return false;
        }
        Xyz.put(xyz, kept, place);
        for (int corner : survivors) {
            fragment.triangles.set(corner, kept);
        }
        for (int corner : vanishing) {
            fragment.triangles.set(corner - corner % 3, Fragment.NONE);
        }
        for (int member : group) {
            fragment.merged.set(member);
        }
        return true;
    }

    private void linkCorners() {
        Arrays.fill(firstCorner, Fragment.NONE);
        for (int corner = 0; corner < nextCorner.length; corner++) {
            int node = fragment.triangles.getInt(corner);
            nextCorner[corner] = firstCorner[node];
            firstCorner[node] = corner;
        }
    }

    private void sortTriangles(IntArrayList group) {
        survivors.clear();
        vanishing.clear();
        rim.clear();
        for (int member : group) {
            for (int corner = firstCorner[member]; corner != Fragment.NONE; corner = nextCorner[corner]) {
                if (!fragment.isAlive(corner / 3)) {
                    continue;
                }
                int tail = nodeAfter(corner, 1);
                int head = nodeAfter(corner, 2);
                if (group.contains(tail)) {
                    vanishing.add(corner);
                } else if (group.contains(head)) {
                    vanishing.add(corner);
                    rim.addTip(tail);
                } else {
                    survivors.add(corner);
                    rim.addSide(tail, head);
                }
            }
        }
    }

    private int nodeAfter(int corner, int steps) {
        return fragment.triangles.getInt(corner - corner % 3 + (corner + steps) % 3);
    }

    private boolean survivorsKeepArea(Vec3 place, boolean forbidFolds) {
        for (int corner : survivors) {
            Vec3 tail = Xyz.point(xyz, nodeAfter(corner, 1));
            Vec3 farSide = Xyz.point(xyz, nodeAfter(corner, 2)).minus(tail);
            Vec3 normal = farSide.cross(place.minus(tail));
            if (normal.length() <= Vectors.FLAT * farSide.dot(farSide)) {
                return false;
            }
            if (forbidFolds) {
                Vec3 formerPlace = Xyz.point(xyz, nodeAfter(corner, 0));
                if (normal.dot(farSide.cross(formerPlace.minus(tail))) <= 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
