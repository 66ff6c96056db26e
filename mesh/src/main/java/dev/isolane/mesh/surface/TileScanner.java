package dev.isolane.mesh.surface;

import dev.isolane.field.Solid;
import dev.isolane.field.internal.Tape;
import dev.isolane.mesh.sampling.internal.Crossings;
import dev.isolane.mesh.sampling.internal.GridSampler;
import dev.isolane.mesh.sampling.internal.Tile;
import dev.isolane.mesh.sampling.internal.TileValues;
import dev.isolane.mesh.sampling.internal.TileWalk;
import org.jspecify.annotations.Nullable;

/** Samples a tile and, while its values are in the cache, finds its crossings and cut cells. One thread's scratch. */
final class TileScanner implements TileWalk.Visitor<SignTile> {
    private final GridSampler sampler;
    private final SurfaceOptions options;
    private final Solid solid;
    private final TileValues values;
    private final CutCells cut = new CutCells();
    private double[] ends = new double[0];

    TileScanner(GridSampler sampler, SurfaceOptions options) {
        this.sampler = sampler;
        this.options = options;
        this.solid = sampler.solid();
        this.values = sampler.newValues();
    }

    @Override
    public @Nullable SignTile visit(Tile tile, Tape tape) {
        SignTile signs = new SignTile(tile, tile.newRows());
        double exactBelow = values.loadNearLevel(tile.samples, tape);
        values.findInside(signs.inside);
        if (signs.isUniform()) {
            boolean capped = options.cap() && signs.inside[0] != 0 && Caps.touchesBounds(tile, sampler.grid());
            return capped ? signs : null;
        }
        cut.scan(tile, signs.inside);
        int[] edges = cut.edges();
        readEnds(edges);
        if (exactBelow < Double.POSITIVE_INFINITY && !endsAreBelow(exactBelow, edges.length)) {
            values.load(tile.samples, tape);
            readEnds(edges);
        }
        double[] fractions = interpolate(edges, signs);
        if (options.isPlain()) {
            signs.plain = PlainCells.of(edges, fractions, cut.cells(tile));
        }
        return signs;
    }

    private void readEnds(int[] edges) {
        if (ends.length < 2 * edges.length) {
            ends = new double[4 * edges.length];
        }
        for (int position = 0; position < edges.length; position++) {
            int edge = edges[position];
            int i = TileIndex.i(edge);
            int j = TileIndex.j(edge);
            int k = TileIndex.k(edge);
            int direction = 1 << TileIndex.axis(edge);
            ends[2 * position] = solid.excess(values.value(i, j, k));
            ends[2 * position + 1] =
                    solid.excess(values.value(i + (direction & 1), j + (direction >> 1 & 1), k + (direction >> 2)));
        }
    }

    private boolean endsAreBelow(double limit, int edgeCount) {
        for (int end = 0; end < 2 * edgeCount; end++) {
            if (Math.abs(ends[end]) >= limit) {
                return false;
            }
        }
        return true;
    }

    private double[] interpolate(int[] edges, SignTile signs) {
        double[] fractions = new double[edges.length];
        for (int position = 0; position < edges.length; position++) {
            double atStart = ends[2 * position];
            double atEnd = ends[2 * position + 1];
            double fraction = Crossings.linear(atStart, atEnd);
            fractions[position] = Crossings.cleared(fraction);
            if (fraction <= Crossings.ON_LEVEL) {
                markOnLevel(signs, edges[position], atEnd);
            } else if (fraction >= 1 - Crossings.ON_LEVEL) {
                markOnLevel(signs, TileIndex.end(edges[position]), atStart);
            }
        }
        return fractions;
    }

    /**
     * Marks a sample, and those of its neighbours that are on the level or just outside. A box's edges, for one, have
     * no crossing to reveal them when rounding lifts its faces outside.
     */
    private void markOnLevel(SignTile signs, int sample, double atOtherEnd) {
        Tile tile = signs.tile;
        long[] marks = signs.onLevel == null ? tile.newRows() : signs.onLevel;
        signs.onLevel = marks;
        marks[tile.row(TileIndex.j(sample), TileIndex.k(sample))] |= 1L << TileIndex.i(sample);
        boolean exact = solid.excess(values.value(TileIndex.i(sample), TileIndex.j(sample), TileIndex.k(sample))) == 0;
        double tolerance = exact ? 0 : Crossings.ON_LEVEL * Math.abs(atOtherEnd);
        for (int k = Math.max(TileIndex.k(sample) - 1, 0); k < Math.min(TileIndex.k(sample) + 2, tile.layers); k++) {
            for (int j = Math.max(TileIndex.j(sample) - 1, 0); j < Math.min(TileIndex.j(sample) + 2, tile.rows); j++) {
                for (int i = Math.max(TileIndex.i(sample) - 1, 0);
                        i < Math.min(TileIndex.i(sample) + 2, tile.width);
                        i++) {
                    double excess = solid.excess(values.value(i, j, k));
                    marks[tile.row(j, k)] |= excess >= 0 && excess <= tolerance ? 1L << i : 0;
                }
            }
        }
    }
}
