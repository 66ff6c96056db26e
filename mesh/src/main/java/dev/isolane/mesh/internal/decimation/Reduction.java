package dev.isolane.mesh.internal.decimation;

import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.Editor;
import dev.isolane.mesh.internal.edit.Export;
import dev.isolane.mesh.internal.edit.Passes;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of collapses, in rounds. A round takes the nodes with the cheapest edges, and collapses one edge at each. That
 * comes close to taking the cheapest of all edges in turn, but needs no queue, follows the mesh's order and runs in zones.
 */
final class Reduction implements Passes.Policy {
    /** The share of the nodes that a round takes. */
    private static final double ROUND_SHARE = 0.4;

    /** With no more nodes than this left to take, a round takes them all. */
    private static final int FEW_NODES = 8;

    private static final int BLOCK = 1 << 13;
    private static final int SAMPLES = 1 << 12;

    /** A zone needs this many triangles to be mostly interior, and this many nodes to collapse to be worth a task. */
    private static final int FACETS_PER_ZONE = 24_000;

    private static final int ITEMS_PER_ZONE = 300;

    final GivenSurface given;
    final Quadrics quadrics;
    final EdgeCosts costs;
    final Job job;

    /** The greatest cost of a collapse in this round. */
    float threshold;

    private final EditMesh mesh;
    private final boolean guarded;
    private final @Nullable Witnesses witnesses;
    private final Passes passes;
    private final int[] nodes;
    private int mostZones = Integer.MAX_VALUE;

    Reduction(GivenSurface given, boolean guarded, Job job) {
        this.given = given;
        this.guarded = guarded;
        this.job = job;
        mesh = new EditMesh(given.shape, new int[0], job);
        quadrics = new Quadrics(mesh, job);
        costs = new EdgeCosts(mesh, quadrics, given.aim, given.box);
        witnesses = given.tree == null ? null : new Witnesses(mesh, given, given.tree, job);
        passes = new Passes(mesh, this, job);
        nodes = IntStream.range(0, mesh.nodeSlotCount()).toArray();
    }

    /** A refused edge may become possible when its wider surroundings change, so all are tried again while that pays. */
    Mesh run() {
        int start = mesh.facets.count();
        int target = given.aim.target(start);
        int atLastRetry = start;
        while (mesh.facets.count() > target) {
            job.advance(Decimation.STAGE, (double) (start - mesh.facets.count()) / (start - target));
            // A collapse removes two triangles.
            if (!runRound((mesh.facets.count() - target + 1) / 2)) {
                if (atLastRetry - mesh.facets.count() <= mesh.facets.count() / 100) {
                    break;
                }
                atLastRetry = mesh.facets.count();
                costs.outdateAll();
            }
        }
        return Export.of(mesh, job);
    }

    /** Makes at most so many collapses, and tells whether there was any to try. */
    private boolean runRound(int mostCollapses) {
        int[] possible = nodesWhere(nodes, node -> {
            costs.update(node);
            return costs.isOpen(node);
        });
        if (possible.length == 0) {
            return false;
        }
        int wanted = Math.min(mostCollapses, Math.max(FEW_NODES, (int) (ROUND_SHARE * possible.length)));
        threshold = costOfRank(possible, wanted);
        int[] taken = thinnedOut(nodesWhere(possible, node -> costs.cheapestAt(node) <= threshold), mostCollapses);
        int zones = Math.min(mostZones, Math.min(mesh.facets.count() / FACETS_PER_ZONE, taken.length / ITEMS_PER_ZONE));
        if (passes.run(taken, zones).length > taken.length / 2) {
            mostZones = zones / 2;
        }
        return true;
    }

    private int[] nodesWhere(int[] among, IntPredicate wanted) {
        IntArrayList[] blocks = new IntArrayList[Math.floorDiv(among.length - 1, BLOCK) + 1];
        job.forRanges(Job.UNREPORTED, among.length, BLOCK, (from, to) -> {
            IntArrayList found = new IntArrayList();
            for (int index = from; index < to; index++) {
                if (wanted.test(among[index])) {
                    found.add(among[index]);
                }
            }
            blocks[from / BLOCK] = found;
        });
        IntArrayList all = new IntArrayList();
        Arrays.stream(blocks).forEach(all::addAll);
        return all.toIntArray();
    }

    /** Returns about the cost that so many of some nodes do not exceed. */
    private float costOfRank(int[] among, int rank) {
        int count = Math.min(among.length, SAMPLES);
        float[] samples = new float[count];
        for (int sample = 0; sample < count; sample++) {
            samples[sample] = costs.cheapestAt(among[(int) ((long) sample * among.length / count)]);
        }
        Arrays.sort(samples);
        return samples[(int) Math.min(count - 1, (rank - 1L) * count / among.length)];
    }

    /** Equal costs can give a round more nodes than it may collapse. Those that it takes are then spread evenly. */
    private static int[] thinnedOut(int[] all, int most) {
        if (all.length <= most) {
            return all;
        }
        return IntStream.range(0, most)
                .map(index -> all[(int) ((long) index * all.length / most)])
                .toArray();
    }

    @Override
    public int nodeOf(int item) {
        return item;
    }

    @Override
    public int growth() {
        return 0;
    }

    @Override
    public boolean isGuarded() {
        return guarded;
    }

    @Override
    public Consumer<Zone> workerFor(Editor editor) {
        ToleranceGuard tolerance =
                witnesses == null ? null : new ToleranceGuard(mesh, witnesses, given.aim.tolerance());
        return new Collapses(this, editor, tolerance)::run;
    }
}
