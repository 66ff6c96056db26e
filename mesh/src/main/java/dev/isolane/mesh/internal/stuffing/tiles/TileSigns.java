package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.stuffing.clipping.Clipping;
import dev.isolane.mesh.internal.stuffing.clipping.CutEdges;
import dev.isolane.mesh.internal.stuffing.clipping.Sign;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The signs of a tile and its halo as rows of bits, which answer for 64 sites or tets at once. One thread's scratch. */
final class TileSigns {
    final long[] inside = new long[Sites.ROWS];
    final long[] on = new long[Sites.ROWS];

    /** The sites on the bounds. */
    final long[] bound = new long[Sites.ROWS];

    /** The sites that were outside before snapping. A site that the lattice does not have is in no set. */
    private final long[] outside = new long[Sites.ROWS];

    private final LatticeLayout layout;
    private final TileBackground background;
    private final SiteValues samples;

    TileSigns(LatticeLayout layout, TileBackground background) {
        this.layout = layout;
        this.background = background;
        this.samples = background.samples();
    }

    /** Samples a tile and its halo with a tape, or without one takes it all to be inside. */
    void load(IndexBox tile, @Nullable Tape tape) {
        Arrays.fill(inside, tape == null ? -1 : 0);
        Arrays.fill(on, 0);
        Arrays.fill(outside, 0);
        for (int centre = 0; centre < (layout.lattice.hasCentres() ? 2 : 1); centre++) {
            IndexBox slots = withHalo(tile, centre);
            IndexBox local = background.local(slots);
            if (tape != null) {
                samples.load(
                        centre,
                        slots,
                        Sites.at(Sites.row(local.minJ(), local.minK()) + centre, local.minI()),
                        tape,
                        inside,
                        on);
            }
            markPresent(local, centre);
        }
        for (int row = 0; row < Sites.ROWS; row++) {
            long present = outside[row];
            outside[row] = present & ~inside[row];
            on[row] &= present;
            inside[row] &= present & ~on[row];
        }
        if (tape != null && layout.isPeriodic()) {
            wrapBounds();
        }
    }

    private void wrapBounds() {
        IntArrayList sites = new IntArrayList();
        for (int row = 0; row < Sites.ROWS; row++) {
            for (long bits = bound[row] & (inside[row] | on[row] | outside[row]); bits != 0; bits &= bits - 1) {
                sites.add(Sites.at(row, Long.numberOfTrailingZeros(bits)));
            }
            inside[row] &= ~bound[row];
            on[row] &= ~bound[row];
            outside[row] &= ~bound[row];
        }
        background.wrap(sites);
        for (int site : sites) {
            byte sign = Sign.of(background.excess(site));
            Sites.add(sign == Sign.INSIDE ? inside : sign == Sign.ON ? on : outside, site);
        }
    }

    private IndexBox withHalo(IndexBox tile, int centre) {
        // A plateau is told by all corners around a centre.
        int above = layout.lattice.hasCentres() && centre == 0 ? layout.halo : layout.halo - 1;
        IndexBox slots = tile;
        for (int axis = 0; axis < 3; axis++) {
            int first = Math.max(-centre, tile.min(axis) - layout.halo);
            int last = Math.min(layout.grid.cells(axis), tile.max(axis) + above);
            slots = slots.with(axis, first, last);
        }
        return slots;
    }

    /** Puts the sites that the lattice has outside. It has no centres on the edges of the bounds. */
    private void markPresent(IndexBox local, int centre) {
        long all = Sites.span(local.minI(), local.maxI());
        long ends = background.boundColumns(centre) & all;
        for (int k = local.minK(); k <= local.maxK(); k++) {
            for (int j = local.minJ(); j <= local.maxJ(); j++) {
                int row = Sites.row(j, k) + centre;
                int planes = Integer.bitCount(background.planesOfRow(row));
                bound[row] = planes == 0 ? ends : all;
                outside[row] = centre == 0 || planes == 0 ? all : planes == 1 ? all & ~ends : 0;
            }
        }
    }

    /**
     * Takes a centre on the level to be inside if no corner of its cell is outside. Else a plateau would lose the
     * pyramid under each of its outer faces.
     */
    void fillPlateaus() {
        int[] steps = layout.tables.star(1, 0).steps;
        for (int row = 1; row < Sites.ROWS; row += 2) {
            long filled = on[row] & ~bound[row];
            for (int index = 0; filled != 0 && index < steps.length; index++) {
                filled &= Sites.isLong(steps[index]) ? -1 : ~Sites.stepped(outside, row, steps[index]);
            }
            inside[row] |= filled;
            on[row] &= ~filled;
        }
    }

    /** Writes the background's signs, and returns the sites on the level. */
    IntArrayList writeSigns() {
        byte[] signs = background.signs();
        Arrays.fill(signs, Sign.OUTSIDE);
        IntArrayList onLevel = new IntArrayList();
        for (int row = 0; row < Sites.ROWS; row++) {
            for (long bits = inside[row]; bits != 0; ) {
                long pastRun = bits + Long.lowestOneBit(bits);
                Arrays.fill(
                        signs,
                        Sites.at(row, Long.numberOfTrailingZeros(bits)),
                        Sites.at(row, Long.numberOfTrailingZeros(pastRun)),
                        Sign.INSIDE);
                bits &= pastRun;
            }
            for (long bits = on[row]; bits != 0; bits &= bits - 1) {
                int site = Sites.at(row, Long.numberOfTrailingZeros(bits));
                signs[site] = Sign.ON;
                onLevel.add(site);
            }
        }
        return onLevel;
    }

    /** Lists the edges from inside to outside. */
    void findCrossings(CutEdges edges) {
        edges.clear();
        for (int row = 0; row < Sites.ROWS; row++) {
            if (inside[row] == 0) {
                continue;
            }
            for (int step : layout.tables.star(row & 1, 0).steps) {
                long bits = inside[row] & Sites.stepped(outside, row, step);
                if ((row & 1) == 1 && Sites.isLong(step)) {
                    // No edge joins the middles of two outer faces.
                    bits &= ~(bound[row] & Sites.stepped(bound, row, step));
                }
                for (; bits != 0; bits &= bits - 1) {
                    int site = Sites.at(row, Long.numberOfTrailingZeros(bits));
                    edges.add(site, site + step);
                }
            }
        }
    }

    /** Lists the {@link Clipping#sightLines}. They reach no further than edges do, and so need no wider halo. */
    void findSightLines(CutEdges lines) {
        lines.clear();
        if (layout.tables.sightSteps.length == 0 || !hasNegligibleExcess()) {
            return;
        }
        for (int step : layout.tables.sightSteps) {
            for (int row = 0; row < Sites.ROWS; row += 2) {
                long bits = inside[row] == 0 ? 0 : inside[row] & Sites.stepped(outside, row, step);
                for (; bits != 0; bits &= bits - 1) {
                    int site = Sites.at(row, Long.numberOfTrailingZeros(bits));
                    lines.addIfAnEndIsOnLevel(site, site + step, background);
                }
            }
        }
    }

    /** Tells whether one end of any line is negligible beside one of any other. That is rare, and quick to rule out. */
    private boolean hasNegligibleExcess() {
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int row = 0; row < Sites.ROWS; row += 2) {
            for (long bits = endsOfSightLines(row); bits != 0; bits &= bits - 1) {
                double size = Math.abs(background.excess(Sites.at(row, Long.numberOfTrailingZeros(bits))));
                least = size < least ? size : least;
                greatest = size > greatest ? size : greatest;
            }
        }
        return least < Crossings.ON_LEVEL * greatest;
    }

    private long endsOfSightLines(int row) {
        if ((inside[row] | outside[row]) == 0) {
            return 0;
        }
        long ends = 0;
        for (int step : layout.tables.sightSteps) {
            ends |= (inside[row] & Sites.stepped(outside, row, step))
                    | (outside[row] & Sites.stepped(inside, row, step));
        }
        return ends;
    }

    /** Copies the background's signs of some sites back into the rows. */
    void update(IntArrayList sites) {
        for (int index = 0; index < sites.size(); index++) {
            int site = sites.getInt(index);
            Sites.remove(inside, site);
            if (background.signs()[site] == Sign.ON) {
                Sites.add(on, site);
            } else {
                Sites.remove(on, site);
            }
        }
    }

    /** Lists the sites on the surface within a box of local indices. */
    IntArrayList onSurface(IndexBox box) {
        IntArrayList sites = new IntArrayList();
        long columns = Sites.span(box.minI(), box.maxI());
        for (int k = box.minK(); k <= box.maxK(); k++) {
            for (int row = Sites.row(box.minJ(), k); row < Sites.row(box.maxJ() + 1, k); row++) {
                for (long bits = on[row] & columns; bits != 0; bits &= bits - 1) {
                    sites.add(Sites.at(row, Long.numberOfTrailingZeros(bits)));
                }
            }
        }
        return sites;
    }
}
