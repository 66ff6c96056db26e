package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Grid;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.List;

/**
 * The sites on the bounds that a periodic mesh must cut off on all sides. Opposite sides have the same samples and
 * snaps, but different tets behind them. So a site on the surface may be pinched on one side alone, or have a face, an
 * edge or itself kept on one side alone.
 *
 * <p>Threads may survey together, and may ask together once all surveys are done.
 */
final class PeriodicSeams {
    private static final int ALL_AXES = 0b111;
    private static final int HALF_CELL_BITS = 21;

    /** The sum of two steps from a site spans this many half cells along an axis, from -4 to 4. */
    private static final int SPAN = 9;

    private final Grid grid;
    private final LongSet cutOff = new LongOpenHashSet();

    /** For each axis, the trace of each site whose image is not yet surveyed. */
    private final List<Long2ObjectMap<BitSet>> traces =
            List.of(new Long2ObjectOpenHashMap<>(), new Long2ObjectOpenHashMap<>(), new Long2ObjectOpenHashMap<>());

    PeriodicSeams(Grid grid) {
        this.grid = grid;
    }

    /** Takes note of a site that is on the surface, if it is on the bounds too. */
    void survey(LatticePatch patch, Clipping clipping, int site) {
        if (planesAfterSnap(patch, clipping, site) != 0) {
            compareWithImages(patch, clipping, site);
        }
    }

    private synchronized void compareWithImages(LatticePatch patch, Clipping clipping, int site) {
        boolean differs = clipping.isPinched(site);
        for (int axis = 0; axis < 3; axis++) {
            int plane = patch.planes(site) & (0b11 << (2 * axis));
            if (plane != 0) {
                BitSet trace = trace(patch, clipping, site, plane);
                BitSet opposite = traces.get(axis).put(key(patch, site, 1 << axis), trace);
                differs |= opposite != null && !opposite.equals(trace);
            }
        }
        if (differs) {
            cutOff.add(key(patch, site, ALL_AXES));
        }
    }

    boolean isCutOff(LatticePatch patch, Clipping clipping, int site) {
        return patch.planes(site) != 0
                && planesAfterSnap(patch, clipping, site) != 0
                && cutOff.contains(key(patch, site, ALL_AXES));
    }

    private static int planesAfterSnap(LatticePatch patch, Clipping clipping, int site) {
        return patch.planes(site) & patch.planes(clipping.snapTarget(site));
    }

    /** Returns what is kept around a site within a plane. Each face, edge and the site is known by two steps. */
    private static BitSet trace(LatticePatch patch, Clipping clipping, int site, int plane) {
        BitSet trace = new BitSet();
        Star star = patch.star(site);
        for (int corner = 0; corner < star.corners.length; corner++) {
            if (clipping.isKept(star.tet(site, corner / 3))) {
                int first = star.site(site, corner);
                int second = star.site(site, Star.next(corner));
                trace.set(steps(patch, site, site, site));
                if (isKeptIn(plane, patch, clipping, first)) {
                    trace.set(steps(patch, site, first, first));
                    trace.set(steps(patch, site, first, isKeptIn(plane, patch, clipping, second) ? second : first));
                }
            }
        }
        return trace;
    }

    private static boolean isKeptIn(int plane, LatticePatch patch, Clipping clipping, int site) {
        return (planesAfterSnap(patch, clipping, site) & plane) != 0 && Sign.isKept(patch.signs()[site]);
    }

    private static int steps(LatticePatch patch, int site, int first, int second) {
        int code = 0;
        for (int axis = 0; axis < 3; axis++) {
            double sum =
                    patch.coordinate(first, axis) + patch.coordinate(second, axis) - 2 * patch.coordinate(site, axis);
            code = code * SPAN + (int) (2 * sum) + SPAN / 2;
        }
        return code;
    }

    /** Returns the place of a site in half cells, with the high side taken for the low along some axes. */
    private long key(LatticePatch patch, int site, int wrappedAxes) {
        long key = 0;
        for (int axis = 0; axis < 3; axis++) {
            double index = patch.coordinate(site, axis);
            boolean wraps = (wrappedAxes >> axis & 1) != 0 && index == grid.cells(axis);
            key = key << HALF_CELL_BITS | (wraps ? 0 : (long) (2 * index));
        }
        return key;
    }
}
