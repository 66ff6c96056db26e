package dev.isolane.mesh.distance;

import dev.isolane.field.Vec3;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;

/**
 * Finds sheets that lie on each other: they have one rim, one area and no room between them, however each is cut into
 * triangles. The first of them stands for all.
 */
final class DoubledSheets {
    /** Far more than rounding changes an area by, as a share of it. */
    private static final double SAME_AREA = 1e-3;

    private final Sheets sheets;
    private final double gap;
    private final int[] copies;
    private final boolean[] repeats;

    /** Takes the widest gap that rounding leaves. */
    DoubledSheets(Sheets sheets, double gap, Job job) {
        this.sheets = sheets;
        this.gap = gap;
        copies = new int[sheets.count()];
        repeats = new boolean[sheets.count()];
        Arrays.fill(copies, 1);
        long[] rims = rimHashes(job);
        Long2ObjectMap<IntArrayList> firstsByRim = new Long2ObjectOpenHashMap<>();
        for (int sheet = 0; sheet < rims.length; sheet++) {
            job.poll(Mending.STAGE, sheet);
            if (rims[sheet] != 0) {
                long eitherWay = Math.max(rims[sheet], -rims[sheet]);
                match(sheet, firstsByRim.computeIfAbsent(eitherWay, absent -> new IntArrayList()), rims);
            }
        }
    }

    /** Hashes the edges at which each sheet meets others, so that turning it over changes just the sign. */
    private long[] rimHashes(Job job) {
        EdgeRings edges = sheets.edges;
        long[] rims = new long[sheets.count()];
        for (int use = 0; use < edges.useCount(); use++) {
            job.poll(Mending.STAGE, use);
            if (edges.branches(use)) {
                long edge = ((long) edges.lowerNode(use) << Integer.SIZE) | edges.higherNode(use);
                rims[sheets.sheetOfUse(use)] += sheets.direction(use) * HashCommon.murmurHash3(edge);
            }
        }
        return rims;
    }

    private void match(int sheet, IntArrayList firsts, long[] rims) {
        for (int index = 0; index < firsts.size(); index++) {
            int first = firsts.getInt(index);
            int facing = rims[first] == rims[sheet] ? 1 : -1;
            if (coincide(first, sheet, facing)) {
                copies[first] += facing;
                copies[sheet] = 0;
                repeats[sheet] = true;
                return;
            }
        }
        firsts.add(sheet);
    }

    private boolean coincide(int first, int second, int facing) {
        double area = sheets.area(first);
        Vec3 apex = sheets.anyPoint(first);
        return Math.abs(sheets.area(second) - area) <= SAME_AREA * area
                && Math.abs(sheets.cone(first, apex) - facing * sheets.cone(second, apex)) <= gap * area;
    }

    /** Tells whether an earlier sheet stands for this one. */
    boolean isRepeat(int sheet) {
        return repeats[sheet];
    }

    /** Returns how many more of the sheets that this one stands for face its way than the other way. */
    int copies(int sheet) {
        return copies[sheet];
    }
}
