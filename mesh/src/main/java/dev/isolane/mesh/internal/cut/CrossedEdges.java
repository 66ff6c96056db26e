package dev.isolane.mesh.internal.cut;

import dev.isolane.mesh.internal.sampling.RootFinder;
import dev.isolane.mesh.internal.sheet.SheetProbe;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;

/** Finds the edges between some nodes that a sheet crosses, and where it does. */
final class CrossedEdges {
    /** So many points lie close enough together to share a pruned formula, and fill its lanes. */
    private static final int BATCH = 256;

    /** An edge from a node behind the sheet to one in front, and the share of its length at which the sheet lies. */
    record Crossing(int from, int to, double share, double length) {}

    private final CutMesh cut;
    private final Job job;
    private final Queue<SheetProbe> idleProbes = new ConcurrentLinkedQueue<>();

    /** The values at the nodes in hand, and 0 for all others. */
    private double[] values = new double[0];

    CrossedEdges(CutMesh cut, Job job) {
        this.cut = cut;
        this.job = job;
    }

    /** Nodes that turn out to lie on the sheet are declared so. */
    List<Crossing> find(int sheet, int[] nodes) {
        values = DoubleArrays.grow(values, cut.mesh.nodeSlotCount());
        inBatches(nodes, (probe, batch) -> evaluate(sheet, batchOf(nodes, batch), probe));
        for (int node : nodes) {
            if (values[node] == 0 && !cut.on.has(node, sheet)) {
                cut.declareOn(node, sheet);
            }
        }
        List<List<Crossing>> found = new ArrayList<>(Collections.nCopies(nodes.length / BATCH + 1, List.of()));
        inBatches(nodes, (probe, batch) -> found.set(batch, crossingsFrom(sheet, batchOf(nodes, batch), probe)));
        for (int node : nodes) {
            values[node] = 0;
        }
        List<Crossing> all = new ArrayList<>();
        found.forEach(all::addAll);
        return all;
    }

    /** Probes hold compiled formulas, so they serve sheet after sheet. */
    private void inBatches(int[] nodes, ObjIntConsumer<SheetProbe> work) {
        job.forRanges(Job.UNREPORTED, nodes.length, BATCH, (from, to) -> {
            SheetProbe probe = Objects.requireNonNullElseGet(idleProbes.poll(), () -> new SheetProbe(cut.sheets));
            work.accept(probe, from / BATCH);
            idleProbes.add(probe);
        });
    }

    private static int[] batchOf(int[] nodes, int batch) {
        return Arrays.copyOfRange(nodes, batch * BATCH, Math.min(nodes.length, (batch + 1) * BATCH));
    }

    private void evaluate(int sheet, int[] nodes, SheetProbe probe) {
        probe.clear();
        for (int node : nodes) {
            probe.add(cut.mesh.point(node));
        }
        probe.evaluate(sheet);
        for (int index = 0; index < nodes.length; index++) {
            boolean on = cut.on.has(nodes[index], sheet) || probe.isOn(sheet, index);
            double value = probe.values()[index];
            values[nodes[index]] = on ? 0 : value == 0 ? -Double.MIN_NORMAL : value;
        }
    }

    private List<Crossing> crossingsFrom(int sheet, int[] nodes, SheetProbe probe) {
        IntArrayList ends = new IntArrayList();
        RootFinder finder = new RootFinder();
        for (int node : nodes) {
            if (values[node] < 0) {
                addEdgesToFront(node, ends, finder);
            }
        }
        double[] shares = finder.solve((edges, trials, count) -> {
            probe.clear();
            for (int index = 0; index < count; index++) {
                probe.add(cut.between(ends.getInt(2 * edges[index]), ends.getInt(2 * edges[index] + 1), trials[index]));
            }
            return probe.evaluate(sheet).values();
        });
        List<Crossing> found = new ArrayList<>(shares.length);
        for (int edge = 0; edge < shares.length; edge++) {
            int from = ends.getInt(2 * edge);
            int to = ends.getInt(2 * edge + 1);
            found.add(new Crossing(from, to, shares[edge], cut.length(from, to)));
        }
        return found;
    }

    private void addEdgesToFront(int node, IntArrayList ends, RootFinder finder) {
        int start = ends.size();
        for (int at = 0; at < 4 * cut.tets.degree(node); at++) {
            int other = cut.tets.node(cut.tets.around(node, at / 4), at % 4);
            if (!(values[other] <= 0) && isNew(other, ends, start)) {
                ends.add(node);
                ends.add(other);
                finder.add(values[node], values[other]);
            }
        }
    }

    private static boolean isNew(int node, IntArrayList ends, int start) {
        for (int at = start + 1; at < ends.size(); at += 2) {
            if (ends.getInt(at) == node) {
                return false;
            }
        }
        return true;
    }
}
