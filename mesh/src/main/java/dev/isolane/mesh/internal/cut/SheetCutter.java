package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.sheet.Landing;
import dev.isolane.mesh.internal.sheet.SheetProbe;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Cuts tets along one sheet after another. A node that is close to the sheet is snapped onto it, along an edge that lies in
 * all sheets that the node is on. The other crossed edges are split, longest first.
 */
final class SheetCutter {
    /** A node is snapped by up to this share of an edge. */
    private static final double SNAP = 0.3;

    /** A node is put back on its curved sheets within this share of the edge that it came along. */
    private static final double REACH = 0.5;

    /** Sheets that do not meet within so many cells of a node run side by side there. */
    private static final double FAR = 4;

    private final CutMesh cut;
    private final Sheets sheets;
    private final CrossedEdges edges;
    private final Landing landing;
    private final Job job;

    /** The sheets that each node's tets wait to be cut along, and the nodes that wait for each sheet. */
    private final NodeSheets waiting = new NodeSheets();

    private final Int2ObjectMap<IntArrayList> nodesOfSheet = new Int2ObjectOpenHashMap<>();

    /** The nearer end of a crossed edge. */
    private record End(int node, int other, double share, double length) {}

    SheetCutter(CutMesh cut, Job job) {
        this.cut = cut;
        this.sheets = cut.sheets;
        this.edges = new CrossedEdges(cut, job);
        this.landing = new Landing(new SheetProbe(sheets));
        this.job = job;
    }

    /** Asks for the edges between this node and others like it to be cut along a sheet. */
    void demand(int node, int sheet) {
        if (waiting.add(node, sheet)) {
            nodesOfSheet.computeIfAbsent(sheet, unseen -> new IntArrayList()).add(node);
        }
    }

    /** Makes the cuts that were asked for. Planes come first, since edges lie in them exactly. */
    void cutAll(boolean snapping) {
        int[] order = nodesOfSheet.keySet().toIntArray();
        Arrays.sort(order);
        IntArrays.stableSort(order, (one, other) -> Boolean.compare(sheets.isPlane(other), sheets.isPlane(one)));
        for (int sheet : order) {
            job.checkCancelled(Cut.STAGE);
            cutAlong(sheet, snapping);
        }
        for (IntArrayList nodes : nodesOfSheet.values()) {
            nodes.forEach(node -> waiting.set(node, new int[0]));
        }
        nodesOfSheet.clear();
    }

    private void cutAlong(int sheet, boolean snapping) {
        List<CrossedEdges.Crossing> crossings =
                edges.find(sheet, nodesOfSheet.get(sheet).toIntArray());
        for (End end : closeEnds(crossings, snapping ? SNAP : 0)) {
            if (isOpen(end.node, end.other, sheet) && !isStale(end.node, end.other, end.length)) {
                bringOnto(sheet, end);
            }
        }
        crossings.removeIf(crossing -> !isOpen(crossing.from(), crossing.to(), sheet));
        crossings.sort(Comparator.comparingDouble(crossing -> -crossing.length()));
        for (int index = 0; index < crossings.size(); index++) {
            job.poll(Cut.STAGE, index);
            split(sheet, crossings.get(index));
        }
    }

    private boolean isOpen(int from, int to, int sheet) {
        return !cut.on.has(from, sheet) && !cut.on.has(to, sheet);
    }

    /** A node on a periodic side may have followed its image since the crossing was found. The next round sees to it. */
    private boolean isStale(int from, int to, double length) {
        return cut.length(from, to) != length;
    }

    /** Returns the ends that are within a share of their edges, or within the least feature, the closest first. */
    private List<End> closeEnds(List<CrossedEdges.Crossing> crossings, double mostShare) {
        List<End> ends = new ArrayList<>();
        for (CrossedEdges.Crossing crossing : crossings) {
            End end = crossing.share() < 0.5
                    ? new End(crossing.from(), crossing.to(), crossing.share(), crossing.length())
                    : new End(crossing.to(), crossing.from(), 1 - crossing.share(), crossing.length());
            if (end.share < mostShare || end.share * end.length < sheets.leastFeature()) {
                ends.add(end);
            }
        }
        ends.sort(Comparator.comparingDouble(End::share));
        return ends;
    }

    private void bringOnto(int sheet, End end) {
        double gap = end.share * end.length;
        if (gap <= sheets.tolerance()) {
            // The sheet's function jumps here.
            cut.declareOn(end.node, sheet);
        } else if (!snap(sheet, end) && gap < sheets.leastFeature()) {
            closeGap(sheet, end.node);
        }
    }

    private boolean snap(int sheet, End end) {
        if (!liesInAllSheetsOf(end.node, end.other) || wouldFillTet(end.node, sheet)) {
            return false;
        }
        Vec3 target = cut.between(end.node, end.other, end.share);
        if (isOnCurvedSheet(end.node)) {
            target = cut.onOwnSheets(end.node, landing)
                    .and(sheet, Vec3.ZERO)
                    .asFarAsPossible(target, REACH * end.length);
        }
        return target != null && cut.move(end.node, target) && cut.on.add(end.node, sheet);
    }

    /** Leaves the gap for a split only if the sheets really part from each other, as they do at a shallow crease. */
    private void closeGap(int sheet, int node) {
        Vec3 point = cut.mesh.point(node);
        Vec3 meeting = cut.onOwnSheets(node, landing).and(sheet, Vec3.ZERO).from(point, FAR * sheets.spacing());
        if (meeting == null) {
            cut.declareOn(node, sheet);
        } else if (meeting.minus(point).length() < FAR * sheets.leastFeature()) {
            // If the node cannot move yet, it does so once its tets are improved.
            cut.move(node, meeting);
            cut.declareOn(node, sheet);
        }
    }

    private void split(int sheet, CrossedEdges.Crossing crossing) {
        int from = crossing.from();
        int to = crossing.to();
        int middle = isStale(from, to, crossing.length()) ? Simplices.NONE : cut.split(from, to, crossing.share());
        if (middle == Simplices.NONE) {
            return;
        }
        boolean offCurved = isOnCurvedSheet(middle);
        cut.on.add(middle, sheet);
        Vec3 target = offCurved
                ? cut.onOwnSheets(middle, landing).asFarAsPossible(cut.mesh.point(middle), REACH * crossing.length())
                : null;
        if (target != null) {
            cut.move(middle, target);
        }
        cut.inherit(waiting, middle, from, to);
        for (int image : cut.mesh.images.of(middle)) {
            for (int later : waiting.of(image)) {
                nodesOfSheet.get(later).add(image);
            }
        }
    }

    private boolean liesInAllSheetsOf(int node, int other) {
        int[] ends = cut.mesh.images.ofEdge(node, other);
        for (int at = 0; at < ends.length; at += 2) {
            if (cut.on.common(ends[at], ends[at + 1]).length < cut.on.of(ends[at]).length) {
                return false;
            }
        }
        return true;
    }

    private boolean isOnCurvedSheet(int node) {
        for (int image : cut.mesh.images.of(node)) {
            for (int sheet : cut.on.of(image)) {
                if (!sheets.isPlane(sheet)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A tet with all four nodes on a sheet is nearly flat, and lies on neither side. */
    private boolean wouldFillTet(int node, int sheet) {
        for (int index = 0; index < cut.tets.degree(node); index++) {
            int on = 0;
            for (int corner = 0; corner < 4; corner++) {
                on += cut.on.has(cut.tets.node(cut.tets.around(node, index), corner), sheet) ? 1 : 0;
            }
            if (on == 3) {
                return true;
            }
        }
        return false;
    }
}
