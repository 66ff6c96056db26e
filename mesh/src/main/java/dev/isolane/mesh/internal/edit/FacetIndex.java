package dev.isolane.mesh.internal.edit;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The boxes of one zone's facets, in a tree that follows edits. A leaf is halved only when a search comes to it, so a few
 * edits in a large zone cost little. One thread's scratch.
 */
final class FacetIndex {
    private static final int LEAF_SIZE = 24;

    private final EditMesh mesh;

    /** For each facet, one more than its entry, or 0. */
    private int[] entryOfFacet = new int[0];

    private final IntArrayList facetOfEntry = new IntArrayList();
    private final IntArrayList leafOfEntry = new IntArrayList();
    /** The first is the root. */
    private final List<Branch> branches = new ArrayList<>();

    /** For each entry, the three lowest and then the three highest coordinates. */
    private double[] boxes = new double[0];

    /** A leaf with entries, or two halves on either side of a place along an axis. Its box only ever grows. */
    private static final class Branch {
        final int number;
        final @Nullable Branch parent;
        final double[] box = Aabb.empty();
        IntArrayList entries;

        @Nullable
        Branch below;

        @Nullable
        Branch above;

        int axis;
        double place;
        int mostEntries = LEAF_SIZE;

        Branch(int number, @Nullable Branch parent, IntArrayList entries) {
            this.number = number;
            this.entries = entries;
            this.parent = parent;
        }
    }

    FacetIndex(EditMesh mesh) {
        this.mesh = mesh;
    }

    /** Forgets all facets, and takes those of these that are alive. */
    void reset(IntList facets) {
        for (int entry = 0; entry < facetOfEntry.size(); entry++) {
            entryOfFacet[facetOfEntry.getInt(entry)] = 0;
        }
        facetOfEntry.clear();
        leafOfEntry.clear();
        entryOfFacet = IntArrays.grow(entryOfFacet, mesh.facets.slotCount());
        branches.clear();
        addBranch(null, new IntArrayList(facets.size()));
        for (int index = 0; index < facets.size(); index++) {
            update(facets.getInt(index));
        }
    }

    /** Takes note of a facet that has come, gone or changed. */
    void update(int facet) {
        int entry = entryOfFacet[facet] - 1;
        if (!mesh.facets.isAlive(facet)) {
            if (entry >= 0) {
                leafOf(entry).entries.rem(entry);
                entryOfFacet[facet] = 0;
            }
            return;
        }
        boolean isNew = entry < 0;
        if (isNew) {
            entry = facetOfEntry.size();
            facetOfEntry.add(facet);
            entryOfFacet[facet] = entry + 1;
            boxes = DoubleArrays.grow(boxes, Aabb.SIZE * (entry + 1));
        }
        Aabb.aroundFacet(mesh, facet, boxes, Aabb.SIZE * entry);
        if (isNew) {
            leafOfEntry.add(leafFor(entry).number);
            leafOf(entry).entries.add(entry);
        }
        Branch branch = leafOf(entry);
        while (branch != null && Aabb.include(branch.box, boxes, Aabb.SIZE * entry)) {
            branch = branch.parent;
        }
    }

    /** Fills a list with the entries whose boxes overlap a box. */
    void search(double[] box, IntArrayList found) {
        found.clear();
        search(branches.get(0), box, found);
    }

    int facetOf(int entry) {
        return facetOfEntry.getInt(entry);
    }

    boolean overlaps(int entry, double[] others, int at) {
        return Aabb.overlap(boxes, Aabb.SIZE * entry, others, at);
    }

    private void search(Branch branch, double[] box, IntArrayList found) {
        if (!Aabb.overlap(branch.box, 0, box, 0)) {
            return;
        }
        if (branch.entries.size() > branch.mostEntries) {
            halve(branch);
        }
        if (branch.below != null && branch.above != null) {
            search(branch.below, box, found);
            search(branch.above, box, found);
            return;
        }
        int[] entries = branch.entries.elements();
        for (int index = 0; index < branch.entries.size(); index++) {
            if (overlaps(entries[index], box, 0)) {
                found.add(entries[index]);
            }
        }
    }

    private Branch leafFor(int entry) {
        Branch branch = branches.get(0);
        while (branch.below != null && branch.above != null) {
            branch = centre(entry, branch.axis) < branch.place ? branch.below : branch.above;
        }
        return branch;
    }

    /** Halves a leaf across the longest side of its box, or else across the next that parts its entries. */
    private void halve(Branch leaf) {
        int count = leaf.entries.size();
        int longest = Aabb.longestAxis(leaf.box);
        for (int turn = 0; turn < 3; turn++) {
            leaf.axis = (longest + turn) % 3;
            leaf.place = leaf.box[leaf.axis] + leaf.box[3 + leaf.axis];
            int middle = sortAcross(leaf);
            if (middle > 0 && middle < count) {
                leaf.below = halfOf(leaf, 0, middle);
                leaf.above = halfOf(leaf, middle, count);
                leaf.entries = new IntArrayList();
                return;
            }
        }
        leaf.mostEntries = 2 * count;
    }

    /** Moves the entries below a leaf's place to the front, without a branch to mispredict, and returns their number. */
    private int sortAcross(Branch leaf) {
        int[] entries = leaf.entries.elements();
        int below = 0;
        for (int index = 0; index < leaf.entries.size(); index++) {
            int entry = entries[index];
            entries[index] = entries[below];
            entries[below] = entry;
            below += centre(entry, leaf.axis) < leaf.place ? 1 : 0;
        }
        return below;
    }

    private Branch halfOf(Branch leaf, int from, int to) {
        int[] entries = leaf.entries.elements();
        Branch half = addBranch(leaf, new IntArrayList(entries, from, to - from));
        for (int index = from; index < to; index++) {
            Aabb.include(half.box, boxes, Aabb.SIZE * entries[index]);
            leafOfEntry.set(entries[index], half.number);
        }
        return half;
    }

    private Branch addBranch(@Nullable Branch parent, IntArrayList entries) {
        Branch branch = new Branch(branches.size(), parent, entries);
        branches.add(branch);
        return branch;
    }

    private Branch leafOf(int entry) {
        return branches.get(leafOfEntry.getInt(entry));
    }

    /** Returns twice the centre of an entry's box. */
    private double centre(int entry, int axis) {
        return boxes[Aabb.SIZE * entry + axis] + boxes[Aabb.SIZE * entry + 3 + axis];
    }
}
