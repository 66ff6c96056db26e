package dev.isolane.mesh.internal.spatial;

import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the triangles that {@linkplain PlacedTriangle#crosses cross} others, by descending the tree against itself. An
 * instance is one thread's scratch.
 *
 * <p>Triangles whose boxes only touch cannot cross, which rules out most neighbours in a mesh from a grid.
 */
public final class CrossingFaces {
    private static final String STAGE = "looking for crossing faces";

    /** A task is a subtree of this many levels, against all that come after it. */
    private static final int TASK_LEVELS = 8;

    private final SimplexTree tree;
    private final PairTask found;
    private final Cache firsts;
    private final Cache seconds;

    /** Takes two triangles, on any thread. */
    private interface PairTask {
        void accept(int triangle, int other);
    }

    private CrossingFaces(SimplexTree tree, PairTask found) {
        this.tree = tree;
        this.found = found;
        this.firsts = new Cache(tree);
        this.seconds = new Cache(tree);
    }

    /** Returns the numbers of the triangles that cross another, in order. Each has three of the finite x, y, z triples. */
    public static int[] among(double[] xyz, int[] nodes, Job job) {
        return among(xyz, nodes, STAGE, job);
    }

    /** The same under another stage, which is {@link Job#UNREPORTED} for work that searches again and again. */
    public static int[] among(double[] xyz, int[] nodes, String stage, Job job) {
        boolean[] crosses = new boolean[nodes.length / 3];
        search(xyz, nodes, stage, job, (triangle, other) -> {
            crosses[triangle] = true;
            crosses[other] = true;
        });
        return IntStream.range(0, crosses.length)
                .filter(triangle -> crosses[triangle])
                .toArray();
    }

    /** Returns the two numbers of each crossing pair, the lower first, pair after pair in order. */
    public static int[] pairsAmong(double[] xyz, int[] nodes, Job job) {
        LongArrayList keys = new LongArrayList();
        search(xyz, nodes, STAGE, job, (triangle, other) -> {
            synchronized (keys) {
                keys.add(((long) Math.min(triangle, other) << Integer.SIZE) | Math.max(triangle, other));
            }
        });
        keys.unstableSort(null);
        int[] pairs = new int[2 * keys.size()];
        for (int pair = 0; pair < keys.size(); pair++) {
            pairs[2 * pair] = (int) (keys.getLong(pair) >>> Integer.SIZE);
            pairs[2 * pair + 1] = (int) keys.getLong(pair);
        }
        return pairs;
    }

    private static void search(double[] xyz, int[] nodes, String stage, Job job, PairTask found) {
        SimplexTree tree = SimplexTree.ofTriangles(xyz, nodes, Job.UNREPORTED, job);
        int subtrees = 1 << Math.max(0, tree.depth() - TASK_LEVELS);
        job.forEach(
                stage,
                subtrees,
                () -> new CrossingFaces(tree, found),
                (search, task) -> search.meetLevel(subtrees + task, SimplexTree.ROOT, job));
    }

    /** Meets a node with all those on its level that are below another. */
    private void meetLevel(int node, int above, Job job) {
        if (above >= Integer.highestOneBit(node)) {
            job.checkCancelled(STAGE);
            meet(node, above);
        } else if (tree.penetrate(node, above)) {
            meetLevel(node, 2 * above, job);
            meetLevel(node, 2 * above + 1, job);
        }
    }

    /** Meets two nodes of one level. Only the lower looks at the higher, so that each pair is seen once. */
    private void meet(int node, int other) {
        if (node > other || !tree.penetrate(node, other)) {
            return;
        }
        if (tree.isLeaf(node)) {
            meetLeaves(node, other);
            return;
        }
        if (node != other && !tree.isLeaf(4 * node) && Hubs.areAllThatIsShared(tree, node, other)) {
            return;
        }
        for (int child = 2 * node; child <= 2 * node + 1; child++) {
            meet(child, 2 * other);
            meet(child, 2 * other + 1);
        }
    }

    private void meetLeaves(int leaf, int other) {
        int end = tree.end(leaf);
        int otherFirst = tree.first(other);
        int otherEnd = tree.end(other);
        for (int slot = tree.first(leaf); slot < end; slot++) {
            Entry first = firsts.at(slot);
            for (int otherSlot = Math.max(otherFirst, slot + 1); otherSlot < otherEnd; otherSlot++) {
                Entry second = seconds.at(otherSlot);
                if (SimplexTree.boxesPenetrate(first.box, 0, second.box, 0)
                        && first.triangle.crosses(second.triangle)) {
                    found.accept(tree.item(slot), tree.item(otherSlot));
                }
            }
        }
    }

    /** The boxes and planes of the latest triangles, each of which meets dozens of others in a row. */
    private static final class Cache {
        private static final int SIZE = 256;

        private final SimplexTree tree;
        private final Entry[] entries;

        Cache(SimplexTree tree) {
            this.tree = tree;
            entries = new Entry[Math.min(SIZE, tree.count())];
            Arrays.setAll(entries, index -> new Entry());
        }

        Entry at(int slot) {
            Entry entry = entries[slot % SIZE];
            if (entry.slot != slot) {
                entry.slot = slot;
                tree.boxOf(slot, entry.box);
                entry.triangle.moveTo(tree.corners(), 3 * slot, 3 * slot + 1, 3 * slot + 2);
            }
            return entry;
        }
    }

    private static final class Entry {
        final double[] box = new double[6];
        final PlacedTriangle triangle = new PlacedTriangle();
        int slot = -1;
    }
}
