package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Passes;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Halves the long edges of some tets whatever that costs at first, where the shape is too small for tets of their size. One
 * split alone would gain nothing, and a repair would take it back. A policy on the edit kernel.
 */
final class Halving implements Passes.Policy {
    /** The edges above this share of their tet's longest are halved. */
    private static final double LONG_EDGE = 0.6;

    /** The cosine between the normals at a crease of 24 degrees. */
    private static final double WEDGE = -0.914;

    private static final int EDGES_PER_ZONE = 2000;

    private final EditMesh mesh;
    private final Supplier<SheetRules> rules;
    private final Ratings ratings;
    private final Job job;
    private final IntArrayList ends = new IntArrayList();
    private final AtomicInteger halved = new AtomicInteger();

    Halving(EditMesh mesh, Supplier<SheetRules> rules, Ratings ratings, Job job) {
        this.mesh = mesh;
        this.rules = rules;
        this.ratings = ratings;
        this.job = job;
    }

    /** Halves no edge below a length, and tells whether it halved any. */
    boolean run(int[] tets, double shortest) {
        LongSet seen = new LongOpenHashSet();
        for (int tet : tets) {
            if (!fillsWedge(tet)) {
                addLongEdges(tet, shortest, seen);
            }
        }
        int[] pending = IntStream.range(0, ends.size() / 2).toArray();
        double[] lengths = Arrays.stream(pending)
                .mapToDouble(edge -> length(end(edge, 0), end(edge, 1)))
                .toArray();
        Passes passes = new Passes(mesh, this, job);
        for (int zones = pending.length / EDGES_PER_ZONE; pending.length > 0; zones /= 3) {
            IntArrays.stableSort(pending, (one, other) -> Double.compare(lengths[other], lengths[one]));
            pending = passes.run(pending, zones);
        }
        return halved.get() > 0;
    }

    /** A tet between the two faces of a sharp crease has its angle at any size. */
    private boolean fillsWedge(int tet) {
        IntArrayList sides = new IntArrayList();
        for (int[] edge : Repair.EDGES) {
            int from = mesh.tets.node(tet, edge[0]);
            int to = mesh.tets.node(tet, edge[1]);
            mesh.facets.collect(from, to, sides);
            if (sides.size() == 2
                    && mesh.segments.joins(from, to)
                    && Vectors.cosine(mesh.normal(sides.getInt(0)), mesh.normal(sides.getInt(1))) < WEDGE) {
                return true;
            }
        }
        return false;
    }

    private void addLongEdges(int tet, double shortest, LongSet seen) {
        int[] nodes = mesh.tets.nodes(tet);
        Arrays.sort(nodes);
        double longest = Arrays.stream(Repair.EDGES)
                .mapToDouble(edge -> length(nodes[edge[0]], nodes[edge[1]]))
                .max()
                .orElseThrow();
        for (int[] edge : Repair.EDGES) {
            int from = nodes[edge[0]];
            int to = nodes[edge[1]];
            if (length(from, to) > Math.max(shortest, LONG_EDGE * longest)
                    && seen.add((long) from << Integer.SIZE | to)) {
                ends.add(from);
                ends.add(to);
            }
        }
    }

    private int end(int edge, int which) {
        return ends.getInt(2 * edge + which);
    }

    private double length(int from, int to) {
        return Xyz.distance(mesh.coordinates(), from, to);
    }

    @Override
    public int nodeOf(int edge) {
        return end(edge, 0);
    }

    @Override
    public int growth() {
        return 6;
    }

    @Override
    public void prepare(List<Zone> zones) {
        ratings.grow();
    }

    @Override
    public Consumer<Zone> workerFor(Editor editor) {
        SheetRules own = rules.get();
        Gauge gauge = new Gauge();
        return zone -> zone.items.forEach(edge -> {
            job.checkCancelled(Schedule.STAGE);
            if (!editor.hasRoom() || !editor.holdsStar(end(edge, 0)) || !editor.holdsStar(end(edge, 1))) {
                zone.leftOver.add(edge);
            } else if (halve(end(edge, 0), end(edge, 1), editor, own)) {
                halved.incrementAndGet();
                Arrays.stream(editor.keptTets().toArray()).forEach(tet -> ratings.update(tet, gauge));
            }
        });
    }

    /** A node that finds no room on its sheets stays in the middle, and is settled later. */
    private boolean halve(int from, int to, Editor editor, SheetRules own) {
        int middle = editor.split(from, to);
        Vec3 way = middle == Simplices.NONE ? null : own.wayHome(middle);
        if (way != null && editor.move(middle, mesh.point(middle).plus(way)) && editor.keep()) {
            return true;
        }
        if (way != null) {
            editor.undo();
            middle = editor.split(from, to);
        }
        if (middle == Simplices.NONE) {
            editor.undo();
            return false;
        }
        return editor.keep();
    }
}
