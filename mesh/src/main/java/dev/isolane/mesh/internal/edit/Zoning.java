package dev.isolane.mesh.internal.edit;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.util.Xyz;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts space into {@link Zone}s with about equal numbers of some points, by a k-d tree. The threads play no part. */
final class Zoning {
    /** The cuts are placed by so many points for each zone. */
    private static final int SAMPLES_PER_ZONE = 48;

    /** Where successive passes cut, so that what lies on one pass's cut is inside a zone in the next. */
    private static final double[] CUT_SHARES = {0.5, 0.41, 0.59, 0.45, 0.55};

    /** A zone may have this much more than its share of the points. */
    private static final double SLACK = 1.4;

    final List<Zone> zones = new ArrayList<>();

    private final double[] xyz;
    private final int[] samples;
    private final double cutShare;
    private final double mostSamples;
    private final Cell root;

    /** A zone, or a cut across an axis with the cells below and above it. */
    private sealed interface Cell permits Leaf, Cut {}

    private record Leaf(Zone zone) implements Cell {}

    private record Cut(int axis, double place, Cell below, Cell above) implements Cell {}

    /** Takes the nodes that stand for the work, and the number of the pass. */
    Zoning(double[] xyz, int[] nodes, int zoneCount, int pass) {
        this.xyz = xyz;
        this.cutShare = CUT_SHARES[pass % CUT_SHARES.length];
        samples = new int[Math.min(nodes.length, SAMPLES_PER_ZONE * zoneCount)];
        Arrays.setAll(samples, sample -> nodes[(int) ((long) sample * nodes.length / samples.length)]);
        mostSamples = Math.max(1, SLACK * samples.length / zoneCount);
        double[] space = new double[6];
        Arrays.fill(space, 0, 3, Double.NEGATIVE_INFINITY);
        Arrays.fill(space, 3, 6, Double.POSITIVE_INFINITY);
        root = cut(0, samples.length, space);
    }

    Zone zoneOf(int node) {
        Cell cell = root;
        while (cell instanceof Cut cut) {
            cell = xyz[3 * node + cut.axis] < cut.place ? cut.below : cut.above;
        }
        return ((Leaf) cell).zone;
    }

    /** Gives each zone the facets whose boxes reach into it. */
    void handOut(Simplices facets) {
        for (int facet = 0; facet < facets.slotCount(); facet++) {
            if (facets.isAlive(facet)) {
                handOut(facets, facet, root);
            }
        }
    }

    private void handOut(Simplices facets, int facet, Cell start) {
        Cell cell = start;
        while (cell instanceof Cut cut) {
            int below = 0;
            for (int corner = 0; corner < 3; corner++) {
                below += xyz[3 * facets.node(facet, corner) + cut.axis] < cut.place ? 1 : 0;
            }
            if (below == 1 || below == 2) {
                handOut(facets, facet, cut.above);
            }
            cell = below > 0 ? cut.below : cut.above;
        }
        ((Leaf) cell).zone.facets.add(facet);
    }

    private Cell cut(int from, int to, double[] box) {
        if (to - from <= mostSamples) {
            Zone zone = new Zone(box);
            zones.add(zone);
            return new Leaf(zone);
        }
        int axis = longestAxis(from, to);
        IntArrays.mergeSort(
                samples, from, to, (one, other) -> Double.compare(xyz[3 * one + axis], xyz[3 * other + axis]));
        int middle = from + Math.max(1, (int) (cutShare * (to - from)));
        double place = xyz[3 * samples[middle] + axis];
        double[] below = box.clone();
        double[] above = box.clone();
        below[3 + axis] = Math.max(box[axis], Math.min(place, box[3 + axis]));
        above[axis] = below[3 + axis];
        return new Cut(axis, above[axis], cut(from, middle, below), cut(middle, to, above));
    }

    private int longestAxis(int from, int to) {
        Vec3 extent = Xyz.boundsOf(xyz, Arrays.copyOfRange(samples, from, to)).extent();
        int longer = extent.y() > extent.x() ? 1 : 0;
        return extent.z() > extent.get(longer) ? 2 : longer;
    }
}
