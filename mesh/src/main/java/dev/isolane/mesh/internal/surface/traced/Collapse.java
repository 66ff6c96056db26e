package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.surface.Rim;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Collapses a group of a fragment's nodes into one, if the surface stays a manifold and no triangle goes flat. */
final class Collapse {
    /** Twice the least area, in cell faces. The smallest triangle of unmerged crossings is a hundred times this. */
    private static final double FLAT = 1e-8;

    private final Fragment fragment;

    /** The triangle corners at each node, as linked lists. They are made when first needed. */
    private int[] firstCorner = new int[0];

    private int[] nextCorner = new int[0];

    private final IntArrayList survivors = new IntArrayList();
    private final IntArrayList vanishing = new IntArrayList();
    private final Rim rim = new Rim();

    Collapse(Fragment fragment) {
        this.fragment = fragment;
    }

    /** Replaces the group by one of its nodes, at the given place, or returns false and changes nothing. */
    boolean tryInto(IntArrayList group, int kept, Vec3 place, boolean forbidFolds) {
        if (firstCorner.length == 0) {
            linkCorners();
        }
        sortTriangles(group);
        if (!rim.isSound() || !survivorsKeepArea(place, forbidFolds)) {
            return false;
        }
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
        firstCorner = new int[fragment.nodeCount()];
        nextCorner = new int[fragment.triangles.size()];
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
            Vec3 tail = fragment.place(nodeAfter(corner, 1));
            Vec3 farSide = fragment.place(nodeAfter(corner, 2)).minus(tail);
            Vec3 normal = farSide.cross(place.minus(tail));
            if (normal.dot(normal) < FLAT * FLAT) {
                return false;
            }
            if (forbidFolds) {
                Vec3 formerPlace = fragment.place(nodeAfter(corner, 0));
                if (normal.dot(farSide.cross(formerPlace.minus(tail))) <= 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
