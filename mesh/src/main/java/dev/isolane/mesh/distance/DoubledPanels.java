package dev.isolane.mesh.distance;

import dev.isolane.field.Vec3;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;

/**
 * Finds panels that lie on each other: they have one rim, one area and no room between them, however each is cut into
 * triangles. The first of them stands for all.
 */
final class DoubledPanels {
    /** Far more than rounding changes an area by, as a share of it. */
    private static final double SAME_AREA = 1e-3;

    private final Panels panels;
    private final double gap;
    private final int[] copies;
    private final boolean[] repeats;

    /** Takes the widest gap that rounding leaves. */
    DoubledPanels(Panels panels, double gap, Job job) {
        this.panels = panels;
        this.gap = gap;
        copies = new int[panels.count()];
        repeats = new boolean[panels.count()];
        Arrays.fill(copies, 1);
        long[] rims = rimHashes(job);
        Long2ObjectMap<IntArrayList> firstsByRim = new Long2ObjectOpenHashMap<>();
        for (int panel = 0; panel < rims.length; panel++) {
            job.poll(Mending.STAGE, panel);
            if (rims[panel] != 0) {
                long eitherWay = Math.max(rims[panel], -rims[panel]);
                match(panel, firstsByRim.computeIfAbsent(eitherWay, absent -> new IntArrayList()), rims);
            }
        }
    }

    /** Hashes the edges at which each panel meets others, so that turning it over changes just the sign. */
    private long[] rimHashes(Job job) {
        EdgeRings edges = panels.edges;
        long[] rims = new long[panels.count()];
        for (int use = 0; use < edges.useCount(); use++) {
            job.poll(Mending.STAGE, use);
            if (edges.branches(use)) {
                long edge = ((long) edges.lowerNode(use) << Integer.SIZE) | edges.higherNode(use);
                rims[panels.panelOfUse(use)] += panels.direction(use) * HashCommon.murmurHash3(edge);
            }
        }
        return rims;
    }

    private void match(int panel, IntArrayList firsts, long[] rims) {
        for (int index = 0; index < firsts.size(); index++) {
            int first = firsts.getInt(index);
            int facing = rims[first] == rims[panel] ? 1 : -1;
            if (coincide(first, panel, facing)) {
                copies[first] += facing;
                copies[panel] = 0;
                repeats[panel] = true;
                return;
            }
        }
        firsts.add(panel);
    }

    private boolean coincide(int first, int second, int facing) {
        double area = panels.area(first);
        Vec3 apex = panels.anyPoint(first);
        return Math.abs(panels.area(second) - area) <= SAME_AREA * area
                && Math.abs(panels.cone(first, apex) - facing * panels.cone(second, apex)) <= gap * area;
    }

    /** Tells whether an earlier panel stands for this one. */
    boolean isRepeat(int panel) {
        return repeats[panel];
    }

    /** Returns how many more of the panels that this one stands for face its way than the other way. */
    int copies(int panel) {
        return copies[panel];
    }
}
