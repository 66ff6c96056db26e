package dev.isolane.mesh.internal.stuffing.tiles;

import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.internal.sampling.GridSampler;
import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.Interpolation;
import dev.isolane.mesh.internal.sampling.Tile;
import dev.isolane.mesh.internal.stuffing.clipping.Clipping;
import dev.isolane.mesh.internal.stuffing.lattice.Sites;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Clips one tile after another, each without regard to any other. One thread's scratch. */
final class TileCutter {
    private final LatticeLayout layout;
    private final PeriodicSeams seams;
    private final TileBackground background;
    private final TileSigns signs;
    private final Clipping clipping;
    private final TileTets.Collector tets;
    private final TileNodes.Numbers scratch = new TileNodes.Numbers();

    TileCutter(LatticeLayout layout, GridSampler sampler, Interpolation interpolation, PeriodicSeams seams) {
        this.seams = seams;
        this.layout = layout;
        background = new TileBackground(layout, sampler);
        signs = new TileSigns(layout, background);
        clipping = new Clipping(background, interpolation);
        tets = new TileTets.Collector(layout, background, signs, clipping);
    }

    /** Returns what is kept of a tile, if anything. Without a tape, the tile and its halo are wholly inside. */
    @Nullable
    CutTile cut(Tile tile, @Nullable Tape tape) {
        IntArrayList keptOnSurface = snap(tile, tape);
        IntArrayList onSurface = signs.onSurface(background.local(grown(tile.samples, 1, 0)));
        clipping.mend(onSurface, site -> seams.isCutOff(background, clipping, site));
        signs.update(onSurface);
        TileNodes nodes = new TileNodes(layout, background.local(owned(tile, false)), signs, clipping, scratch);
        TileTets kept = tets.collect(owned(tile, true), keptOnSurface);
        return nodes.count() == 0 && kept.elementCount() == 0 ? null : new CutTile(tile, nodes, kept);
    }

    /** Tells the seams of a periodic mesh about a tile's sites that are on the surface and on the bounds. */
    void survey(Tile tile, @Nullable Tape tape) {
        if (layout.wrapsAround(tile)) {
            snap(tile, tape);
            for (int site : signs.onSurface(background.local(owned(tile, false)))) {
                seams.survey(background, clipping, site);
            }
        }
    }

    /** Samples and snaps a tile, and returns the tets that are kept although all their corners are on the surface. */
    private IntArrayList snap(Tile tile, @Nullable Tape tape) {
        background.moveTo(tile.samples);
        signs.load(tile.samples, tape);
        signs.fillPlateaus();
        signs.findCrossings(clipping.edges);
        signs.findSightLines(clipping.sightLines);
        signs.update(clipping.snap(signs.writeSigns()));
        return clipping.chooseAmong(tetsOnSurface(grown(tile.samples, 2, 0)));
    }

    private IntArrayList tetsOnSurface(IndexBox anchors) {
        IntArrayList found = new IntArrayList();
        background.forEachRow(anchors, (row, kind, present) -> {
            long bits = present;
            for (int step : layout.tables.kinds[kind].steps) {
                bits &= Sites.stepped(signs.on, row, step);
            }
            for (; bits != 0; bits &= bits - 1) {
                found.add(TileBackground.tet(Sites.at(row, Long.numberOfTrailingZeros(bits)), kind));
            }
        });
        return found;
    }

    /**
     * Returns the slots whose sites or tets belong to a tile. The first tile also has the slots below the bounds, and
     * the last has the sites of the slots that end the window.
     */
    private IndexBox owned(Tile tile, boolean anchors) {
        IndexBox box = tile.samples;
        for (int axis = 0; axis < 3; axis++) {
            boolean hasEnd = !anchors && box.max(axis) == layout.tiling.window().max(axis);
            box = box.with(axis, box.min(axis) == 0 ? -1 : box.min(axis), box.max(axis) - (hasEnd ? 0 : 1));
        }
        return box;
    }

    private static IndexBox grown(IndexBox box, int below, int above) {
        return new IndexBox(
                box.minI() - below,
                box.minJ() - below,
                box.minK() - below,
                box.maxI() + above,
                box.maxJ() + above,
                box.maxK() + above);
    }
}
