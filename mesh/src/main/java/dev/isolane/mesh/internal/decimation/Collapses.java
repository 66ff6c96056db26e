package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.mesh.internal.shape.Freedom;
import dev.isolane.mesh.internal.util.Xyz;
import org.jspecify.annotations.Nullable;

/** Collapses the cheapest edge at each node of a zone, if the shape allows. One thread's scratch. */
final class Collapses {
    private final Reduction reduction;
    private final Editor editor;
    private final EditMesh mesh;
    private final Quadrics quadrics;
    private final EdgeCosts costs;
    private final Cavity cavity;
    private final @Nullable ToleranceGuard tolerance;

    /** The edges of the present node that are still to be tried. */
    private int[] heads = new int[0];

    private float[] headCosts = new float[0];

    Collapses(Reduction reduction, Editor editor, @Nullable ToleranceGuard tolerance) {
        this.reduction = reduction;
        this.editor = editor;
        this.mesh = editor.mesh();
        this.quadrics = reduction.quadrics;
        this.costs = reduction.costs;
        this.cavity = new Cavity(mesh, reduction.given.normals);
        this.tolerance = tolerance;
    }

    void run(Zone zone) {
        for (int index = 0; index < zone.items.size(); index++) {
            reduction.job.poll(Decimation.STAGE, index);
            int node = zone.items.getInt(index);
            if (!collapseCheapest(node)) {
                zone.leftOver.add(node);
            }
        }
    }

    /** Tries a node's edges up to the round's threshold. Returns false if one reaches too near to the zone's border. */
    private boolean collapseCheapest(int node) {
        int count = listEdges(node);
        while (true) {
            int best = cheapestOf(count);
            if (best < 0 || headCosts[best] > reduction.threshold) {
                costs.setCheapest(node, best < 0 ? EdgeCosts.NEVER : headCosts[best]);
                return true;
            }
            if (!editor.holdsStar(node) || !editor.holdsStar(heads[best])) {
                return false;
            }
            if (collapse(node, heads[best])) {
                return true;
            }
            headCosts[best] = EdgeCosts.NEVER;
        }
    }

    private int listEdges(int node) {
        int degree = mesh.facets.degree(node);
        if (heads.length < degree) {
            heads = new int[2 * degree];
            headCosts = new float[2 * degree];
        }
        int count = 0;
        for (int index = 0; index < degree; index++) {
            int neighbour = mesh.nodeAfter(mesh.facets.around(node, index), node, 1);
            if (neighbour > node) {
                heads[count] = neighbour;
                headCosts[count++] = costs.of(node, neighbour);
            }
        }
        return count;
    }

    private int cheapestOf(int count) {
        int best = -1;
        float least = EdgeCosts.NEVER;
        for (int index = 0; index < count; index++) {
            if (headCosts[index] < least) {
                least = headCosts[index];
                best = index;
            }
        }
        return best;
    }

    /** The end that fits better is kept. It moves if both ends may go, and else or failing that it stays. */
    private boolean collapse(int tail, int head) {
        boolean tailGoes = costs.mayMerge(tail, head);
        boolean headGoes = costs.mayMerge(head, tail);
        boolean keepsHead = tailGoes && (!headGoes || fitsBetter(head, tail));
        int gone = keepsHead ? tail : head;
        int kept = keepsHead ? head : tail;
        cavity.moveTo(gone, kept);
        if (!cavity.avoidsBorder()) {
            return false;
        }
        VolumePlane plane = cavity.volumePlane(quadrics.debt(gone) + quadrics.debt(kept));
        Freedom freedom = tailGoes && headGoes && reduction.given.aim.movesNodes() ? cavity.freedom() : Freedom.NONE;
        if (freedom.dimensions() >= 2) {
            Vec3 offset = quadrics.bestOffset(gone, kept, cavity.toGone(), freedom, plane);
            if (offset.isFinite() && merge(gone, kept, intoBox(mesh.point(kept).plus(offset)), plane)) {
                return true;
            }
        }
        return merge(gone, kept, mesh.point(kept), plane);
    }

    private boolean fitsBetter(int node, int other) {
        Vec3 toNode = Xyz.step(mesh.coordinates(), other, node);
        return quadrics.error(node) + quadrics.error(other, toNode)
                <= quadrics.error(other) + quadrics.error(node, toNode.times(-1));
    }

    private Vec3 intoBox(Vec3 point) {
        Vec3 low = reduction.given.box.min();
        Vec3 high = reduction.given.box.max();
        return new Vec3(
                Math.max(low.x(), Math.min(point.x(), high.x())),
                Math.max(low.y(), Math.min(point.y(), high.y())),
                Math.max(low.z(), Math.min(point.z(), high.z())));
    }

    private boolean merge(int gone, int kept, Vec3 place, VolumePlane plane) {
        Vec3 offset = place.minus(mesh.point(kept));
        boolean moves = offset.dot(offset) > 0;
        double debt = plane.lossAt(offset);
        double area = quadrics.area(gone) + quadrics.area(kept);
        boolean wanted = !(Math.abs(debt) > reduction.given.mostDebt(mesh.facets.around(gone, 0), area))
                && cavity.staysUpright(offset, moves)
                && (tolerance == null || tolerance.allows(cavity, gone, place, moves));
        if (!wanted || !edit(gone, kept, moves ? place : null)) {
            return false;
        }
        if (tolerance != null) {
            tolerance.commit();
        }
        quadrics.merge(gone, offset.minus(cavity.toGone()), kept, offset, debt);
        costs.setCheapest(gone, EdgeCosts.NEVER);
        costs.outdate(kept);
        for (int index = 0; index < cavity.changing(true); index++) {
            costs.outdate(cavity.rimNode(index, 0));
        }
        return true;
    }

    private boolean edit(int gone, int kept, @Nullable Vec3 place) {
        if (editor.collapse(gone, kept) && (place == null || editor.move(kept, place))) {
            return editor.keep();
        }
        editor.undo();
        return false;
    }
}
