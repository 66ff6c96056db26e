package dev.isolane.mesh.surface;

import dev.isolane.field.Vec3;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Collapses a group of a patch's nodes into one, if the surface stays a manifold and no triangle goes flat.
 *
 * <p>The triangles with one corner in the group survive. Their far sides must form a single chain or ring that passes
 * no node twice, for that is what lies around a node of a manifold.
 */
final class Collapse {
    /** Twice the least area, in cell faces. The smallest triangle of unmerged crossings is a hundred times this. */
    private static final double FLAT = 1e-8;

    private final Patch patch;

    /** The triangle corners at each node, as linked lists. They are made when first needed. */
    private int[] firstCorner = new int[0];

    private int[] nextCorner = new int[0];

    private final IntArrayList survivors = new IntArrayList();
    private final IntArrayList vanishing = new IntArrayList();
    private final IntArrayList tails = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();

    Collapse(Patch patch) {
        this.patch = patch;
    }

    /** Replaces the group by one of its nodes, at the given place, or returns false and changes nothing. */
    boolean tryInto(IntArrayList group, int kept, Vec3 place, boolean forbidFolds) {
        if (firstCorner.length == 0) {
            linkCorners();
        }
        sortTriangles(group);
        if (!farSidesFormOneChain() || !vanishingNodesSurvive(group) || !survivorsKeepArea(place, forbidFolds)) {
            return false;
        }
        for (int corner : survivors) {
            patch.triangles.set(corner, kept);
        }
        for (int corner : vanishing) {
            patch.triangles.set(corner - corner % 3, Patch.NONE);
        }
        for (int member : group) {
            patch.merged.set(member);
        }
        return true;
    }

    private void linkCorners() {
        firstCorner = new int[patch.nodeCount()];
        nextCorner = new int[patch.triangles.size()];
        Arrays.fill(firstCorner, Patch.NONE);
        for (int corner = 0; corner < nextCorner.length; corner++) {
            int node = patch.triangles.getInt(corner);
            nextCorner[corner] = firstCorner[node];
            firstCorner[node] = corner;
        }
    }

    private void sortTriangles(IntArrayList group) {
        survivors.clear();
        vanishing.clear();
        tails.clear();
        heads.clear();
        for (int member : group) {
            for (int corner = firstCorner[member]; corner != Patch.NONE; corner = nextCorner[corner]) {
                if (!patch.isAlive(corner / 3)) {
                    continue;
                }
                if (group.contains(nodeAfter(corner, 1)) || group.contains(nodeAfter(corner, 2))) {
                    vanishing.add(corner);
                } else {
                    survivors.add(corner);
                    tails.add(nodeAfter(corner, 1));
                    heads.add(nodeAfter(corner, 2));
                }
            }
        }
    }

    private int nodeAfter(int corner, int steps) {
        return patch.triangles.getInt(corner - corner % 3 + (corner + steps) % 3);
    }

    private boolean farSidesFormOneChain() {
        int start = 0;
        boolean open = false;
        for (int side = 0; side < tails.size(); side++) {
            if (tails.indexOf(tails.getInt(side)) != side || heads.indexOf(heads.getInt(side)) != side) {
                return false;
            }
            if (!heads.contains(tails.getInt(side))) {
                start = side;
                open = true;
            }
        }
        if (!open && tails.size() < 3) {
            return false;
        }
        int length = 0;
        int side = start;
        do {
            length++;
            side = tails.indexOf(heads.getInt(side));
        } while (side >= 0 && side != start);
        return length == tails.size();
    }

    /** A node whose triangles all vanish would be left unused. */
    private boolean vanishingNodesSurvive(IntArrayList group) {
        for (int corner : vanishing) {
            int node = nodeAfter(corner, 1);
            if (!group.contains(node) && !tails.contains(node) && !heads.contains(node)) {
                return false;
            }
        }
        return true;
    }

    private boolean survivorsKeepArea(Vec3 place, boolean forbidFolds) {
        for (int side = 0; side < survivors.size(); side++) {
            Vec3 tail = patch.place(tails.getInt(side));
            Vec3 farSide = patch.place(heads.getInt(side)).minus(tail);
            Vec3 normal = farSide.cross(place.minus(tail));
            if (normal.dot(normal) < FLAT * FLAT) {
                return false;
            }
            if (forbidFolds
                    && normal.dot(farSide.cross(patch.place(nodeAfter(survivors.getInt(side), 0))
                                    .minus(tail)))
                            <= 0) {
                return false;
            }
        }
        return true;
    }
}
