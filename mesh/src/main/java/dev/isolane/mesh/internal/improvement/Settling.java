package dev.isolane.mesh.internal.improvement;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Passes;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Puts the nodes on their sheets that the cut had to leave beside them, for want of room. A policy on the edit kernel. */
final class Settling implements Passes.Policy {
    private static final int BLOCK = 1 << 12;

    /** Where a whole move would invert a tet, these shares of it make the improver clear the way. */
    private static final double[] SHARES = {0.7, 0.35};

    /** A move may bring tets down to this angle, since they are repaired afterwards. */
    private static final double FLAT = Gauge.sharpnessOf(2);

    /** After so many runs, a node goes all the way or stays. */
    private static final int RUNS_WITH_SHARES = 2;

    private final EditMesh mesh;
    private final Supplier<SheetRules> rules;
    private final Job job;
    private final Marks reshaped = new Marks();
    private final Gauge gauge = new Gauge();
    private final BitSet strays = new BitSet();
    private int runs;

    Settling(EditMesh mesh, Supplier<SheetRules> rules, Job job) {
        this.mesh = mesh;
        this.rules = rules;
        this.job = job;
    }

    /** Tries the nodes that have not arrived yet, and those that were added if there may be any. Tells whether one moved. */
    boolean run(Ratings ratings, boolean nodesWereAdded) {
        int[] pending = straysAmong(IntStream.range(0, mesh.nodeSlotCount())
                .filter(node -> mesh.facets.degree(node) > 0
                        && (runs == 0 || strays.get(node) || (nodesWereAdded && !mesh.isFirst(node))))
                .toArray());
        runs++;
        strays.clear();
        reshaped.clear();
        if (pending.length > 0) {
            Arrays.stream(new Passes(mesh, this, job).run(pending, 1)).forEach(strays::set);
        }
        Arrays.stream(reshaped.toArray()).forEach(tet -> ratings.update(tet, gauge));
        return reshaped.size() > 0;
    }

    boolean isDone() {
        return strays.isEmpty();
    }

    private int[] straysAmong(int[] nodes) {
        boolean[] astray = new boolean[nodes.length];
        job.forEach(Job.UNREPORTED, (nodes.length + BLOCK - 1) / BLOCK, rules, (own, block) -> {
            for (int index = block * BLOCK; index < Math.min(nodes.length, (block + 1) * BLOCK); index++) {
                astray[index] = !own.isLoose(nodes[index]) && own.wayHome(nodes[index]) != null;
            }
        });
        return IntStream.range(0, nodes.length)
                .filter(index -> astray[index])
                .map(index -> nodes[index])
                .toArray();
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

    private boolean settle(int node, Vec3 way, Editor editor) {
        Vec3 start = mesh.point(node);
        double tolerable = Math.max(FLAT, worstAround(node));
        if (move(node, start.plus(way), tolerable, editor)) {
            return true;
        }
        for (int index = 0; runs <= RUNS_WITH_SHARES && index < SHARES.length; index++) {
            if (move(node, start.plus(way.times(SHARES[index])), tolerable, editor)) {
                break;
            }
        }
        return false;
    }

    /** A node whose place another has taken would flatten the tets between them. */
    private boolean move(int node, Vec3 target, double tolerable, Editor editor) {
        if (editor.correct(node, target) && worstAround(node) <= tolerable && editor.keep()) {
            Arrays.stream(editor.keptTets().toArray()).forEach(reshaped::add);
            return true;
        }
        editor.undo();
        return false;
    }

    private double worstAround(int node) {
        double worst = 0;
        for (int image : mesh.images.of(node)) {
            for (int tet : mesh.tets.star(image)) {
                gauge.measure(mesh, tet);
                worst = Math.max(worst, Goal.DEFAULT.badness(gauge));
            }
        }
        return worst;
    }
}
