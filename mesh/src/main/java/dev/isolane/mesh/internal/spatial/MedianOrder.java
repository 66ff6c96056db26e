package dev.isolane.mesh.internal.spatial;

import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.stream.IntStream;

/** Orders triangles or tets so that each half, each quarter and so on is compact: it is split across its longest side. */
final class MedianOrder {
    private static final int TASKS_PER_LEVEL = 16;
    private static final int BLOCK = 1 << 14;

    private final int[] order;

    /** For each axis, the sums of the corners, in the current order. */
    private final double[][] centres;

    private MedianOrder(int count) {
        order = IntStream.range(0, count).toArray();
        centres = new double[3][count];
    }

    static int[] of(double[] xyz, int[] nodes, int cornersEach, String stage, Job job) {
        int count = nodes.length / cornersEach;
        MedianOrder sorter = new MedianOrder(count);
        job.forRanges(Job.UNREPORTED, count, BLOCK, (from, to) -> sorter.sumCorners(xyz, nodes, cornersEach, from, to));
        int depth = SimplexTree.depthFor(count);
        for (int level = 0; level < depth; level++) {
            sorter.halveRanges(level, job);
            job.advance(stage, (level + 1.0) / depth);
        }
        return sorter.order;
    }

    private void sumCorners(double[] xyz, int[] nodes, int cornersEach, int from, int to) {
        for (int item = from; item < to; item++) {
            for (int corner = 0; corner < cornersEach; corner++) {
                for (int axis = 0; axis < 3; axis++) {
                    centres[axis][item] += xyz[3 * nodes[cornersEach * item + corner] + axis];
                }
            }
        }
    }

    /** Returns where one of the {@code 2^level} equal ranges of some items starts. */
    static int start(int range, int level, int count) {
        return (int) (((long) range * count) >> level);
    }

    private void halveRanges(int level, Job job) {
        int ranges = 1 << level;
        job.forRanges(Job.UNREPORTED, ranges, Math.max(1, ranges / TASKS_PER_LEVEL), (first, end) -> {
            for (int range = first; range < end; range++) {
                int from = start(range, level, order.length);
                int to = start(range + 1, level, order.length);
                select(centres[longestAxis(from, to)], from, to - 1, start(2 * range + 1, level + 1, order.length));
            }
        });
    }

    private int longestAxis(int from, int to) {
        int longest = 0;
        double longestSide = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int place = from; place < to; place++) {
                double centre = centres[axis][place];
                low = centre < low ? centre : low;
                high = centre > high ? centre : high;
            }
            if (high - low > longestSide) {
                longestSide = high - low;
                longest = axis;
            }
        }
        return longest;
    }

    /** Hoare's selection, with scattered pivots because meshes come in regular orders. */
    private void select(double[] keys, int first, int last, int middle) {
        int low = first;
        int high = last;
        for (int round = 1; low < high; round++) {
            double pivot = keys[low + Math.floorMod(HashCommon.mix(round), high - low + 1)];
            int up = low;
            int down = high;
            while (up <= down) {
                while (keys[up] < pivot) {
                    up++;
                }
                while (keys[down] > pivot) {
                    down--;
                }
                if (up <= down) {
                    swap(up++, down--);
                }
            }
            low = down < middle ? up : low;
            high = middle < up ? down : high;
        }
    }

    private void swap(int one, int other) {
        int item = order[one];
        order[one] = order[other];
        order[other] = item;
        for (double[] along : centres) {
            double centre = along[one];
            along[one] = along[other];
            along[other] = centre;
        }
    }
}
