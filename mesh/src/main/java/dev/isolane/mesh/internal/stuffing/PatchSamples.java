package dev.isolane.mesh.internal.stuffing;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Probe;
import dev.isolane.mesh.internal.sampling.TileValues;

/** The field at the corners and centres of a patch, and at any other point. One thread's scratch. */
final class PatchSamples {
    private final Solid solid;
    private final Probe probe;
    private final TileValues corners;
    private final TileValues centres;
    private final long[] rows = new long[Sites.SIDE * Sites.SIDE];

    /** For corners and for centres, the first site that is loaded. */
    private final int[] firstSites = new int[2];

    PatchSamples(GridSampler sampler) {
        solid = sampler.solid();
        probe = sampler.newProbe();
        corners = sampler.newValues();
        centres = sampler.newValues(0.5);
    }

    /** Samples the corners (0) or centres (1) of some slots, and writes which are in the solid and on the level. */
    void load(int centre, IndexBox slots, int firstSite, Tape tape, long[] inSolid, long[] onLevel) {
        TileValues values = centre == 0 ? corners : centres;
        firstSites[centre] = firstSite;
        values.load(slots, tape);
        values.findInside(rows);
        spread(slots, firstSite, inSolid);
        values.findOnLevel(rows);
        spread(slots, firstSite, onLevel);
    }

    private void spread(IndexBox slots, int firstSite, long[] set) {
        int from = 0;
        for (int k = 0; k < slots.count(2); k++) {
            for (int j = 0; j < slots.count(1); j++) {
                set[Sites.rowOf(firstSite) + Sites.row(j, k)] = rows[from++] << Sites.i(firstSite);
            }
        }
    }

    double excess(int site) {
        int centre = Sites.centre(site);
        int offset = site - firstSites[centre];
        int row = Sites.rowOf(offset);
        return solid.excess((centre == 0 ? corners : centres).value(Sites.i(offset), Sites.j(row), Sites.k(row)));
    }

    /** Returns the excess at the first {@code count} triples of grid indices, in an array that the next call reuses. */
    double[] excessAt(double[] points, int count) {
        if (count == 0) {
            return new double[0];
        }
        for (int at = 0; at < 3 * count; at += 3) {
            probe.add(points[at], points[at + 1], points[at + 2]);
        }
        double[] values = probe.evaluate();
        for (int point = 0; point < count; point++) {
            values[point] = solid.excess(values[point]);
        }
        return values;
    }
}
