package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Splits, collapses, flips and moves within one {@link Zone}. One thread's scratch.
 *
 * <p>Operations add up to a trial, which ends with {@link #keep} or {@link #undo}. Each keeps the topology of the solid,
 * of its skin and of its curves, leaves pinned nodes as they are, and happens to periodic images too. One that returns
 * false has changed nothing, unless it had images; then the trial must be undone. Within a trial tets may be inverted
 * and facets may cross, but no such trial is kept. How far the skin may shift is for the policy to say.
 *
 * <p>Two operations are exceptions: {@link #correct} moves a pinned node, and {@link #fuse} merges one.
 *
 * <p>A policy may read the star of a node only if the editor {@linkplain #holds holds} the node.
 */
public final class Editor {
    private static final int ITEMS_AT_ONCE = 256;
    private final EditMesh mesh;
    private final Trial trial;
    private final Flips flips;
    private final LinkCondition links = new LinkCondition();
    private final IntArrayList onEdge = new IntArrayList();

    /** The number of the zone that last asked for a star, negated if it reaches out. No edit in that zone changes that. */
    private int[] starsSeen = new int[0];

    private int zoneNumber;

    Editor(EditMesh mesh, boolean guarded) {
        this.mesh = mesh;
        this.trial = new Trial(mesh, guarded);
        this.flips = new Flips(mesh, trial, this::holds);
    }

    /** Returns an editor of the whole mesh outside any pass, with no guard against crossings. It must {@link #makeRoom}. */
    public static Editor alone(EditMesh mesh) {
        Editor editor = new Editor(mesh, false);
        editor.trial.enter(Zone.whole());
        return editor;
    }

    /** Gets the slots for a trial, if this editor is {@link #alone}. That may replace the array of the coordinates. */
    public void makeRoom() {
        if (!hasRoom()) {
            trial.zone.borrow(mesh, ITEMS_AT_ONCE);
            mesh.grow();
        }
    }

    void enter(Zone zone) {
        trial.enter(zone);
        starsSeen = IntArrays.grow(starsSeen, mesh.nodeSlotCount());
        zoneNumber++;
    }

    public EditMesh mesh() {
        return mesh;
    }

    /** Tells whether a node lies in this zone. */
    public boolean holds(int node) {
        double[] xyz = mesh.coordinates();
        return trial.zone.isWhole()
                || (trial.zone.contains(xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2])
                        && !mesh.images.exist(node));
    }

    /** Tells whether a simplex lies wholly in this zone, and so may be changed. */
    public boolean holds(Simplices kind, int simplex) {
        for (int corner = 0; corner < kind.corners; corner++) {
            if (!holds(kind.node(simplex, corner))) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether all that uses a node lies in this zone, so that it may move or go. */
    public boolean holdsStar(int node) {
        if (trial.zone.isWhole()) {
            return true;
        }
        if (Math.abs(starsSeen[node]) != zoneNumber) {
            boolean held = holds(node)
                    && holdsStar(mesh.tets, node)
                    && holdsStar(mesh.facets, node)
                    && holdsStar(mesh.segments, node);
            starsSeen[node] = held ? zoneNumber : -zoneNumber;
        }
        return starsSeen[node] > 0;
    }

    /** Tells whether the zone has the slots for any one trial. If not, the remaining work needs another pass. */
    public boolean hasRoom() {
        int others = Passes.SPARE_OTHERS / 2;
        return (!mesh.hasTets() || trial.hasSlots(mesh.tets, Passes.SPARE_TETS / 2))
                && trial.hasSlots(mesh.facets, others)
                && trial.hasSlots(mesh.segments, others)
                && trial.zone.spareNodes.size() >= others;
    }

    public boolean move(int node, Vec3 target) {
        if (mesh.isPinned(node)) {
            return false;
        }
        return !(holds(node)
                        && mesh.images.exist(node)
                        && Arrays.stream(mesh.images.of(node)).anyMatch(mesh::isPinned))
                && correct(node, target);
    }

    /** Moves a node even if it is pinned, to where the shape really has it. */
    public boolean correct(int node, Vec3 target) {
        if (!trial.zone.contains(target.x(), target.y(), target.z()) || !holdsStar(node)) {
            return false;
        }
        if (!mesh.images.exist(node)) {
            trial.move(node, target);
            return true;
        }
        Vec3 start = mesh.point(node);
        for (int image : mesh.images.of(node)) {
            trial.move(image, Images.follow(mesh.point(image), start, target));
        }
        return true;
    }

    /** Merges a node into a neighbour, which stays where it is. The simplices that are left keep their slots. */
    public boolean collapse(int node, int target) {
        if (!mesh.images.exist(node)) {
            return collapseOne(node, target);
        }
        int[] ends = mesh.images.ofEdge(node, target);
        boolean done = ends.length == 2 * mesh.images.of(node).length;
        for (int at = 0; done && at < ends.length; at += 2) {
            done = collapseOne(ends[at], ends[at + 1]);
        }
        return done;
    }

    /** Merges a node into a pinned neighbour whatever it lies on, for a feature so small that it counts as rounding. */
    public boolean fuse(int node, int target) {
        int[] ends = mesh.images.ofEdge(node, target);
        boolean done = ends.length == 2 * mesh.images.of(node).length;
        for (int at = 0; done && at < ends.length; at += 2) {
            done = mesh.isPinned(ends[at + 1]) && mergeOne(ends[at], ends[at + 1]);
        }
        return done;
    }

    /** Halves an edge, and returns the new node or {@link Simplices#NONE}. An edge of an open border stays whole. */
    public int split(int from, int to) {
        int[] ends = mesh.images.ofEdge(from, to);
        int[] middles = new int[ends.length / 2];
        for (int edge = 0; edge < middles.length; edge++) {
            middles[edge] = splitOne(ends[2 * edge], ends[2 * edge + 1]);
            if (middles[edge] == Simplices.NONE) {
                return Simplices.NONE;
            }
        }
        mesh.images.group(middles);
        return middles[0];
    }

    /** Splits a tet into four at its centroid, and returns the new node or {@link Simplices#NONE}. */
    public int splitTet(int tet) {
        if (!holds(mesh.tets, tet) || !trial.hasSlots(mesh.tets, 4) || trial.zone.spareNodes.isEmpty()) {
            return Simplices.NONE;
        }
        int[] nodes = mesh.tets.nodes(tet);
        int centre = trial.addNode(mesh.centroid(tet), nodes[0]);
        for (int corner = 1; corner < 4; corner++) {
            addWith(mesh.tets, tet, nodes[corner], centre);
        }
        trial.exchange(mesh.tets, tet, nodes[0], centre);
        return centre;
    }

    /**
     * Joins the nodes around an edge in another way, without that edge. In the skin it turns into the other diagonal of
     * its two facets. The tets around it are replaced by the cheapest, if those cost less than a factor times as much.
     */
    public boolean flipEdge(int from, int to, TetCost cost, double factor) {
        if (!mesh.images.exist(from)) {
            return flips.removeEdge(from, to, cost, factor);
        }
        int[] ends = mesh.images.ofEdge(from, to);
        boolean done = true;
        for (int at = 0; done && at < ends.length; at += 2) {
            done = flips.removeEdge(ends[at], ends[at + 1], cost, factor);
        }
        return done;
    }

    /** Turns the two tets on the face opposite a corner into three, if those cost less than a factor times as much. */
    public boolean flipFace(int tet, int corner, TetCost cost, double factor) {
        return flips.removeFace(tet, corner, cost, factor);
    }

    /** Returns the slots of the tets that the trial has made, reshaped or removed. The caller only reads them. */
    public Marks touchedTets() {
        return trial.touchedTets;
    }

    /** Returns the same for the facets, if the policy is guarded. */
    public TouchedFacets touchedFacets() {
        return trial.touchedFacets;
    }

    /** Returns what the {@link #touchedTets} were when a trial was last kept. */
    public Marks keptTets() {
        return trial.keptTets;
    }

    /** Keeps the trial if all its tets are positive and none of its facets meets another, and else undoes it. */
    public boolean keep() {
        return trial.keep();
    }

    public void undo() {
        trial.undo();
    }

    private boolean holdsStar(Simplices kind, int node) {
        for (int index = 0; index < kind.degree(node); index++) {
            if (!holds(kind, kind.around(node, index))) {
                return false;
            }
        }
        return true;
    }

    private boolean collapseOne(int node, int target) {
        return holdsStar(node) && mesh.mayMerge(node, target) && mergeOne(node, target);
    }

    private boolean mergeOne(int node, int target) {
        boolean legal = holdsStar(node)
                && links.holds(mesh.segments, node, target)
                && links.holds(mesh.facets, node, target)
                && links.holds(mesh.tets, node, target);
        if (legal) {
            merge(mesh.tets, node, target);
            merge(mesh.facets, node, target);
            merge(mesh.segments, node, target);
            trial.removeNode(node);
        }
        return legal;
    }

    private void merge(Simplices kind, int node, int target) {
        while (kind.degree(node) > 0) {
            int simplex = kind.around(node, kind.degree(node) - 1);
            if (kind.has(simplex, target)) {
                trial.remove(kind, simplex);
            } else {
                trial.exchange(kind, simplex, node, target);
            }
        }
    }

    private int splitOne(int from, int to) {
        boolean possible = holds(from)
                && (mesh.hasTets() ? mesh.tets : mesh.facets).joins(from, to)
                && !trial.zone.spareNodes.isEmpty()
                && canHalve(mesh.segments, from, to)
                && canHalve(mesh.tets, from, to)
                && canHalve(mesh.facets, from, to);
        if (!possible || isBorderOrDegenerate(from, to)) {
            return Simplices.NONE;
        }
        int middle = trial.addNode(mesh.point(from).plus(mesh.point(to)).times(0.5), from);
        halve(mesh.tets, from, to, middle);
        halve(mesh.facets, from, to, middle);
        halve(mesh.segments, from, to, middle);
        return middle;
    }

    private boolean isBorderOrDegenerate(int from, int to) {
        mesh.facets.collect(from, to, onEdge);
        return onEdge.size() == 1 || !mesh.areTriangles(onEdge, from, to);
    }

    private boolean canHalve(Simplices kind, int from, int to) {
        kind.collect(from, to, onEdge);
        for (int index = 0; index < onEdge.size(); index++) {
            if (!holds(kind, onEdge.getInt(index))) {
                return false;
            }
        }
        return trial.hasSlots(kind, onEdge.size());
    }

    private void halve(Simplices kind, int from, int to, int middle) {
        kind.collect(from, to, onEdge);
        for (int index = 0; index < onEdge.size(); index++) {
            addWith(kind, onEdge.getInt(index), from, middle);
            trial.exchange(kind, onEdge.getInt(index), to, middle);
        }
    }

    /** Adds a copy of a simplex with one node exchanged. */
    private void addWith(Simplices kind, int simplex, int node, int substitute) {
        int[] nodes = kind.nodes(simplex);
        nodes[kind.cornerOf(simplex, node)] = substitute;
        trial.add(kind, kind.origin(simplex), nodes);
    }
}
