package dev.isolane.mesh.internal.spatial;

import dev.isolane.run.internal.Job;

/**
 * Orders triangles or tets so that each half, each quarter and so on is compact: it is split across its longest side.
 *
 * <p>The items are sorted once along each axis, and each split keeps those three orders (Wald and Havran 2006). A range's
 * sides and its median can then be read off, and no step has a branch to mispredict.
 */
final class MedianOrder {
    private static final int BLOCK = 1 << 14;

    /** A task splits a range that is this short all the way down, while it is in the cache. */
    private static final int SHORT_RANGE = 1 << 13;

    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 4;

    /** Values that differ by less than this share of their size would waste many of the digits that are sorted by. */
    private static final double NARROW = 0x1p-10;

    private final int count;
    private final int depth;

    /** For each axis, the sum of each item's corners. */
    private final double[][] centres;

    /** For each axis, the items of each range in ascending order along it. */
    private final int[][] sorted = new int[3][];

    /** For each item, 1 if the latest split of its range put it in the upper half, and else 0. */
    private final byte[] halves;

    private final int[] spare;

    private MedianOrder(int count) {
        this.count = count;
        depth = SimplexTree.depthFor(count);
        centres = new double[3][count];
        halves = new byte[count];
        spare = new int[count];
    }

    static int[] of(double[] xyz, int[] nodes, int cornersEach, String stage, Job job) {
        int count = nodes.length / cornersEach;
        MedianOrder order = new MedianOrder(count);
        job.forRanges(Job.UNREPORTED, count, BLOCK, (from, to) -> order.sumCorners(xyz, nodes, cornersEach, from, to));
        job.forRanges(Job.UNREPORTED, 3, count < SHORT_RANGE ? 3 : 1, (from, to) -> {
            for (int axis = from; axis < to; axis++) {
                order.sorted[axis] = ascending(order.centres[axis]);
            }
        });
        order.splitAll(stage, job);
        return order.sorted[0];
    }

    private void sumCorners(double[] xyz, int[] nodes, int cornersEach, int from, int to) {
        for (int item = from; item < to; item++) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int corner = cornersEach * item; corner < cornersEach * (item + 1); corner++) {
                int at = 3 * nodes[corner];
                x += xyz[at];
                y += xyz[at + 1];
                z += xyz[at + 2];
            }
            centres[0][item] = x;
            centres[1][item] = y;
            centres[2][item] = z;
        }
    }

    /** Sorts by the leading digits of the values, in words whose trailing bits are the item. Near ties need no order. */
    private static int[] ascending(double[] values) {
        long itemMask = 2L * Integer.highestOneBit(values.length) - 1;
        long[] words = new long[values.length];
        double offset = commonOffset(values);
        for (int item = 0; item < words.length; item++) {
            long bits = Double.doubleToRawLongBits(values[item] - offset);
            long inUnsignedOrder = bits < 0 ? ~bits : bits | Long.MIN_VALUE;
            words[item] = (inUnsignedOrder & ~itemMask) | item;
        }
        long[] other = new long[words.length];
        for (int digit = DIGITS; digit > 0; digit -= 2) {
            sortByDigit(words, Long.SIZE - digit * DIGIT_BITS, other);
            sortByDigit(other, Long.SIZE - (digit - 1) * DIGIT_BITS, words);
        }
        int[] items = new int[words.length];
        for (int place = 0; place < items.length; place++) {
            items[place] = (int) (words[place] & itemMask);
        }
        return items;
    }

    /** Returns one of the values if all lie near it, as those of a mesh far from the origin do, and else 0. */
    private static double commonOffset(double[] values) {
        double first = values.length == 0 ? 0 : values[0];
        for (double value : values) {
            if (!(Math.abs(value - first) < NARROW * Math.abs(first))) {
                return 0;
            }
        }
        return first;
    }

    private static void sortByDigit(long[] words, int shift, long[] out) {
        int[] places = new int[1 << DIGIT_BITS];
        int mask = places.length - 1;
        for (long word : words) {
            places[(int) (word >>> shift) & mask]++;
        }
        int filled = 0;
        for (int digit = 0; digit < places.length; digit++) {
            int size = places[digit];
            places[digit] = filled;
            filled += size;
        }
        for (long word : words) {
            out[places[(int) (word >>> shift) & mask]++] = word;
        }
    }

    /** Returns where one of the {@code 2^level} equal ranges of some items starts. */
    static int start(int range, int level, int count) {
        return (int) (((long) range * count) >> level);
    }

    private void splitAll(String stage, Job job) {
        int level = 0;
        for (; count >> level > SHORT_RANGE; level++) {
            int current = level;
            job.forEach(Job.UNREPORTED, 1 << level, range -> split(range, current));
        }
        int firstShort = level;
        job.forEach(stage, 1 << level, range -> splitDown(range, firstShort));
    }

    private void splitDown(int range, int level) {
        if (level < depth) {
            split(range, level);
            splitDown(2 * range, level + 1);
            splitDown(2 * range + 1, level + 1);
        }
    }

    private void split(int range, int level) {
        int from = start(range, level, count);
        int middle = start(2 * range + 1, level + 1, count);
        int to = start(range + 1, level, count);
        int longest = longestAxis(from, to);
        int[] items = sorted[longest];
        for (int place = from; place < to; place++) {
            halves[items[place]] = (byte) (place < middle ? 0 : 1);
        }
        part(sorted[(longest + 1) % 3], from, middle, to);
        part(sorted[(longest + 2) % 3], from, middle, to);
    }

    private int longestAxis(int from, int to) {
        int longest = 0;
        double longestSide = 0;
        for (int axis = 0; axis < 3; axis++) {
            double side = centres[axis][sorted[axis][to - 1]] - centres[axis][sorted[axis][from]];
            if (side > longestSide) {
                longestSide = side;
                longest = axis;
            }
        }
        return longest;
    }

    /** Moves each item to its half, and keeps the order within each. An item is written to both, and stays in one. */
    private void part(int[] items, int from, int middle, int to) {
        int lower = from;
        int upper = from;
        for (int place = from; place < to; place++) {
            int item = items[place];
            int half = halves[item];
            items[lower] = item;
            spare[upper] = item;
            lower += 1 - half;
            upper += half;
        }
        System.arraycopy(spare, from, items, middle, to - middle);
    }
}
