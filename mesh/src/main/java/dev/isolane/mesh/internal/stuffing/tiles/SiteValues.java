package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.TileValues;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;

/** The field at the corners and centres of a tile and its halo. One thread's scratch. */
final class SiteValues {
    private final Solid solid;
    private final TileValues corners;
    private final TileValues centres;
    private final long[] rows = new long[Sites.SIDE * Sites.SIDE];

    /** For corners and for centres, the first site that is loaded. */
    private final int[] firstSites = new int[2];

    SiteValues(GridSampler sampler) {
        solid = sampler.solid();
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
}
