package dev.isolane.mesh.surface;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.function.LongPredicate;

/**
 * Merges the crossings around a sample into one node: at the sample if it is on the level, and at the nearest crossing
 * when snapping. A merge that would harm the mesh is left out.
 */
final class Merger {
    /** A merge that its neighbours block often succeeds once they have merged. */
    private static final int ROUNDS = 3;

    private static final int CANCEL_CHECK_INTERVAL = 1024;

    private final Patch patch;
    private final double snap;
    private final Job job;
    private final Collapse collapse;
    private final IntArrayList group = new IntArrayList();

    Merger(Patch patch, double snap, Job job) {
        this.patch = patch;
        this.snap = snap;
        this.job = job;
        this.collapse = new Collapse(patch);
    }

    /** Merges around the chosen samples, all of whose cells must be in the patch. */
    void mergeAround(LongPredicate chosen) {
        inRounds(samplesNearerThan(Math.nextUp(Crossings.ON_LEVEL), chosen), job, this::mergeAtSample);
        if (snap > 0) {
            inRounds(samplesNearerThan(snap, chosen), job, this::mergeAtNearestCrossing);
        }
    }

    private long[] samplesNearerThan(double reach, LongPredicate chosen) {
        LongLinkedOpenHashSet samples = new LongLinkedOpenHashSet();
        for (int node = 0; node < patch.nodeCount(); node++) {
            long key = patch.keys.getLong(node);
            double fraction = patch.fractions.getDouble(node);
            if (NodeKey.isCrossing(key) && Math.min(fraction, 1 - fraction) < reach && !patch.merged.get(node)) {
                long sample = fraction < Crossings.MIDPOINT ? NodeKey.start(key) : NodeKey.end(key);
                if (chosen.test(sample)) {
                    samples.add(sample);
                }
            }
        }
        return samples.toLongArray();
    }

    /** Tries a merge at each sample, and then again at those where it failed. Uses the array up. */
    static void inRounds(long[] samples, Job job, LongPredicate merge) {
        int pending = samples.length;
        for (int round = 0; round < ROUNDS; round++) {
            int failed = 0;
            for (int position = 0; position < pending; position++) {
                if (position % CANCEL_CHECK_INTERVAL == 0) {
                    job.checkCancelled("merging");
                }
                if (!merge.test(samples[position])) {
                    samples[failed++] = samples[position];
                }
            }
            pending = failed < pending ? failed : 0;
        }
    }

    private boolean mergeAtSample(long sample) {
        gather(sample, Crossings.ON_LEVEL);
        Vec3 place = new Vec3(IndexBox.index(sample, 0), IndexBox.index(sample, 1), IndexBox.index(sample, 2));
        int kept = group.getInt(0);
        if (!collapse.tryInto(group, kept, place, false)) {
            return false;
        }
        patch.keys.set(kept, NodeKey.of(sample, 0));
        return true;
    }

    private boolean mergeAtNearestCrossing(long sample) {
        // A crossing on the level at its other end stays there.
        gather(sample, 1 - 2 * Crossings.ON_LEVEL);
        int sides = 0;
        for (int member : group) {
            sides |= patch.sidesOf(member);
        }
        int nearest = Patch.NONE;
        double least = snap;
        for (int member : group) {
            boolean keepsSides = patch.sidesOf(member) == sides;
            if (keepsSides && NodeKey.isCrossing(patch.keys.getLong(member)) && distance(member, sample) < least) {
                least = distance(member, sample);
                nearest = member;
            }
        }
        return nearest == Patch.NONE || collapse.tryInto(group, nearest, patch.place(nearest), true);
    }

    /** Collects the unmerged nodes within reach on a sample's edges, and a cap's node at the sample. */
    private void gather(long sample, double reach) {
        group.clear();
        for (int direction = 0; direction < NodeKey.DIRECTIONS; direction++) {
            admit(NodeKey.of(sample, direction), sample, reach);
            if (direction != 0 && sample >= NodeKey.step(direction)) {
                admit(NodeKey.of(sample - NodeKey.step(direction), direction), sample, reach);
            }
        }
    }

    private void admit(long key, long sample, double reach) {
        int node = patch.find(key);
        if (node != Patch.NONE && !patch.merged.get(node) && distance(node, sample) <= reach) {
            group.add(node);
        }
    }

    private double distance(int node, long sample) {
        double fraction = patch.fractions.getDouble(node);
        return NodeKey.start(patch.keys.getLong(node)) == sample ? fraction : 1 - fraction;
    }
}
