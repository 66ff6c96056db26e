package dev.isolane.mesh.internal.surface.traced;

import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.RootFinder;
import dev.isolane.mesh.internal.surface.NodeKey;
import dev.isolane.mesh.internal.surface.Recipe.Interpolation;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Collects a fragment's crossings, and then finds each one's fraction of its edge. One thread's scratch. */
final class CrossingFinder {
    private static final int CUBIC_SAMPLES = 4;

    private final GridSampler sampler;
    private final Probe probe;
    private final Interpolation interpolation;
    private final RootFinder roots = new RootFinder();
    private final IntArrayList nodes = new IntArrayList();
    private final DoubleArrayList estimates = new DoubleArrayList();

    /** The nodes whose edges the root finder has. */
    private final IntArrayList refined = new IntArrayList();

    CrossingFinder(GridSampler sampler, Probe probe, Interpolation interpolation) {
        this.sampler = sampler;
        this.probe = probe;
        this.interpolation = interpolation;
    }

    void add(int node, double atStart, double atEnd, boolean startsInside) {
        nodes.add(node);
        if (interpolation == Interpolation.MIDPOINT) {
            estimates.add(Crossings.MIDPOINT);
        } else if (atStart == 0 && atEnd == 0) {
            estimates.add(startsInside ? 0 : 1);
        } else {
            estimates.add(Crossings.linear(atStart, atEnd));
            if (interpolation != Interpolation.LINEAR && atStart != 0 && atEnd != 0) {
                refined.add(node);
                roots.add(atStart, atEnd);
            }
        }
    }

    void locate(Fragment fragment) {
        for (int position = 0; position < nodes.size(); position++) {
            fragment.fractions.set(nodes.getInt(position), estimates.getDouble(position));
        }
        if (!refined.isEmpty()) {
            double[] found = roots.solve(
                    interpolation == Interpolation.EXACT ? fieldAlongEdges(fragment) : cubicsAlongEdges(fragment));
            for (int edge = 0; edge < found.length; edge++) {
                fragment.fractions.set(refined.getInt(edge), found[edge]);
            }
        }
        nodes.clear();
        estimates.clear();
        refined.clear();
    }

    private RootFinder.EdgeFunction fieldAlongEdges(Fragment fragment) {
        return (edges, fractions, count) -> {
            for (int index = 0; index < count; index++) {
                probeAlong(fragment.keys.getLong(refined.getInt(edges[index])), fractions[index]);
            }
            return excessAtProbes(count);
        };
    }

    private RootFinder.EdgeFunction cubicsAlongEdges(Fragment fragment) {
        int[] firstSteps = new int[refined.size()];
        for (int edge = 0; edge < firstSteps.length; edge++) {
            long key = fragment.keys.getLong(refined.getInt(edge));
            int axis = Integer.numberOfTrailingZeros(NodeKey.direction(key));
            int index = IndexBox.index(NodeKey.start(key), axis);
            // Next to the bounds the four samples shift inwards.
            firstSteps[edge] = Math.max(0, Math.min(index - 1, sampler.grid().nodes(axis) - CUBIC_SAMPLES)) - index;
            for (int sample = 0; sample < CUBIC_SAMPLES; sample++) {
                probeAlong(key, firstSteps[edge] + sample);
            }
        }
        double[] samples = excessAtProbes(CUBIC_SAMPLES * firstSteps.length);
        double[] values = new double[firstSteps.length];
        return (edges, fractions, count) -> {
            for (int index = 0; index < count; index++) {
                int edge = edges[index];
                int axis =
                        Integer.numberOfTrailingZeros(NodeKey.direction(fragment.keys.getLong(refined.getInt(edge))));
                double cubic = cubicAt(samples, CUBIC_SAMPLES * edge, fractions[index] - firstSteps[edge]);
                boolean usable = Double.isFinite(cubic) && sampler.grid().nodes(axis) >= CUBIC_SAMPLES;
                int start = CUBIC_SAMPLES * edge - firstSteps[edge];
                values[index] = usable ? cubic : lineAt(samples[start], samples[start + 1], fractions[index]);
            }
            return values;
        };
    }

    /** Newton's form of the cubic through four values at 0, 1, 2 and 3. */
    private static double cubicAt(double[] samples, int first, double place) {
        double rise = samples[first + 1] - samples[first];
        double middleRise = samples[first + 2] - samples[first + 1];
        double bend = middleRise - rise;
        double jerk = samples[first + 3] - samples[first + 2] - middleRise - bend;
        return samples[first] + place * (rise + (place - 1) / 2 * (bend + (place - 2) / 3 * jerk));
    }

    /** A line with the linear crossing as its root, also where an end is not finite. */
    private static double lineAt(double atStart, double atEnd, double fraction) {
        double past = fraction - Crossings.linear(atStart, atEnd);
        return atStart <= 0 ? past : -past;
    }

    private void probeAlong(long key, double steps) {
        long start = NodeKey.start(key);
        int direction = NodeKey.direction(key);
        probe.add(
                IndexBox.index(start, 0) + (direction & 1) * steps,
                IndexBox.index(start, 1) + (direction >> 1 & 1) * steps,
                IndexBox.index(start, 2) + (direction >> 2) * steps);
    }

    private double[] excessAtProbes(int count) {
        double[] values = probe.evaluate();
        for (int index = 0; index < count; index++) {
            values[index] = sampler.solid().excess(values[index]);
        }
        return values;
    }
}
