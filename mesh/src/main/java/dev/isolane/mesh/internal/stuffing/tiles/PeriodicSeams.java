package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.field.Grid;
import dev.isolane.mesh.internal.stuffing.clipping.Clipping;
import dev.isolane.mesh.internal.stuffing.clipping.Sign;
import dev.isolane.mesh.internal.stuffing.clipping.Star;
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
    void survey(TileBackground background, Clipping clipping, int site) {
        if (planesAfterSnap(background, clipping, site) != 0) {
            compareWithImages(background, clipping, site);
        }
    }

    private synchronized void compareWithImages(TileBackground background, Clipping clipping, int site) {
        boolean differs = clipping.isPinched(site);
        for (int axis = 0; axis < 3; axis++) {
            int plane = background.planes(site) & (0b11 << (2 * axis));
            if (plane != 0) {
                BitSet trace = trace(background, clipping, site, plane);
                BitSet opposite = traces.get(axis).put(key(background, site, 1 << axis), trace);
                differs |= opposite != null && !opposite.equals(trace);
            }
        }
        if (differs) {
            cutOff.add(key(background, site, ALL_AXES));
        }
    }

    boolean isCutOff(TileBackground background, Clipping clipping, int site) {
        return background.planes(site) != 0
                && planesAfterSnap(background, clipping, site) != 0
                && cutOff.contains(key(background, site, ALL_AXES));
    }

    private static int planesAfterSnap(TileBackground background, Clipping clipping, int site) {
        return background.planes(site) & background.planes(clipping.snapTarget(site));
    }

    /** Returns what is kept around a site within a plane. Each face, edge and the site is known by two steps. */
    private static BitSet trace(TileBackground background, Clipping clipping, int site, int plane) {
        BitSet trace = new BitSet();
        Star star = background.star(site);
        for (int corner = 0; corner < star.corners.length; corner++) {
            if (clipping.isKept(star.tet(site, corner / 3))) {
                int first = star.site(site, corner);
                int second = star.site(site, Star.next(corner));
                trace.set(steps(background, site, site, site));
                if (isKeptIn(plane, background, clipping, first)) {
                    trace.set(steps(background, site, first, first));
                    trace.set(steps(
                            background, site, first, isKeptIn(plane, background, clipping, second) ? second : first));
                }
            }
        }
        return trace;
    }

    private static boolean isKeptIn(int plane, TileBackground background, Clipping clipping, int site) {
        return (planesAfterSnap(background, clipping, site) & plane) != 0
                && Sign.isKept(background.signs()[site]);
    }

    private static int steps(TileBackground background, int site, int first, int second) {
        int code = 0;
        for (int axis = 0; axis < 3; axis++) {
            double sum = background.coordinate(first, axis)
                    + background.coordinate(second, axis)
                    - 2 * background.coordinate(site, axis);
            code = code * SPAN + (int) (2 * sum) + SPAN / 2;
        }
        return code;
    }

    /** Returns the place of a site in half cells, with the high side taken for the low along some axes. */
    private long key(TileBackground background, int site, int wrappedAxes) {
        long key = 0;
        for (int axis = 0; axis < 3; axis++) {
            double index = background.coordinate(site, axis);
            boolean wraps = (wrappedAxes >> axis & 1) != 0 && index == grid.cells(axis);
            key = key << HALF_CELL_BITS | (wraps ? 0 : (long) (2 * index));
        }
        return key;
    }
}
