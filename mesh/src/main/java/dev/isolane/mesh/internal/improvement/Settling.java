package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Passes;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Puts the nodes on their sheets that the cut had to leave beside them, for want of room. A policy on the edit kernel. */
final class Settling implements Passes.Policy {
    private static final int BLOCK = 1 << 12;

    /** Where a whole move would invert a tet, these shares of it make the improver clear the way. */
    private static final double[] SHARES = {1, 0.7, 0.35};

    private static final double FLAT = Gauge.sharpnessOf(10);

    private final Ratings ratings;
    private final EditMesh mesh;
    private final Supplier<SheetRules> rules;
    private final Job job;
    private final Marks reshaped = new Marks();

    Settling(EditMesh mesh, Supplier<SheetRules> rules, Ratings ratings, Job job) {
        this.ratings = ratings;
        this.mesh = mesh;
        this.rules = rules;
        this.job = job;
    }

    /** Tells whether all nodes have arrived. */
    boolean run() {
        int[] strays = findStrays();
        int left = strays.length == 0 ? 0 : new Passes(mesh, this, job).run(strays, 1).length;
        Gauge gauge = new Gauge();

        Arrays.stream(reshaped.toArray()).forEach(tet -> ratings.update(tet, gauge));
        return left == 0;
    }

    boolean hasMoved() {
        return reshaped.size() > 0;
    }

    private int[] findStrays() {
        boolean[] astray = new boolean[mesh.nodeSlotCount()];
        job.forRanges(Job.UNREPORTED, astray.length, BLOCK, (from, to) -> {
            SheetRules own = rules.get();
            for (int node = from; node < to; node++) {
                astray[node] = mesh.facets.degree(node) > 0 && !own.isLoose(node) && own.wayHome(node) != null;
            }
        });
        return IntStream.range(0, astray.length).filter(node -> astray[node]).toArray();
    }

    @Override
    public int nodeOf(int node) {
        return node;
    }

    @Override
    public int growth() {
        return 0;
    }

    @Override
    public Consumer<Zone> workerFor(Editor editor) {
        SheetRules own = rules.get();
        return zone -> zone.items.forEach(node -> {
            Vec3 way = own.wayHome(node);
            if (way != null && !settle(node, way, editor)) {
                zone.leftOver.add(node);
            }
        });
    }

    /** A node whose place another has taken would flatten the tets between them. */
    private boolean isHarmless(Editor editor) {
        double before = FLAT;
        double after = 0;
        Gauge gauge = new Gauge();
        for (int tet : editor.touchedTets().toArray()) {
            gauge.measure(mesh, tet);
            before = Math.max(before, ratings.badness(tet));
            after = Math.max(after, ratings.goal.badness(gauge));
        }
        return after <= before;
    }

    private boolean settle(int node, Vec3 way, Editor editor) {
        for (double share : SHARES) {
            if (editor.correct(node, mesh.point(node).plus(way.times(share))) && isHarmless(editor) && editor.keep()) {
                Arrays.stream(editor.keptTets().toArray()).forEach(reshaped::add);
                return share == 1;
            }
            editor.undo();
        }
        return false;
    }
}
