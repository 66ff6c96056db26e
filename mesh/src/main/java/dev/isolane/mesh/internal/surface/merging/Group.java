package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.mesh.internal.surface.Rim;

/**
 * The nodes around one sample that are to merge, and the triangles at them. Those with one corner in the group survive,
 * and those with more vanish. One thread's scratch.
 */
final class Group {
    /** The corners of a triangle, going round past the last. */
    private static final int[] CYCLE = {0, 1, 2, 0, 1};

    private final RawSurface surface;
    private final Surroundings surroundings;
    private final int[] around = new int[Surroundings.MOST_AROUND];

    /** The members. While they are gathered, each stands there once for each of its corners. */
    private final int[] nodes = new int[3 * Surroundings.MOST_AROUND];

    /** Each survivor, and which of its corners is in the group. */
    private final int[] survivors = new int[Surroundings.MOST_AROUND];

    private final int[] ownCorners = new int[Surroundings.MOST_AROUND];

    private final int[] vanishing = new int[Surroundings.MOST_AROUND];

    private int size;
    private int survivorCount;
    private int vanishingCount;
    private int wanted;

    Group(RawSurface surface, Surroundings surroundings) {
        this.surface = surface;
        this.surroundings = surroundings;
    }

    /** Moves to the nodes around the sample in a slot that have all of some {@link Tags}. */
    void gather(int slot, int wantedTags) {
        wanted = wantedTags;
        sortTriangles(surroundings.listAround(slot, around));
        dropRepeats();
    }

    /** Each entry is written, but counted only if it belongs, since no processor could predict a branch here. */
    private void sortTriangles(int count) {
        int[] triangles = surface.triangles;
        int members = 0;
        int survive = 0;
        int vanish = 0;
        for (int position = 0; position < count; position++) {
            int first = 3 * around[position];
            int before = members;
            nodes[members] = triangles[first];
            members += count(triangles[first]);
            int second = count(triangles[first + 1]);
            nodes[members] = triangles[first + 1];
            members += second;
            int third = count(triangles[first + 2]);
            nodes[members] = triangles[first + 2];
            members += third;
            int several = (members - before) >> 1;
            survivors[survive] = around[position];
            ownCorners[survive] = second + 2 * third;
            survive += (members - before) & ~several & 1;
            vanishing[vanish] = around[position];
            vanish += several;
        }
        size = members;
        survivorCount = survive;
        vanishingCount = vanish;
    }

    private int count(int node) {
        return Tags.countIfAll(surface.tags[node], wanted);
    }

    private void dropRepeats() {
        int[] tags = surface.tags;
        int distinct = 0;
        for (int position = 0; position < size; position++) {
            int node = nodes[position];
            nodes[distinct] = node;
            distinct += 1 - Tags.countIfAll(tags[node], Tags.LISTED);
            tags[node] |= Tags.LISTED;
        }
        size = distinct;
        for (int member = 0; member < size; member++) {
            tags[nodes[member]] &= ~Tags.LISTED;
        }
    }

    int size() {
        return size;
    }

    int node(int member) {
        return nodes[member];
    }

    /** Tells whether the group holds a node. Farther samples share the tags of this one, so those cannot tell. */
    boolean contains(int node) {
        for (int member = 0; member < size; member++) {
            if (nodes[member] == node) {
                return true;
            }
        }
        return false;
    }

    int survivorCount() {
        return survivorCount;
    }

    /** Returns a node of a surviving triangle, counted from the one in the group. */
    int nodeOfSurvivor(int survivor, int steps) {
        return surface.triangles[3 * survivors[survivor] + CYCLE[ownCorners[survivor] + steps]];
    }

    /** Tells whether just two triangles vanish with each node, as when a closed surface loses no other node. */
    boolean losesOnlyMembers() {
        return vanishingCount == 2 * (size - 1);
    }

    void traceRim(Rim rim) {
        rim.clear();
        for (int survivor = 0; survivor < survivorCount; survivor++) {
            rim.addSide(nodeOfSurvivor(survivor, 1), nodeOfSurvivor(survivor, 2));
        }
        for (int position = 0; position < vanishingCount; position++) {
            for (int corner = 3 * vanishing[position]; corner < 3 * vanishing[position] + 3; corner++) {
                if (count(surface.triangles[corner]) == 0) {
                    rim.addTip(surface.triangles[corner]);
                }
            }
        }
    }

    /** Replaces all members by one of them, given the {@link Facings} that all survivors then have. */
    void mergeInto(int kept, int faced) {
        int[] triangles = surface.triangles;
        for (int survivor = 0; survivor < survivorCount; survivor++) {
            triangles[3 * survivors[survivor] + ownCorners[survivor]] = kept;
            surface.facings[survivors[survivor]] = (short) faced;
        }
        for (int position = 0; position < vanishingCount; position++) {
            surface.facings[vanishing[position]] = (short) Facings.ALL;
            int first = 3 * vanishing[position];
            triangles[first] = surface.nowhere;
            triangles[first + 1] = surface.nowhere;
            triangles[first + 2] = surface.nowhere;
        }
        for (int member = 0; member < size; member++) {
            surface.tags[nodes[member]] = Tags.GONE;
        }
    }
}
