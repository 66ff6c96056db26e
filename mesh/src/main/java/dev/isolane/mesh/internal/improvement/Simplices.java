package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.Adjacency;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Segments, triangles or tets that can be added and removed, with an undo back to the last {@link #keep}. Numbers are
 * not reused. Each has an origin: the one among the first that it descends from.
 */
final class Simplices {
    final int corners;
    final int firstCount;

    private final Adjacency firstStars;
    private final IntArrayList nodes;
    private final IntArrayList laterOrigins = new IntArrayList();
    private boolean[] removed;
    private final IntArrayList removedLately = new IntArrayList();
    /** Only the nodes that were looked at have a list of their own. */
    private @Nullable IntArrayList[] stars;

    private int keptCount;

    Simplices(int corners, int[] connectivity, Adjacency nodeElements) {
        this.corners = corners;
        this.firstCount = connectivity.length / corners;
        this.firstStars = nodeElements;
        this.nodes = new IntArrayList(connectivity.length + connectivity.length / 16);
        this.stars = new IntArrayList[nodeElements.rows()];
        this.removed = new boolean[firstCount];
        this.keptCount = firstCount;
        nodes.addElements(0, connectivity);
    }

    /** Returns how many there have been, removed ones included. */
    int count() {
        return firstCount + laterOrigins.size();
    }

    boolean isAlive(int simplex) {
        return !removed[simplex];
    }

    int node(int simplex, int corner) {
        return nodes.elements()[corners * simplex + corner];
    }

    int[] nodes(int simplex) {
        return Arrays.copyOfRange(nodes.elements(), corners * simplex, corners * (simplex + 1));
    }

    /** Returns the nodes of a simplex with one of them exchanged. */
    int[] nodesWith(int simplex, int old, int substitute) {
        int[] changed = nodes(simplex);
        changed[cornerOf(simplex, old)] = substitute;
        return changed;
    }

    int origin(int simplex) {
        return simplex < firstCount ? simplex : laterOrigins.getInt(simplex - firstCount);
    }

    /** Returns the position of a node in a simplex, or -1. */
    int cornerOf(int simplex, int node) {
        for (int corner = 0; corner < corners; corner++) {
            if (node(simplex, corner) == node) {
                return corner;
            }
        }
        return -1;
    }

    boolean has(int simplex, int node) {
        return cornerOf(simplex, node) >= 0;
    }

    int degree(int node) {
        IntArrayList star = node < stars.length ? stars[node] : null;
        if (star != null) {
            return star.size();
        }
        return firstDegree(node);
    }

    int firstDegree(int node) {
        return node < firstStars.rows() ? firstStars.size(node) : 0;
    }

    /** Returns a copy of the list of those that use a node. */
    int[] around(int node) {
        return degree(node) == 0 ? IntArrays.EMPTY_ARRAY : star(node).toIntArray();
    }

    /** Returns those that use both nodes. */
    int[] around(int node, int other) {
        int[] found = around(node);
        int count = 0;
        for (int simplex : found) {
            if (has(simplex, other)) {
                found[count++] = simplex;
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    boolean joins(int node, int other) {
        return find(node, other, other, -1) >= 0;
    }

    /** Returns one that uses three nodes and is not the one left out, or -1. */
    int find(int first, int second, int third, int leftOut) {
        if (degree(first) == 0) {
            return -1;
        }
        IntArrayList star = star(first);
        for (int index = 0; index < star.size(); index++) {
            int simplex = star.getInt(index);
            if (simplex != leftOut && has(simplex, second) && has(simplex, third)) {
                return simplex;
            }
        }
        return -1;
    }

    void add(int origin, int... simplexNodes) {
        nodes.addElements(nodes.size(), simplexNodes);
        laterOrigins.add(origin);
        removed = BooleanArrays.grow(removed, count());
        link(count() - 1);
    }

    void remove(int simplex) {
        unlink(simplex);
        removed[simplex] = true;
        removedLately.add(simplex);
    }

    /** Returns the number of the first one added since the last {@link #keep}. */
    int keptCount() {
        return keptCount;
    }

    void keep() {
        keptCount = count();
        removedLately.clear();
    }

    void undo() {
        for (int index = 0; index < removedLately.size(); index++) {
            int simplex = removedLately.getInt(index);
            if (simplex < keptCount) {
                link(simplex);
            }
        }
        for (int simplex = keptCount; simplex < count(); simplex++) {
            if (isAlive(simplex)) {
                unlink(simplex);
            }
        }
        for (int index = 0; index < removedLately.size(); index++) {
            removed[removedLately.getInt(index)] = false;
        }
        removedLately.clear();
        nodes.size(corners * keptCount);
        laterOrigins.size(keptCount - firstCount);
    }

    private void link(int simplex) {
        for (int corner = 0; corner < corners; corner++) {
            star(node(simplex, corner)).add(simplex);
        }
    }

    private void unlink(int simplex) {
        for (int corner = 0; corner < corners; corner++) {
            star(node(simplex, corner)).rem(simplex);
        }
    }

    private IntArrayList star(int node) {
        if (node >= stars.length) {
            stars = Arrays.copyOf(stars, node + node / 8 + 1);
        }
        IntArrayList star = stars[node];
        if (star == null) {
            star = node < firstStars.rows()
                    ? new IntArrayList(firstStars.items(), firstStars.start(node), firstStars.size(node))
                    : new IntArrayList();
            stars[node] = star;
        }
        return star;
    }
}
