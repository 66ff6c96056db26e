package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Sides;
import dev.isolane.mesh.internal.sheet.SheetProbe;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells which sheet each facet of a cut's boundary lies in. */
final class Patches {
    private static final int BLOCK = 1 << 12;

    /** Sheets that fit a facet equally well up to this are flush, and the first one stands for all. */
    private static final double TIE = 1e-6;

    /** A facet whose nodes all lie on two sheets cannot tell them apart if their normals have a greater product. */
    private static final double ALIKE = 0.9;

    private static final int MOST_SWEEPS = 8;

    private final Boundary boundary;
    private final Sheets sheets;
    private final int[] patches;

    private Patches(Boundary boundary, Sheets sheets) {
        this.boundary = boundary;
        this.sheets = sheets;
        this.patches = new int[boundary.faces.count()];
    }

    /** Takes whether the cut is only a layer along the surface. */
    static int[] of(Boundary boundary, Sheets sheets, boolean hollow, Job job) {
        Patches found = new Patches(boundary, sheets);
        job.forRanges(Job.UNREPORTED, found.patches.length, BLOCK, (from, to) -> {
            SheetProbe probe = new SheetProbe(sheets);
            for (int facet = from; facet < to; facet++) {
                found.patches[facet] =
                        hollow && boundary.isHollow(facet) ? Sheets.HOLLOW : found.bestSheet(facet, probe);
            }
        });
        found.followNeighbours(boundary.facets.topology(job.execution()).sides());
        return found.patches;
    }

    private int bestSheet(int facet, SheetProbe probe) {
        int[] candidates = boundary.sheetsOf(facet);
        int best = Sheets.NONE;
        double leastMisfit = Double.POSITIVE_INFINITY;
        for (int sheet : candidates) {
            // Across a hole, a part's distance jumps and has no surface that a node could be put on.
            if (sheets.isStandIn(sheet)) {
                continue;
            }
            if (candidates.length == 1 || Sheets.isSide(sheet)) {
                return sheet;
            }
            double misfit = misfit(facet, sheet, probe);
            if (best == Sheets.NONE || misfit < leastMisfit - TIE) {
                best = sheet;
                leastMisfit = misfit;
            }
        }
        return best;
    }

    private double misfit(int facet, int sheet, SheetProbe probe) {
        double facing =
                probe.at(sheet, boundary.centroidOf(facet)).normal(0).dot(Vectors.unit(boundary.normalOf(facet)));
        // A kink holds a facet only where the solid jumps, and has no outside.
        double fit = sheets.isKink(sheet) ? Math.abs(facing) - 2 * TIE : facing;
        return 1 - fit + Math.abs(probe.distance(0)) / sheets.spacing();
    }

    /** Slivers along a shallow crease would else take its two sheets in turn, and each change would be a crease again. */
    private void followNeighbours(Sides sides) {
        SheetProbe probe = new SheetProbe(sheets);
        int[] doubtful = IntStream.range(0, patches.length)
                .filter(facet -> patches[facet] > Sheets.WHOLE && boundary.sheetsOf(facet).length > 1)
                .toArray();
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            changed = false;
            for (int facet : doubtful) {
                int common = sheetOfTwoNeighbours(facet, sides);
                if (common > Sheets.WHOLE && common != patches[facet] && couldLieIn(facet, common, probe)) {
                    patches[facet] = common;
                    changed = true;
                }
            }
        }
    }

    private int sheetOfTwoNeighbours(int facet, Sides sides) {
        for (int side = 0; side < 3; side++) {
            int one = sides.neighbour(facet, side);
            int other = sides.neighbour(facet, (side + 1) % 3);
            if (one != Sides.NONE && other != Sides.NONE && patches[one] == patches[other]) {
                return patches[one];
            }
        }
        return Sheets.NONE;
    }

    private boolean couldLieIn(int facet, int sheet, SheetProbe probe) {
        Vec3 centroid = boundary.centroidOf(facet);
        Vec3 normal = probe.at(patches[facet], centroid).normal(0);
        return Arrays.binarySearch(boundary.sheetsOf(facet), sheet) >= 0
                && probe.at(sheet, centroid).normal(0).dot(normal) > ALIKE;
    }
}
