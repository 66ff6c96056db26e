package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.Execution;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * A mesh under repair: tets, the facets of its surfaces and the segments of its feature lines. Changes are a trial
 * until they are {@linkplain #keep kept} or {@linkplain #undo undone}.
 */
final class Draft {
    final Simplices tets;
    final Simplices facets;
    final Simplices segments;
    final Cost cost;
    final int firstNodeCount;

    private final double[] firstCoordinates;
    private final DoubleArrayList xyz;
    private final IntArrayList laterOrigins = new IntArrayList();
    private final List<Vec3> laterHomes = new ArrayList<>();
    private int keptNodeCount;
    private boolean changed;

    private final IntArrayList movedNodes = new IntArrayList();
    private final List<Vec3> movedFrom = new ArrayList<>();
    /** The older tets that the trial has removed or reshaped, and what they cost before it. */
    private final IntArrayList touched = new IntArrayList();

    private final Marks isTouched = new Marks();
    private double costBefore;

    Draft(Mesh tetMesh, Mesh facetMesh, Mesh segmentMesh, Cost cost, Execution execution) {
        this.tets = simplices(4, tetMesh, execution);
        this.facets = simplices(3, facetMesh, execution);
        this.segments = simplices(2, segmentMesh, execution);
        this.cost = cost;
        this.firstNodeCount = tetMesh.nodeCount();
        this.firstCoordinates = tetMesh.coordinates();
        this.xyz = new DoubleArrayList(firstCoordinates);
        this.keptNodeCount = firstNodeCount;
    }

    private static Simplices simplices(int corners, Mesh mesh, Execution execution) {
        return new Simplices(
                corners, mesh.connectivity(), mesh.topology(execution).nodeElements());
    }

    int nodeCount() {
        return xyz.size() / 3;
    }

    /** Returns the coordinates, in an array that may be longer and that adding a node replaces. */
    double[] coordinates() {
        return xyz.elements();
    }

    Vec3 point(int node) {
        return Xyz.point(xyz.elements(), node);
    }

    /** Returns where a node was at first. */
    Vec3 home(int node) {
        return node < firstNodeCount ? Xyz.point(firstCoordinates, node) : laterHomes.get(node - firstNodeCount);
    }

    /** Returns the node itself if it was there at first, and else such a node near it. */
    int origin(int node) {
        return node < firstNodeCount ? node : laterOrigins.getInt(node - firstNodeCount);
    }

    /** Returns twice the vector area of a facet. */
    Vec3 normal(int facet) {
        return Vectors.normal(point(facets.node(facet, 0)), point(facets.node(facet, 1)), point(facets.node(facet, 2)));
    }

    double costOf(int tet) {
        return costOf(tets.node(tet, 0), tets.node(tet, 1), tets.node(tet, 2), tets.node(tet, 3));
    }

    double costOf(int a, int b, int c, int d) {
        cost.gauge.measure(xyz.elements(), a, b, c, d);
        return cost.ofMeasured();
    }

    /** Returns the measures of a tet, which hold until the next is measured. */
    Gauge measure(int tet) {
        cost.gauge.measure(xyz.elements(), tets.node(tet, 0), tets.node(tet, 1), tets.node(tet, 2), tets.node(tet, 3));
        return cost.gauge;
    }

    int addNode(Vec3 point, int beside) {
        laterOrigins.add(origin(beside));
        laterHomes.add(point);
        xyz.size(xyz.size() + 3);
        place(nodeCount() - 1, point);
        return nodeCount() - 1;
    }

    void move(int node, Vec3 target) {
        for (int tet : tets.around(node)) {
            touch(tet);
        }
        movedNodes.add(node);
        movedFrom.add(point(node));
        place(node, target);
    }

    void remove(Simplices from, int simplex) {
        if (from.corners == tets.corners) {
            touch(simplex);
        }
        from.remove(simplex);
    }

    /** Returns the tets that the trial has made or reshaped. */
    int[] changedTets() {
        IntArrayList found = new IntArrayList(touched);
        for (int tet = tets.keptCount(); tet < tets.count(); tet++) {
            found.add(tet);
        }
        found.removeIf(tet -> !tets.isAlive(tet));
        return found.toIntArray();
    }

    /** Returns the cost of what the {@link #changedTets} replace. */
    double costBefore() {
        return costBefore;
    }

    boolean hasChanged() {
        return changed;
    }

    void keep() {
        changed = true;
        tets.keep();
        facets.keep();
        segments.keep();
        keptNodeCount = nodeCount();
        endTrial();
    }

    void undo() {
        tets.undo();
        facets.undo();
        segments.undo();
        for (int index = movedNodes.size() - 1; index >= 0; index--) {
            place(movedNodes.getInt(index), movedFrom.get(index));
        }
        xyz.size(3 * keptNodeCount);
        laterOrigins.size(keptNodeCount - firstNodeCount);
        laterHomes.subList(laterOrigins.size(), laterHomes.size()).clear();
        endTrial();
    }

    private void endTrial() {
        movedNodes.clear();
        movedFrom.clear();
        touched.clear();
        isTouched.clear();
        costBefore = 0;
    }

    private void touch(int tet) {
        if (tet < tets.keptCount() && isTouched.add(tet)) {
            touched.add(tet);
            costBefore += costOf(tet);
        }
    }

    private void place(int node, Vec3 point) {
        Xyz.put(xyz.elements(), node, point);
    }
}
