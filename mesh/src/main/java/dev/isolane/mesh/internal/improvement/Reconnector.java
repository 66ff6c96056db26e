package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Simplices;
import java.util.stream.IntStream;

/** The flips, collapses and splits that the shape allows. After a failure the trial must be undone. */
final class Reconnector {
    /** A flip for its own sake must bring the cost below this share of what it was. */
    private static final double WORTHWHILE = 0.98;

    private final Editor editor;
    private final EditMesh mesh;
    private final TrialCosts costs;
    private final ShapeRules rules;

    Reconnector(Editor editor, TrialCosts costs, ShapeRules rules) {
        this.editor = editor;
        this.mesh = editor.mesh();
        this.costs = costs;
        this.rules = rules;
    }

    /** Removes an edge or a face of a tet if that lowers the cost. If it does not, it has changed nothing. */
    boolean flipAny(int tet) {
        for (int first = 0; first < 4; first++) {
            for (int second = first + 1; second < 4; second++) {
                int from = mesh.tets.node(tet, first);
                int to = mesh.tets.node(tet, second);
                if (!mesh.images.exist(from, to) && flipEdge(from, to, WORTHWHILE)) {
                    return true;
                }
            }
        }
        for (int corner = 0; corner < 4; corner++) {
            if (flipFace(tet, corner, WORTHWHILE)) {
                return true;
            }
        }
        return false;
    }

    /** Removes an edge, if the cost grows by less than a factor. */
    boolean flipEdge(int from, int to, double factor) {
        return allowsForAll(from, to, rules::allowsTurn) && editor.flipEdge(from, to, costs, factor);
    }

    boolean flipFace(int tet, int corner, double factor) {
        return editor.flipFace(tet, corner, costs, factor);
    }

    boolean collapse(int node, int target, double factor) {
        return mesh.mayMerge(node, target)
                && costs.canAffordMerge(node, target, factor)
                && allowsForAll(node, target, rules::allowsMerge)
                && editor.collapse(node, target);
    }

    /** Halves an edge. That alone seldom helps, but it gives moves and flips more to work with. */
    boolean split(int from, int to) {
        int middle = editor.split(from, to);
        if (middle == Simplices.NONE) {
            return false;
        }
        Vec3 start = mesh.point(middle);
        for (Vec3 target : rules.landingsBetween(middle, from, to)) {
            if (target != null && rules.allowsMove(middle, target) && editor.move(middle, target)) {
                if (costs.after() < Double.POSITIVE_INFINITY) {
                    return true;
                }
                editor.move(middle, start);
            }
        }
        return false;
    }

    boolean splitTet(int tet) {
        return editor.splitTet(tet) != Simplices.NONE && costs.after() < Double.POSITIVE_INFINITY;
    }

    private interface EdgeRule {
        boolean allows(int from, int to);
    }

    private boolean allowsForAll(int from, int to, EdgeRule rule) {
        if (!mesh.images.exist(from)) {
            return rule.allows(from, to);
        }
        int[] ends = mesh.images.ofEdge(from, to);
        return IntStream.range(0, ends.length / 2).allMatch(edge -> rule.allows(ends[2 * edge], ends[2 * edge + 1]));
    }
}
