package dev.isolane.mesh.internal.edit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/** Removes edges and faces by joining the same nodes in another way. One thread's scratch. */
final class Flips {
    private final EditMesh mesh;
    private final Simplices tets;
    private final Simplices facets;
    private final Trial trial;
    private final IntPredicate held;
    private final Ring ring;
    private final IntArrayList sides = new IntArrayList();

    Flips(EditMesh mesh, Trial trial, IntPredicate held) {
        this.mesh = mesh;
        this.tets = mesh.tets;
        this.facets = mesh.facets;
        this.trial = trial;
        this.held = held;
        this.ring = new Ring(tets, trial);
    }

    boolean removeFace(int tet, int corner, TetCost cost, double factor) {
        int near = tets.node(tet, corner);
        int a = tets.nodeOpposite(tet, corner, 0);
        int b = tets.nodeOpposite(tet, corner, 1);
        int c = tets.nodeOpposite(tet, corner, 2);
        if (!held.test(near) || !held.test(a) || !held.test(b) || !held.test(c) || !trial.hasSlots(tets, 3)) {
            return false;
        }
        int neighbour = tets.find(a, b, c, tet);
        if (neighbour == Simplices.NONE || facets.find(a, b, c, Simplices.NONE) != Simplices.NONE) {
            return false;
        }
        int far = tets.nodeBesides(neighbour, a, b, c);
        double bound = factor * (cost.of(tet) + cost.of(neighbour));
        double sum = cost.of(near, far, a, b);
        sum += sum < bound ? cost.of(near, far, b, c) : 0;
        sum += sum < bound ? cost.of(near, far, c, a) : 0;
        if (!(sum < bound) || !held.test(far) || isEdge(near, far)) {
            return false;
        }
        trial.remove(tets, tet);
        trial.remove(tets, neighbour);
        trial.add(tets, tets.origin(tet), near, far, a, b);
        trial.add(tets, tets.origin(tet), near, far, b, c);
        trial.add(tets, tets.origin(neighbour), near, far, c, a);
        return true;
    }

    boolean removeEdge(int from, int to, TetCost cost, double factor) {
        if (!held.test(from) || !held.test(to) || mesh.segments.joins(from, to)) {
            return false;
        }
        facets.collect(from, to, sides);
        if (!sides.isEmpty()) {
            return sides.size() == 2 && mesh.areTriangles(sides, from, to) && turnEdge(from, to, cost, factor);
        }
        if (!ring.gather(from, to, Simplices.NONE) || !ring.isClosed() || ring.size < 3 || !ring.canChange(held)) {
            return false;
        }
        int last = ring.size - 1;
        if (ring.plan(0, last, cost, factor * ring.cost(cost)) == Double.POSITIVE_INFINITY || !ring.isNew(0, last)) {
            return false;
        }
        ring.remove();
        ring.fill(0, last);
        return true;
    }

    private boolean turnEdge(int from, int to, TetCost cost, double factor) {
        int first = sides.getInt(0);
        int second = sides.getInt(1);
        int left = facets.nodeBesides(first, from, to, to);
        int right = facets.nodeBesides(second, from, to, to);
        if (left == right
                || !held.test(left)
                || !held.test(right)
                || facets.joins(left, right)
                || mesh.segments.joins(left, right)) {
            return false;
        }
        if (mesh.hasTets() && !(ring.gather(from, to, left) && refillArcs(left, right, cost, factor))) {
            return false;
        }
        trial.exchange(facets, first, to, right);
        trial.exchange(facets, second, from, left);
        return true;
    }

    /** The skin cuts the ring into one arc at the boundary, and into two at an interface. */
    private boolean refillArcs(int left, int right, TetCost cost, double factor) {
        int cut = ring.isClosed() ? ring.placeOf(right) : ring.size;
        boolean dropsTet = cut == 1 || cut == ring.size - 1;
        if (!ring.canChange(held) || (!dropsTet && tets.joins(left, right))) {
            return false;
        }
        double bound = factor * ring.cost(cost);
        boolean cheaper = ring.plan(0, cut, cost, bound) + ring.plan(cut, ring.size, cost, bound) < bound;
        if (!cheaper || !ring.isNew(0, cut) || !ring.isNew(cut, ring.size)) {
            return false;
        }
        ring.remove();
        ring.fill(0, cut);
        ring.fill(cut, ring.size);
        return true;
    }

    private boolean isEdge(int from, int to) {
        return tets.joins(from, to) || facets.joins(from, to) || mesh.segments.joins(from, to);
    }
}
