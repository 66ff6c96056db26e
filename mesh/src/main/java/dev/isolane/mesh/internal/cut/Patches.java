package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sheet.SheetProbe;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.run.internal.Job;

/** Tells which sheet each facet of a cut's boundary lies in. */
final class Patches {
    private static final int BLOCK = 1 << 12;

    /** Sheets that fit a facet equally well up to this are flush, and the first one stands for all. */
    private static final double TIE = 1e-6;

    private Patches() {}

    static int[] of(Boundary boundary, Sheets sheets, boolean hollow, Job job) {
        int[] patches = new int[boundary.faces.count()];
        job.forRanges(Job.UNREPORTED, patches.length, BLOCK, (from, to) -> {
            SheetProbe probe = new SheetProbe(sheets);
            for (int facet = from; facet < to; facet++) {
                patches[facet] = hollow && boundary.isHollow(facet) ? Sheets.HOLLOW : bestSheet(boundary, facet, probe);
            }
        });
        return patches;
    }

    private static int bestSheet(Boundary boundary, int facet, SheetProbe probe) {
        int[] candidates = boundary.sheetsOf(facet);
        if (candidates.length < 2 || Sheets.isSide(candidates[0])) {
            return candidates.length == 0 ? Sheets.NONE : candidates[0];
        }
        Vec3 normal = Vectors.unit(boundary.normalOf(facet));
        int best = candidates[0];
        double leastMisfit = Double.POSITIVE_INFINITY;
        for (int sheet : candidates) {
            probe.at(sheet, boundary.centroidOf(facet));
            // A kink holds a facet only where the solid jumps, and has no outside.
            double facing = probe.sheets().isKink(sheet)
                    ? Math.abs(probe.normal(0).dot(normal)) - 2 * TIE
                    : probe.normal(0).dot(normal);
            double misfit =
                    1 - facing + Math.abs(probe.distance(0)) / probe.sheets().spacing();
            if (misfit < leastMisfit - TIE) {
                best = sheet;
                leastMisfit = misfit;
            }
        }
        return best;
    }
}
