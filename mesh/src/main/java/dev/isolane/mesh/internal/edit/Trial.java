package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Marks;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The changes since a mesh was last settled, with a journal to undo them. It is kept only if every tet that it has made
 * or reshaped is positive, and no such facet meets another. One thread's scratch.
 */
final class Trial {
    private static final int ADDED = 0;
    private static final int REMOVED = 1;
    private static final int EXCHANGED = 2;
    private static final int MOVED = 3;
    private static final int NODE_ADDED = 4;
    private static final int NODE_REMOVED = 5;

    /** An entry is one of the above, the corners of its kind of simplex, the simplex or node, and two more nodes. */
    private static final int ENTRY = 5;

    Zone zone = new Zone(new double[6]);

    /** The slots of the tets that the trial has made, reshaped or removed, and those of the last one that was kept. */
    Marks touchedTets = new Marks();

    Marks keptTets = new Marks();

    /** Stays empty unless crossings are guarded against. */
    final TouchedFacets touchedFacets;

    private final EditMesh mesh;
    private final @Nullable CrossingGuard guard;
    private final DoubleArrayList movedFrom = new DoubleArrayList();
    private int[] journal = new int[0];
    private int length;

    Trial(EditMesh mesh, boolean guarded) {
        this.mesh = mesh;
        this.touchedFacets = new TouchedFacets(mesh);
        this.guard = guarded ? new CrossingGuard(mesh, touchedFacets) : null;
    }

    void enter(Zone entered) {
        zone = entered;
        if (guard != null) {
            guard.enter(entered);
        }
    }

    boolean hasSlots(Simplices kind, int count) {
        return zone.spares(kind).size() >= count;
    }

    void add(Simplices kind, int origin, int... nodes) {
        int slot = zone.spares(kind).popInt();
        touch(kind, slot);
        kind.fill(slot, origin, nodes);
        note(ADDED, kind.corners, slot, 0, 0);
    }

    void remove(Simplices kind, int simplex) {
        touch(kind, simplex);
        note(REMOVED, kind.corners, simplex, kind.node(simplex, 0), 0);
        kind.empty(simplex);
    }

    void exchange(Simplices kind, int simplex, int node, int substitute) {
        touch(kind, simplex);
        kind.exchange(simplex, node, substitute);
        note(EXCHANGED, kind.corners, simplex, node, substitute);
    }

    int addNode(Vec3 point, int beside) {
        int node = zone.spareNodes.popInt();
        mesh.startNode(node, point, beside);
        note(NODE_ADDED, 0, node, 0, 0);
        return node;
    }

    /** Notes that nothing uses a node any more. */
    void removeNode(int node) {
        if (!mesh.isFirst(node)) {
            note(NODE_REMOVED, 0, node, 0, 0);
        }
    }

    void move(int node, Vec3 target) {
        for (int index = 0; index < mesh.tets.degree(node); index++) {
            touchedTets.add(mesh.tets.around(node, index));
        }
        for (int index = 0; guard != null && index < mesh.facets.degree(node); index++) {
            touchedFacets.add(mesh.facets.around(node, index));
        }
        movedFrom.addElements(movedFrom.size(), mesh.coordinates(), 3 * node, 3);
        Xyz.put(mesh.coordinates(), node, target);
        note(MOVED, 0, node, 0, 0);
    }

    /** Keeps the changes if they are legal, and else undoes them. */
    boolean keep() {
        if (!areTetsPositive() || (guard != null && !guard.allowsChanges())) {
            undo();
            return false;
        }
        for (int at = 0; at < length; at += ENTRY) {
            if (journal[at] == REMOVED) {
                zone.spares(kindOf(at)).push(journal[at + 2]);
            } else if (journal[at] == NODE_REMOVED) {
                freeNode(journal[at + 2]);
            }
        }
        Marks earlier = keptTets;
        keptTets = touchedTets;
        touchedTets = earlier;
        end();
        return true;
    }

    void undo() {
        for (int at = length - ENTRY; at >= 0; at -= ENTRY) {
            int subject = journal[at + 2];
            switch (journal[at]) {
                case ADDED -> {
                    kindOf(at).empty(subject);
                    zone.spares(kindOf(at)).push(subject);
                }
                case REMOVED -> kindOf(at).refill(subject, journal[at + 3]);
                case EXCHANGED -> kindOf(at).exchange(subject, journal[at + 4], journal[at + 3]);
                case MOVED -> {
                    movedFrom.getElements(movedFrom.size() - 3, mesh.coordinates(), 3 * subject, 3);
                    movedFrom.size(movedFrom.size() - 3);
                }
                case NODE_ADDED -> freeNode(subject);
                default -> {}
            }
        }
        end();
    }

    private boolean areTetsPositive() {
        Simplices tets = mesh.tets;
        for (int index = 0; index < touchedTets.size(); index++) {
            int tet = touchedTets.get(index);
            if (tets.isAlive(tet) && !(mesh.determinant(tet) > 0)) {
                return false;
            }
        }
        return true;
    }

    private void freeNode(int node) {
        mesh.images.forget(node);
        zone.spareNodes.push(node);
    }

    private void end() {
        length = 0;
        movedFrom.clear();
        touchedTets.clear();
        if (guard != null) {
            guard.settle();
            touchedFacets.clear();
        }
    }

    private void touch(Simplices kind, int simplex) {
        if (kind.corners == 4) {
            touchedTets.add(simplex);
        } else if (kind.corners == 3 && guard != null) {
            touchedFacets.add(simplex);
        }
    }

    private Simplices kindOf(int entry) {
        return switch (journal[entry + 1]) {
            case 2 -> mesh.segments;
            case 3 -> mesh.facets;
            default -> mesh.tets;
        };
    }

    private void note(int change, int corners, int subject, int node, int substitute) {
        if (length == journal.length) {
            journal = Arrays.copyOf(journal, 2 * length + ENTRY);
        }
        journal[length] = change;
        journal[length + 1] = corners;
        journal[length + 2] = subject;
        journal[length + 3] = node;
        journal[length + 4] = substitute;
        length += ENTRY;
    }
}
