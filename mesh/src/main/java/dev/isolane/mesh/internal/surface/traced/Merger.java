package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.surface.NodeKey;
import dev.isolane.mesh.internal.surface.Rounds;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Merges the crossings around a sample into one node: at the sample if it is on the level, and at the nearest crossing
 * when snapping. A merge that would harm the mesh is left out.
 */
public final class Merger {
    private final Fragment fragment;
    private final double snap;
    private final Job job;
    private final IntArrayList group = new IntArrayList();

    /** Made when first needed, since most fragments of marching cubes have nothing to merge. */
    private @Nullable Collapse collapse;

    public Merger(Fragment fragment, double snap, Job job) {
        this.fragment = fragment;
        this.snap = snap;
        this.job = job;
    }

    /** Merges around the chosen samples, all of whose cells must be in the fragment. */
    public void mergeAround(LongPredicate chosen) {
        Rounds.tryEach(samplesNearerThan(Math.nextUp(Crossings.ON_LEVEL), chosen), job, this::mergeAtSample);
        if (snap > 0) {
            Rounds.tryEach(samplesNearerThan(snap, chosen), job, this::mergeAtNearestCrossing);
        }
    }

    private long[] samplesNearerThan(double reach, LongPredicate chosen) {
        LongLinkedOpenHashSet samples = new LongLinkedOpenHashSet();
        for (int node = 0; node < fragment.nodeCount(); node++) {
            long key = fragment.keys.getLong(node);
            double fraction = fragment.fractions.getDouble(node);
            if (NodeKey.isCrossing(key) && Math.min(fraction, 1 - fraction) < reach && !fragment.merged.get(node)) {
                long sample = fraction < Crossings.MIDPOINT ? NodeKey.start(key) : NodeKey.end(key);
                if (chosen.test(sample)) {
                    samples.add(sample);
                }
            }
        }
        return samples.toLongArray();
    }

    private boolean mergeAtSample(long sample) {
        gather(sample, Crossings.ON_LEVEL);
        Vec3 place = new Vec3(IndexBox.index(sample, 0), IndexBox.index(sample, 1), IndexBox.index(sample, 2));
        int kept = group.getInt(0);
        if (!collapse().tryInto(group, kept, place, false)) {
            return false;
        }
        fragment.keys.set(kept, NodeKey.of(sample, 0));
        return true;
    }

    private boolean mergeAtNearestCrossing(long sample) {
        // A crossing on the level at its other end stays there.
        gather(sample, 1 - 2 * Crossings.ON_LEVEL);
        int sides = 0;
        for (int member : group) {
            sides |= fragment.sidesOf(member);
        }
        int nearest = Fragment.NONE;
        double least = snap;
        for (int member : group) {
            boolean keepsSides = fragment.sidesOf(member) == sides;
            if (keepsSides && NodeKey.isCrossing(fragment.keys.getLong(member)) && distance(member, sample) < least) {
                least = distance(member, sample);
                nearest = member;
            }
        }
        return nearest == Fragment.NONE || collapse().tryInto(group, nearest, fragment.place(nearest), true);
    }

    private Collapse collapse() {
        if (collapse == null) {
            collapse = new Collapse(fragment, snap);
        }
        return collapse;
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
        int node = fragment.find(key);
        if (node != Fragment.NONE && !fragment.merged.get(node) && distance(node, sample) <= reach) {
            group.add(node);
        }
    }

    private double distance(int node, long sample) {
        double fraction = fragment.fractions.getDouble(node);
        return NodeKey.start(fragment.keys.getLong(node)) == sample ? fraction : 1 - fraction;
    }
}
