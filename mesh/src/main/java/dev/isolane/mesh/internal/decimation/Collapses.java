package dev.isolane.mesh.internal.decimation;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.mesh.internal.shape.Freedom;
import dev.isolane.mesh.internal.util.Xyz;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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

    /** The other ends of the present node's edges that could not be collapsed. */
    private final IntArrayList refused = new IntArrayList();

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
        costs.update(node);
        refused.clear();
        while (costs.cheapestAt(node) <= reduction.threshold) {
            int head = costs.headAt(node);
            if (!editor.holdsStar(node) || !editor.holdsStar(head)) {
                return false;
            }
            if (collapse(node, head)) {
                return true;
            }
            refused.add(head);
            costs.findCheapest(node, refused);
        }
        return true;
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
        costs.close(gone);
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
